### Modern Standard Arabic; model-written. The notes for translators are in en.ftl.

-club = "الحمام الزاجل"

## Every page

site-name = "{ -club }"
site-title = "{ $page } · { -club }"
skip-link = "انتقل إلى المحتوى"
site-navigation =
    .aria-label = "القائمة الرئيسية"
locale-picker =
    .label = "اللغة"
nav-resources = "المصادر"
nav-letters = "الرسائل"
nav-glossary = "المعجم"
nav-rules = "القواعد"
join-button = "انضم إلينا على ديسكورد"
footer-fiction = "«{ -club }» نادٍ خيالي. دعواته لا تؤدي إلى أي مكان، ولا تعمل فيه أي حمامة."
footer-credit = md "صُنع باستخدام [Astro](external.new:https://astro.build/) و[Fluent](external.new:https://projectfluent.org/). كتب النصَّ وترجماتِه نموذجٌ لغوي."

## The home page

page-home = "تعلّم لغة بمراسلة أهلها"
    .description = "«{ -club }» نادٍ لمتعلمي اللغات يتبادلون فيه رسائل قصيرة وتصحيحات لطيفة وكلمات يحبونها."
home-heading = md "اكتب إلينا بلغة لا تتحدثها *بعد*."
home-lead = "«{ -club }» نادٍ لمتعلمين يتبادلون رسائل قصيرة. أرسل ثلاث جمل متعثرة، وسيرد عليك من نشأ على تلك اللغة."
home-rules-button = "اقرأ القواعد"

postcard = md
    "أصدقائي الأعزاء،"
    "ذهبت أمس إلى السوق وطلبت <correction> خوخات، وقلت كل شيء بالعربية. عندي الآن خوخ كثير!"
    .mistake = "ستة"
    .fix = "ست"
    .reply = "كلمة واحدة فقط تحتاج إلى تصحيح. كيف كان الخوخ؟"
    .caption = "رسالة أولى والرد عليها"

steps-heading = "كيف يعمل بريدنا"
step-write = "أرسل بضعة أسطر"
    .body = md "حدّثنا عن غدائك أو شارعك أو قطتك. وإن بقيت الورقة بيضاء فجرّب [وصفتنا للرسالة الأولى](internal.replace:/resources#first-letter)."
step-read = "استلم الرد"
    .body = md "يرد أحدنا على **ما قلته** أولًا، ثم على طريقة قوله. وأنت من يختار مقدار الحبر الأحمر."
step-answer = "رُدّ الجميل"
    .body = md "أنت تتقن لغةً ما بالفعل. أجب عن رسالة مكتوبة بها، باللطف الذي تطلبه [القاعدة الأولى](internal.replace:/discord/rules#rule-1)."

souvenirs-heading = "كلمات وصلتنا بالبريد"
souvenirs-link =
    { $count ->
        [zero] "تصفّح المعجم"
        [one] "اقرأ الكلمة في المعجم"
        [two] "اقرأ الكلمتين في المعجم"
        [few] "تصفّح { $count } كلمات في المعجم"
        [many] "تصفّح { $count } كلمة في المعجم"
       *[other] "تصفّح { $count } كلمة في المعجم"
    }

invitation-heading = "عندنا صندوق بريد يحمل اسمك"
invitation-body = "لا رسوم، ولا اختبار مستوى، ولا واجب يومي. اكتب متى كان لديك ما تقوله."

## Resources

page-resources = "المصادر"
    .description = "قواميس وكتب وتسجيلات وبطاقات مجانية لأي لغة، ووصفة لرسالتك الأولى."
resources-lead = "رف صغير من أدوات مجانية تصلح لكل اللغات تقريبًا."

shelf-look-up = "للبحث"
# vi18n-ignore: this site has an edition in our language.
resource-wiktionary = md "[ويكاموس](external.new:https://ar.wiktionary.org/)"
    .note = "معانٍ وأصول وجداول تصريف كاملة، تنفعك حين تحتار بين «ست» و«ستة»."
resource-tatoeba = md "[تتويبا](external.new:https://tatoeba.org/)"
    .note = "جمل وبجانبها ترجماتها. تعرّف على رفاق الكلمة قبل أن تستعملها."

shelf-take-in = "للقراءة والاستماع"
# vi18n-ignore: this site has an edition in our language.
resource-wikisource = md "[ويكي مصدر](external.new:https://ar.wikisource.org/)"
    .note = "مكتبة من النصوص الحرة. ابدأ بحكاية تعرف نهايتها."
resource-librivox = md "[ليبري فوكس](external.new:https://librivox.org/)"
    .note = "كتب قديمة يقرؤها متطوعون. الفصل الواحد يكفي لنزهة."

