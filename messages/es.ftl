### Spanish, as written in Spain; model-written. The notes for translators are in en.ftl.

-club = "Paloma Mensajera"

## Every page

site-name = "{ -club }"
site-title = "{ $page } · { -club }"
skip-link = "Saltar al contenido"
site-navigation =
    .aria-label = "Principal"
locale-picker =
    .label = "Idioma"
nav-resources = "Recursos"
nav-letters = "Cartas"
nav-glossary = "Glosario"
nav-rules = "Normas"
join-button = "Apúntate en Discord"
footer-fiction = "{ -club } es un club ficticio. Sus invitaciones no llevan a ninguna parte y no tiene palomas en plantilla."
footer-credit = md "Hecho con [Astro](external.new:https://astro.build/) y [Fluent](external.new:https://projectfluent.org/). El texto y sus traducciones los ha escrito un modelo de lenguaje."

## The home page

page-home = "Aprende un idioma escribiendo a otras personas"
    .description = "{ -club } es un club de estudiantes de idiomas que intercambian cartas breves, correcciones amables y palabras favoritas."
home-heading = md "Escríbenos en un idioma que *todavía* no hablas."
home-lead = "{ -club } es un club de estudiantes que intercambian cartas breves. Manda tres frases titubeantes y te contestará alguien que creció con ese idioma."
home-rules-button = "Lee las normas"

postcard = md
    "¡Hola! ¿Cómo estáis?"
    "Ayer <correction> hasta el mercado y pedí seis melocotones, todo en español. ¡Ahora tengo seis melocotones!"
    .mistake = "andé"
    .fix = "anduve"
    .reply = "Solo falla un verbo. ¿Qué tal los melocotones?"
    .caption = "Una primera carta y su respuesta"

steps-heading = "Así funciona el correo"
step-write = "Manda unas líneas"
    .body = md "Háblanos de tu comida, de tu calle o de tu gato. Si la hoja sigue en blanco, prueba [nuestra receta para una primera carta](internal.replace:/resources#first-letter)."
step-read = "Recibe una respuesta"
    .body = md "Alguien contesta a **lo que has dicho**, y solo después a cómo lo has dicho. Tú decides cuánta tinta roja quieres."
step-answer = "Devuelve el favor"
    .body = md "Ya dominas algún idioma. Contesta una carta escrita en él, con la amabilidad que pide [la primera norma](internal.replace:/discord/rules#rule-1)."

souvenirs-heading = "Palabras que llegaron por correo"
souvenirs-link =
    { $count ->
        [one] "Ver la palabra en el glosario"
       *[other] "Ver las { $count } palabras"
    }

invitation-heading = "Hay un buzón con tu nombre"
invitation-body = "Sin cuotas, sin prueba de nivel y sin rachas que mantener. Escribe cuando te apetezca."

## Resources

page-resources = "Recursos"
    .description = "Diccionarios, libros, grabaciones y tarjetas gratuitos para cualquier idioma, y una receta para tu primera carta."
resources-lead = "Una pequeña estantería de cosas gratuitas que sirven para casi cualquier idioma."

shelf-look-up = "Para consultar"
# vi18n-ignore: this site has an edition in our language.
resource-wiktionary = md "[Wikcionario](external.new:https://es.wiktionary.org/)"
    .note = "Significados, etimologías y conjugaciones completas, para cuando sospeches que «andé» no se dice."
resource-tatoeba = md "[Tatoeba](external.new:https://tatoeba.org/)"
    .note = "Frases junto a sus traducciones. Mira con quién anda una palabra antes de usarla."

shelf-take-in = "Para leer y escuchar"
# vi18n-ignore: this site has an edition in our language.
resource-wikisource = md "[Wikisource](external.new:https://es.wikisource.org/)"
    .note = "Una biblioteca de textos libres. Empieza por un cuento cuyo final ya conozcas."
