### Pigeon Post, a fictional club of language learners.
###
### English is the default locale: this file fixes every id, variable and slot.
### To add a language, copy it to messages/<tag>.ftl and translate what is between the quotes.
###
###   "Text"       is shown exactly as written.
###   md "Text"    may hold *emphasis*, **strong text**, [links](…) and <slots>, on any number of lines.
###   md --        shows nothing.
###
### In a .ftl file, leave ids, $variables, <slots> and internal destinations as they are: the build
### adds your locale to each link, and checks it.
###
### The voice is a friend's: warm, plain and brief.

# The name of the club. Translate it, with your language's own phrase for mail carried by pigeons.
-club = "Pigeon Post"

## Every page

site-name = "{ -club }"
# The title of the browser's tab.
# $page (String) - the title of the page, such as "Glossary".
site-title = "{ $page } · { -club }"
# The first link on each page, seen only by people who use a keyboard.
skip-link = "Skip to the content"
# Screen readers announce these two names. They add the word "navigation" themselves.
site-navigation =
    .aria-label = "Main"
locale-picker =
    .label = "Language"
# These four share one line on a phone, so keep each to a word.
nav-resources = "Resources"
nav-letters = "Letters"
nav-glossary = "Glossary"
nav-rules = "Rules"
join-button = "Join on Discord"
footer-fiction = "{ -club } is a fictional club. Its invitations lead nowhere, and no pigeons are employed."
footer-credit = md "Made with [Astro](external.new:https://astro.build/) and [Fluent](external.new:https://projectfluent.org/). The text and its translations are model-written."

## The home page
##
## On every page, .description is the summary that search engines show.

page-home = "Learn a language by writing to people"
    .description = "{ -club } is a club of language learners who trade short letters, gentle corrections and favorite words."
# The emphasized word is set in red.
home-heading = md "Write to us in a language you don’t speak *yet*."
home-lead = "{ -club } is a club of learners who trade short letters. Send three wobbly sentences, and someone who grew up with the language writes back."
home-rules-button = "Read the rules"

# A learner's postcard. Rather than translate the mistake, choose one that learners of your language make.
# <correction> shows .mistake struck out, followed by .fix.
postcard = md
    "Dear everyone,"
    "Yesterday I <correction> to the market and asked for six peaches, all in English. Now I have six peaches!"
    .mistake = "goed"
    .fix = "went"
    .reply = "Just one verb to fix. How were the peaches?"
    .caption = "A first letter, and its answer"

steps-heading = "How the post works"
step-write = "Send a few lines"
    .body = md "Tell us about your lunch, your street or your cat. If the page stays blank, borrow [our recipe for a first letter](internal.replace:/resources#first-letter)."
step-read = "Get an answer"
    .body = md "Someone replies to **what you said**, and only then to how you said it. You choose how much red ink you want."
step-answer = "Return the favor"
    .body = md "You are already fluent in something. Answer a letter in that language, as kindly as [the first rule](internal.replace:/discord/rules#rule-1) asks."

souvenirs-heading = "Words that came in the mail"
# $count (Number) - how many words the glossary has.
souvenirs-link =
    { $count ->
        [one] "See the word in the glossary"
       *[other] "See all { $count } words"
    }

invitation-heading = "There is a pigeonhole with your name on it"
invitation-body = "No fee, no level test, no streak to keep alive. Write when you have something to say."

## Resources
##
## Where a resource has an edition in your language, link to that one.

page-resources = "Resources"
    .description = "Free dictionaries, books, recordings and flashcards for any language, and a recipe for your first letter."
resources-lead = "A short shelf of things that are free, and good for almost any language."

shelf-look-up = "To look things up"
resource-wiktionary = md "[Wiktionary](external.new:https://en.wiktionary.org/)"
    .note = "Meanings, origins and whole conjugation tables, for when you suspect that “goed” is not a word."
