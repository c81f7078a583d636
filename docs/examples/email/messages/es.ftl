subject = "Te damos la bienvenida, { $name }"
body = md
    "Tienes { $letters ->
        [one] **una carta**
       *[other] **{ $letters } cartas**
    } por leer."
    "Antes, lee [las normas](internal.new:/discord/rules#rule-1)."