resource-librivox = md "[LibriVox](external.new:https://librivox.org/)"
    .note = "Libros antiguos leídos por voluntarios. Un capítulo dura más o menos un paseo."

shelf-practice = "Para practicar"
resource-anki = md "[Anki](external.new:https://apps.ankiweb.net/)"
    .note = "Tarjetas que vuelven justo antes de que olvides. Haz las tuyas con las correcciones que recibas."
resource-lingua-libre = md "[Lingua Libre](external.new:https://lingualibre.org/)"
    .note = "Palabras grabadas por quienes las hablan. Escucha, repite y luego presta tu voz."

first-letter = md
    "# Receta para una primera carta"
    "Con tres frases basta."
    "- **Un hecho.** Dónde estás o qué has comido."
    "- **Una opinión.** ¿Qué te ha parecido?"
    "- **Una pregunta.** Así tenemos algo que contestar."
    "Envíala antes de que esté perfecta. Para subir nota, cuela una palabra del [glosario](internal.replace:/kotoba)."

## Members' letters

page-letters = "Cartas del club"
    .description = "Cartas que escribieron miembros de { -club } y que nos dejan compartir."
letters-lead = "Las cartas son privadas, pero quienes escribieron estas nos pidieron que las colgáramos en la pared."
letters-feed = "Suscríbete al canal"
letters-back = "Todas las cartas"
letters-untranslated = "Nadie ha traducido aún esta carta, así que aquí la tienes tal como llegó."
letters-date = "{ DATETIME($date, dateStyle: "long") }"

## The glossary

page-glossary = "Glosario"
    .description = "Un glosario con buscador de palabras favoritas de muchos idiomas, cada una con su significado."
glossary-lead = md "*Kotoba* significa «palabras» en japonés. Estas son las que nos prestamos un día y nunca devolvimos."

search-label = "Busca en el glosario"
search-field =
    .placeholder = "Palabra, significado o idioma"
search-hint = md "Las tildes y las mayúsculas dan igual. <key> borra la búsqueda."
    .key = "Esc"
search-count =
    { $count ->
        [0] "Ninguna palabra"
        [one] "{ $count } palabra"
        [many] "{ $count } de palabras"
       *[other] "{ $count } palabras"
    }
search-empty = md
    "No ha llegado nada para **{ $query }**."
    "¿Conoces una palabra que debería estar aquí? Ponla en [tu primera carta](internal.replace:/resources#first-letter)."

language-ar = "Árabe"
language-de = "Alemán"
language-es = "Español"
language-fr = "Francés"
language-ja = "Japonés"
language-pt = "Portugués"
language-sv = "Sueco"

## The words of the glossary

word-komorebi = "komorebi"
    .original = "木漏れ日"
    .meaning = "La luz del sol que se cuela entre las hojas de los árboles."
word-sobremesa = "sobremesa"
    .original = "sobremesa"
    .meaning = "La charla que nos retiene en la mesa después de comer."
word-tarab = "tarab"
    .original = "طَرَب"
    .meaning = "El gozo de dejarse llevar por la música."
word-depaysement = "dépaysement"
    .original = "dépaysement"
    .meaning = "La extraña frescura de estar en un lugar desconocido."
word-fika = "fika"
    .original = "fika"
    .meaning = "Una pausa con café, algo dulce y compañía."
word-tsundoku = "tsundoku"
    .original = "積ん読"
    .meaning = "Comprar libros y dejar que se amontonen sin leer."
word-samar = "samar"
    .original = "سَمَر"
    .meaning = "Conversación tranquila que se alarga hasta bien entrada la noche."
word-cafune = "cafuné"
    .original = "cafuné"
    .meaning = "Pasar los dedos por el pelo de alguien a quien quieres."
word-fernweh = "Fernweh"
    .original = "Fernweh"
    .meaning = "Anhelo de lugares lejanos; la morriña, pero al revés."
word-napa = "ñapa"
    .original = "ñapa"
    .meaning = "En buena parte de América, el poquito de más que regala quien vende."