resource-tatoeba = md "[Tatoeba](external.new:https://tatoeba.org/)"
    .note = "Sentences beside their translations. See what company a word keeps before you use it."

shelf-take-in = "To read and listen"
resource-wikisource = md "[Wikisource](external.new:https://en.wikisource.org/)"
    .note = "A library of free texts. Start with a fairy tale whose ending you already know."
resource-librivox = md "[LibriVox](external.new:https://librivox.org/)"
    .note = "Old books read aloud by volunteers. One chapter is about one walk long."

shelf-practice = "To practice"
resource-anki = md "[Anki](external.new:https://apps.ankiweb.net/)"
    .note = "Flashcards that come back just before you forget. Make yours from the corrections you get."
resource-lingua-libre = md "[Lingua Libre](external.new:https://lingualibre.org/)"
    .note = "Words recorded by the people who speak them. Listen, repeat, then lend your own voice."

# "# " starts a heading, and "- " an item of a list.
first-letter = md
    "# A recipe for a first letter"
    "Three sentences are plenty."
    "- **One fact.** Where you are, or what you ate."
    "- **One opinion.** Was it any good?"
    "- **One question.** It gives us something to answer."
    "Send it before it is perfect. For extra credit, slip in a word from [the glossary](internal.replace:/kotoba)."

## Members' letters
##
## The letters themselves are Markdown files, in site/letters/posted.

page-letters = "Members’ letters"
    .description = "Letters that members of { -club } wrote, and let us share."
letters-lead = "Letters are private, but the writers of these asked us to pin them to the wall."
# A link to the RSS feed.
letters-feed = "Follow the feed"
letters-back = "All letters"
# Stands above a letter that is shown in English.
letters-untranslated = "Nobody has translated this letter yet, so here it is as it was posted."
letters-date = "{ DATETIME($date, dateStyle: "long") }"

## The glossary

page-glossary = "Glossary"
    .description = "A searchable glossary of favorite words from many languages, each with its meaning."
glossary-lead = md "*Kotoba* is Japanese for “words”. These are the ones that we borrowed from each other and never gave back."

search-label = "Search the glossary"
search-field =
    .placeholder = "A word, a meaning or a language"
# <key> shows .key as a key on a keyboard.
search-hint = md "Accents and capitals don’t matter. <key> clears the search."
    .key = "Esc"
# Read aloud by screen readers as the reader types. Give every plural form that your language has.
# $count (Number) - how many words match.
search-count =
    { $count ->
        [0] "No words"
        [one] "{ $count } word"
       *[other] "{ $count } words"
    }
# $query (String) - what the reader typed.
search-empty = md
    "Nothing has arrived for **{ $query }**."
    "Know a word that belongs here? Put it in [your first letter](internal.replace:/resources#first-letter)."

language-ar = "Arabic"
language-de = "German"
language-es = "Spanish"
language-fr = "French"
language-ja = "Japanese"
language-pt = "Portuguese"
language-sv = "Swedish"

## The words of the glossary
##
## The value is the word in your own script, as a reader would type it.
## .original is the word as its own language writes it: copy it unchanged.

word-komorebi = "komorebi"
    .original = "木漏れ日"
    .meaning = "Sunlight that falls through the leaves of trees."
word-sobremesa = "sobremesa"
    .original = "sobremesa"
    .meaning = "The talk that keeps everyone at the table after a meal."
word-tarab = "tarab"
    .original = "طَرَب"
    .meaning = "The joy of being carried away by music."
word-depaysement = "dépaysement"
    .original = "dépaysement"
    .meaning = "The strange freshness of being somewhere unfamiliar."
word-fika = "fika"
    .original = "fika"
    .meaning = "A pause for coffee, something sweet and company."
word-tsundoku = "tsundoku"
    .original = "積ん読"
    .meaning = "Buying books and letting them pile up unread."
word-samar = "samar"
    .original = "سَمَر"
    .meaning = "Easy conversation that goes on far into the night."
