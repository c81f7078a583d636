### Mexican Spanish; model-written. Only what Mexico says differently is here: the rest comes from es.ftl.
###
### Override a whole message. A term or a reference is read in the file of the message that uses it,
### so changing -club here would not change the messages of es.ftl.

join-button = "Únete en Discord"
invitation-body = "Sin cuotas, sin examen de colocación y sin rachas que mantener. Escribe cuando se te antoje."

postcard = md
    "¡Hola! ¿Cómo están?"
    "Ayer <correction> por el tianguis y pedí seis duraznos, todo en español. ¡Ahora tengo seis duraznos!"
    .mistake = "andé"
    .fix = "anduve"
    .reply = "Nada más falló un verbo. ¿Qué tal los duraznos?"
    .caption = "Una primera carta y su respuesta"

word-napa = "ñapa"
    .original = "ñapa"
    .meaning = "El pilón: ese poquito de más que regala quien vende."

rule-junk = "Nada de correo basura"
    .body = md "Ni publicidad, ni cadenas, ni tareas para que las hagan otros. Se vale recomendar un libro que te encantó, pero no vender tu curso."
    .subtext = md --