shelf-practice = "للتمرين"
resource-anki = md "[أنكي](external.new:https://apps.ankiweb.net/)"
    .note = "بطاقات تعود إليك قبل أن تنسى بقليل. اصنع بطاقاتك من التصحيحات التي تصلك."
resource-lingua-libre = md "[لينغوا ليبري](external.new:https://lingualibre.org/)"
    .note = "كلمات سجّلها أهلها بأصواتهم. استمع وردّد، ثم شارك بصوتك."

first-letter = md
    "# وصفة للرسالة الأولى"
    "ثلاث جمل تكفي."
    "- **خبر واحد.** أين أنت، أو ماذا أكلت."
    "- **رأي واحد.** هل أعجبك؟"
    "- **سؤال واحد.** حتى نجد ما نجيب عنه."
    "أرسلها ولا تنتظر الكمال. وإن أردت درجة إضافية فضع فيها كلمة من [المعجم](internal.replace:/kotoba)."

## Members' letters

page-letters = "رسائل الأعضاء"
    .description = "رسائل كتبها أعضاء { -club } وأذنوا لنا بنشرها."
letters-lead = "الرسائل خاصة، لكن أصحاب هذه طلبوا أن نعلّقها على الحائط."
letters-feed = "تابع الخلاصة"
letters-back = "كل الرسائل"
letters-untranslated = "لم يترجم أحد هذه الرسالة بعد، فها هي كما وصلت."
letters-date = "{ DATETIME($date, dateStyle: "long") }"

## The glossary

page-glossary = "المعجم"
    .description = "معجم قابل للبحث يضم كلمات نحبها من لغات كثيرة، مع معنى كل منها."
glossary-lead = md "*كوتوبا* تعني «كلمات» باليابانية. وهذه كلمات استعارها بعضنا من بعض ولم نُعِدها قط."

search-label = "ابحث في المعجم"
search-field =
    .placeholder = "كلمة أو معنى أو لغة"
search-hint = md "لا يهم التشكيل ولا الهمزات. اضغط <key> لمسح البحث."
    .key = "Esc"
# few is 3 to 10, many is 11 to 99, and other takes 100, 101 and 102.
search-count =
    { $count ->
        [zero] "لا توجد كلمات"
        [one] "كلمة واحدة"
        [two] "كلمتان"
        [few] "{ $count } كلمات"
        [many] "{ $count } كلمة"
       *[other] "{ $count } كلمة"
    }
search-empty = md
    "لم يصلنا شيء عن «**{ $query }**»."
    "أتعرف كلمة مكانها هنا؟ اكتبها في [رسالتك الأولى](internal.replace:/resources#first-letter)."

language-ar = "العربية"
language-de = "الألمانية"
language-es = "الإسبانية"
language-fr = "الفرنسية"
language-ja = "اليابانية"
language-pt = "البرتغالية"
language-sv = "السويدية"

## The words of the glossary

word-komorebi = "كوموريبي"
    .original = "木漏れ日"
    .meaning = "ضوء الشمس المتسلل بين أوراق الشجر."
word-sobremesa = "سوبريميسا"
    .original = "sobremesa"
    .meaning = "الحديث الذي يُبقي الجميع حول المائدة بعد الطعام."
word-tarab = "طَرَب"
    .original = "طَرَب"
    .meaning = "النشوة التي تأخذك حين تسمع الموسيقى."
word-depaysement = "ديبيزمان"
    .original = "dépaysement"
    .meaning = "الدهشة المنعشة في مكان لم تألفه."
word-fika = "فيكا"
    .original = "fika"
    .meaning = "استراحة للقهوة والحلوى والصحبة."
word-tsundoku = "تسوندوكو"
    .original = "積ん読"
    .meaning = "شراء الكتب وتركها تتراكم بلا قراءة."
word-samar = "سَمَر"
    .original = "سَمَر"
    .meaning = "حديث هادئ يمتد إلى آخر الليل."
word-cafune = "كافونيه"
    .original = "cafuné"
    .meaning = "تمرير الأصابع في شعر من تحب."
word-fernweh = "فيرنفيه"
    .original = "Fernweh"
    .meaning = "الشوق إلى الأماكن البعيدة؛ عكس الحنين إلى الوطن."
word-napa = "نيابا"
    .original = "ñapa"
    .meaning = "الزيادة الصغيرة التي يهديها لك البائع."
word-mangata = "مونغاتا"
    .original = "mångata"
    .meaning = "درب النور الذي يمدّه القمر على الماء."
word-saudade = "ساوداد"
    .original = "saudade"
    .meaning = "حنين رقيق إلى شخص غاب أو شيء مضى."

## The rules page

