subject = "Welcome, { $name }"
body = md
    "You have { $letters ->
        [one] **one letter**
       *[other] **{ $letters } letters**
    } waiting."
    "Please read [the rules](internal.new:/discord/rules#rule-1) first."