word-mangata = "mångata"
    .original = "mångata"
    .meaning = "El camino de luz que la luna tiende sobre el agua."
word-saudade = "saudade"
    .original = "saudade"
    .meaning = "Tierna añoranza de alguien o algo que ya no está."

## The rules page

page-rules = "Normas del servidor"
    .description = "Cómo nos tratamos en el servidor de Discord de { -club }: amabilidad, correcciones, privacidad y cómo pedir ayuda."
rules-lead =
    { $count ->
        [one] "Una norma hace de nuestro servidor de Discord un buen lugar para equivocarse."
       *[other] "{ $count } normas hacen de nuestro servidor de Discord un buen lugar para equivocarse."
    }
rules-revised = "Última revisión: { DATETIME($date, dateStyle: "long") }"
rules-overview = "De un vistazo"
rules-number = "Norma { $number }"

## The rules

rule-kindness = "Sé amable con quien empieza"
    .body = md
        "Aquí todo el mundo habla mal algún idioma, a propósito y en público. Eso requiere valor, así que nunca te burles de un acento, de un error ni de una pregunta sencilla."
        "Los insultos, el acoso y el odio no tienen cabida, **en ningún idioma**."
    .subtext = md "Si un mensaje suena grosero, sospecha del diccionario antes que de quien lo escribe."

rule-corrections = "Corrige solo si te lo piden"
    .body = md
        "Primero contesta la carta; la gramática va después. Cada cual dice cuánta tinta roja quiere:"
        "- **Nada:** limítate a contestar."
        "- **Un poco:** corrige solo lo más importante."
        "- **Toda:** márcalo todo y explica por qué."
        "Aun así, la [norma { $kindness }](internal.replace:#rule-{ $kindness }) va primero."
    .subtext = md --

rule-effort = "Escríbelo tú"
    .body = md "Busca todas las palabras que quieras, pero construye la frase por tu cuenta. Nadie aprende corrigiendo a una máquina, y tu frase torpe es justo la que queremos leer."
    .subtext = md "¿No te sale? Para eso están los [recursos](internal.replace:/resources)."

rule-dialects = "Todos los dialectos cuentan"
    .body = md "*Distinto* no es *incorrecto*. Antes de corregir a alguien según la [norma { $corrections }](internal.replace:#rule-{ $corrections }), piensa que quizá una ciudad entera lo dice así. Cuéntanos cómo se dice donde vives, y déjalo ahí."
    .subtext = md --

rule-privacy = "Las cartas son privadas"
    .body = md
        "Pide permiso antes de enviar un mensaje directo, grabar una llamada o compartir las palabras de alguien fuera del club."
        "Nunca publiques una dirección ni un teléfono, **ni siquiera los tuyos**."
    .subtext = md "Las palomas ya conocen el camino."

rule-junk = "Nada de correo basura"
    .body = md "Ni publicidad, ni cadenas, ni deberes para que los hagan otros. Puedes recomendar un libro que te encantó, pero no vender tu curso."
    .subtext = md --

rule-help = "Ante la duda, avisa a moderación"
    .body = md
        "Si algo no te parece bien, no discutas: escribe al equipo de moderación en el idioma que te resulte más fácil. Leemos todos los avisos y no salen de aquí."
        "Casi todos los descuidos se quedan en un recordatorio amistoso. Incumplir a propósito la [norma { $kindness }](internal.replace:#rule-{ $kindness }) o la [norma { $privacy }](internal.replace:#rule-{ $privacy }) supone la expulsión."
    .subtext = md "Puedes apelar cualquier decisión. La ortografía no contará en tu contra."

## The page for a wrong address

page-not-found = "Devolver al remitente"
    .description = "No hay ninguna página en esta dirección."
not-found-body = md "La paloma dio dos vueltas, pero en esta dirección no hay ninguna página. Prueba en [la página de inicio](internal.replace:/) o consuélate con [una buena palabra](internal.replace:/kotoba)."