word-cafune = "cafuné"
    .original = "cafuné"
    .meaning = "Running your fingers through the hair of someone you love."
word-fernweh = "Fernweh"
    .original = "Fernweh"
    .meaning = "An ache for faraway places; homesickness in reverse."
word-napa = "ñapa"
    .original = "ñapa"
    .meaning = "The little extra that a seller adds for free."
word-mangata = "mångata"
    .original = "mångata"
    .meaning = "The road of light that the moon lays on water."
word-saudade = "saudade"
    .original = "saudade"
    .meaning = "A tender longing for someone or something that is gone."

## The rules page

page-rules = "Rules of the server"
    .description = "How we treat each other on the { -club } Discord server: kindness, corrections, privacy and asking for help."
# $count (Number) - how many rules there are.
rules-lead =
    { $count ->
        [one] "One rule keeps our Discord server a safe place to make mistakes."
       *[other] "{ $count } rules keep our Discord server a safe place to make mistakes."
    }
# $date (Date) - when the rules last changed.
rules-revised = "Last revised on { DATETIME($date, dateStyle: "long") }"
rules-overview = "At a glance"
# $number (Number) - the rule's place in the list.
rules-number = "Rule { $number }"

## The rules
##
## Each has a title, a .body and a .subtext, which is `md --` where there is nothing to add.
## Their order is set in site/rules/rules.ts, so never type a rule's number. A variable with the rule's
## name holds it: [rule { $privacy }](internal.replace:#rule-{ $privacy }).

rule-kindness = "Be kind to beginners"
    .body = md
        "Everyone here is bad at some language, on purpose and in public. That takes nerve, so never mock an accent, a mistake or a simple question."
        "Insults, harassment and hate have no place here, **in any language**."
    .subtext = md "If a message sounds rude, suspect the dictionary before the writer."

rule-corrections = "Correct only when asked"
    .body = md
        "Answer the letter first, and mind its grammar second. Each writer says how much red ink they want:"
        "- **None:** just write back."
        "- **A little:** fix the one thing that matters most."
        "- **All of it:** mark everything, and explain why."
        "Even then, [rule { $kindness }](internal.replace:#rule-{ $kindness }) comes first."
    .subtext = md --

rule-effort = "Write it yourself"
    .body = md "Look up all the words you like, but build the sentence on your own. Nobody learns from correcting a machine, and your clumsy line is the one that we want to read."
    .subtext = md "Stuck? The [resources](internal.replace:/resources) are there for exactly that."

rule-dialects = "Every dialect counts"
    .body = md "*Different* is not *wrong*. Before you correct someone under [rule { $corrections }](internal.replace:#rule-{ $corrections }), consider that a whole city may say it their way. Tell us how it goes where you live, and leave it there."
    .subtext = md --

rule-privacy = "Letters are private"
    .body = md
        "Ask before you send a direct message, record a call or share someone’s words outside the club."
        "Never post a home address or a phone number, **even your own**."
    .subtext = md "The pigeons know the way."

rule-junk = "No junk mail"
    .body = md "No advertising, chain letters or homework for others to do. Recommending a book that you loved is welcome; selling your course is not."
    .subtext = md --

rule-help = "When in doubt, call a moderator"
    .body = md
        "If something feels wrong, don’t argue: write to the moderators, in whichever language is easiest. We read every report, and keep it to ourselves."
        "Most slips earn a friendly reminder. Breaking [rule { $kindness }](internal.replace:#rule-{ $kindness }) or [rule { $privacy }](internal.replace:#rule-{ $privacy }) on purpose earns a ban."
    .subtext = md "You may appeal any decision. Spelling will not be held against you."

## The page for a wrong address

page-not-found = "Return to sender"
    .description = "There is no page at this address."
not-found-body = md "The pigeon circled twice, but there is no page at this address. Try [the home page](internal.replace:/), or console yourself with [a good word](internal.replace:/kotoba)."