page-rules = "قواعد الخادم"
    .description = "كيف نتعامل في خادم «{ -club }» على ديسكورد: اللطف والتصحيح والخصوصية وطلب المساعدة."
rules-lead =
    { $count ->
        [zero] "لا قواعد بعد في خادمنا على ديسكورد."
        [one] "قاعدة واحدة تجعل خادمنا على ديسكورد مكانًا تخطئ فيه وأنت مطمئن."
        [two] "قاعدتان تجعلان خادمنا على ديسكورد مكانًا تخطئ فيه وأنت مطمئن."
        [few] "{ $count } قواعد تجعل خادمنا على ديسكورد مكانًا تخطئ فيه وأنت مطمئن."
        [many] "{ $count } قاعدة تجعل خادمنا على ديسكورد مكانًا تخطئ فيه وأنت مطمئن."
       *[other] "{ $count } قاعدة تجعل خادمنا على ديسكورد مكانًا تخطئ فيه وأنت مطمئن."
    }
rules-revised = "آخر مراجعة: { DATETIME($date, dateStyle: "long") }"
rules-overview = "نظرة سريعة"
rules-number = "القاعدة { $number }"

## The rules

rule-kindness = "ارفق بالمبتدئين"
    .body = md
        "كل واحد هنا يتعثر في لغةٍ ما، باختياره وأمام الجميع. وهذا يحتاج إلى شجاعة، فلا تسخر أبدًا من لكنة أو خطأ أو سؤال بسيط."
        "لا مكان هنا للإهانة أو المضايقة أو الكراهية، **بأي لغة كانت**."
    .subtext = md "إن بدت لك رسالةٌ فظّة فاتّهم القاموس قبل كاتبها."

rule-corrections = "لا تصحّح إلا إذا طُلب منك"
    .body = md
        "أجب عن الرسالة أولًا، ثم التفت إلى النحو. كل كاتب يحدد مقدار الحبر الأحمر الذي يريده:"
        "- **لا شيء:** اكتفِ بالرد."
        "- **القليل:** صحّح أهم خطأ فقط."
        "- **الكثير:** صحّح كل شيء واشرح السبب."
        "وفي كل الأحوال تأتي [القاعدة { $kindness }](internal.replace:#rule-{ $kindness }) أولًا."
    .subtext = md --

rule-effort = "اكتب بنفسك"
    .body = md "ابحث عمّا شئت من الكلمات، لكن ركّب الجملة بنفسك. لا أحد يتعلم من تصحيح ما كتبته آلة، وسطرك المتعثر هو ما نريد أن نقرأه."
    .subtext = md "لم تسعفك الكلمات؟ لهذا جمعنا [المصادر](internal.replace:/resources)."

rule-dialects = "لكل لهجة قدرها"
    .body = md "*الاختلاف* ليس *خطأ*. قبل أن تصحّح لأحد وفق [القاعدة { $corrections }](internal.replace:#rule-{ $corrections })، تذكّر أن مدينة بأكملها قد تتكلم مثله. أخبرنا كيف تُقال العبارة عندكم، واكتفِ بذلك."
    .subtext = md --

rule-privacy = "الرسائل أمانة"
    .body = md
        "استأذن قبل أن ترسل رسالة خاصة، أو تسجّل مكالمة، أو تنقل كلام أحد إلى خارج النادي."
        "لا تنشر أبدًا عنوان منزل أو رقم هاتف، **حتى لو كان لك**."
    .subtext = md "الحمام يعرف الطريق."

rule-junk = "لا للبريد المزعج"
    .body = md "لا إعلانات، ولا رسائل متسلسلة، ولا واجبات يحلّها غيرك. نرحّب بأن توصي بكتاب أحببته، لا بأن تبيع دورتك."
    .subtext = md --

rule-help = "إذا احترت فاسأل المشرفين"
    .body = md
        "إن رأيت ما يريبك فلا تجادل، واكتب إلى المشرفين بأسهل لغة عليك. نقرأ كل بلاغ ونحفظ سرّه."
        "معظم الهفوات يكفيها تذكير ودّي. أما تعمّد مخالفة [القاعدة { $kindness }](internal.replace:#rule-{ $kindness }) أو [القاعدة { $privacy }](internal.replace:#rule-{ $privacy }) فعقوبته الحظر."
    .subtext = md "لك أن تعترض على أي قرار، ولن نحاسبك على الإملاء."

## The page for a wrong address

page-not-found = "يُعاد إلى المرسل"
    .description = "لا توجد صفحة في هذا العنوان."
not-found-body = md "حامت الحمامة مرتين ولم تجد صفحة في هذا العنوان. جرّب [الصفحة الرئيسية](internal.replace:/)، أو سلِّ نفسك [بكلمة جميلة](internal.replace:/kotoba)."
