### Japanese; model-written. The notes for translators are in en.ftl.

-club = "伝書鳩クラブ"

## Every page

site-name = "{ -club }"
site-title = "{ $page }｜{ -club }"
skip-link = "本文へ移動"
site-navigation =
    .aria-label = "メイン"
locale-picker =
    .label = "言語"
nav-resources = "学習ツール"
nav-letters = "手紙"
nav-glossary = "ことば集"
nav-rules = "ルール"
join-button = "Discordで参加する"
footer-fiction = "{ -club }は架空のクラブです。招待リンクの先には何もなく、鳩も働いていません。"
footer-credit = md "[Astro](external.new:https://astro.build/)と[Fluent](external.new:https://projectfluent.org/)で作りました。文章と翻訳は言語モデルが書いたものです。"

## The home page

page-home = "手紙を書いて、ことばを学ぶ"
    .description = "{ -club }は、短い手紙とやさしい添削、お気に入りのことばを交換する語学学習者の集まりです。"
home-heading = md "*まだ*話せないことばで、手紙をください。"
home-lead = "{ -club }は、短い手紙をやりとりする学習者の集まりです。たどたどしい三行を送れば、そのことばで育った誰かが返事を書きます。"
home-rules-button = "ルールを読む"

postcard = md
    "みなさん、こんにちは。"
    "きのう市場へ行って、ぜんぶ日本語で桃を六つ買いました。とても<correction>！"
    .mistake = "楽しいでした"
    .fix = "楽しかったです"
    .reply = "直すのは一か所だけ。桃はおいしかったですか？"
    .caption = "はじめての手紙と、その返事"

steps-heading = "文通のしくみ"
step-write = "数行だけ送る"
    .body = md "お昼ごはんのこと、近所のこと、猫のこと。何も浮かばなければ、[はじめての手紙のレシピ](internal.replace:/resources#first-letter)をどうぞ。"
step-read = "返事を受け取る"
    .body = md "まずは**書いた内容**に返事が届きます。書き方の話はそのあと。赤ペンの量は自分で選べます。"
step-answer = "お返しをする"
    .body = md "あなたにも得意なことばがあるはず。[最初のルール](internal.replace:/discord/rules#rule-1)のとおり、やさしく返事を書いてあげてください。"

souvenirs-heading = "手紙で届いたことば"
souvenirs-link = "{ $count }語をすべて見る"

invitation-heading = "あなたの郵便受け、空けてあります"
invitation-body = "会費も、レベル判定も、連続記録もありません。書きたいときに書いてください。"

## Resources

page-resources = "学習ツール"
    .description = "どの言語にも使える無料の辞書、本、音声、単語カードと、はじめての手紙のレシピ。"
resources-lead = "無料で、たいていの言語に使えるものだけを並べた小さな本棚です。"

shelf-look-up = "調べる"
# vi18n-ignore: this site has an edition in our language.
resource-wiktionary = md "[ウィクショナリー](external.new:https://ja.wiktionary.org/)"
    .note = "意味も語源も活用表も。「楽しいでした」で合っているか不安なときに。"
resource-tatoeba = md "[Tatoeba](external.new:https://tatoeba.org/)"
    .note = "対訳つきの例文集。使う前に、そのことばの使われ方をのぞいてみましょう。"

shelf-take-in = "読む・聞く"
# vi18n-ignore: this site has an edition in our language.
resource-wikisource = md "[ウィキソース](external.new:https://ja.wikisource.org/)"
    .note = "自由に読める文章の図書館。結末を知っている昔話から始めましょう。"
resource-librivox = md "[LibriVox](external.new:https://librivox.org/)"
    .note = "ボランティアによる名作の朗読。一章がちょうど散歩一回分です。"

shelf-practice = "練習する"
resource-anki = md "[Anki](external.new:https://apps.ankiweb.net/)"
    .note = "忘れかけたころに戻ってくる単語カード。もらった添削から作ってみてください。"
resource-lingua-libre = md "[Lingua Libre](external.new:https://lingualibre.org/)"
    .note = "話者が自分で録音した単語集。聞いて、まねして、次はあなたの声も。"

first-letter = md
    "# はじめての手紙のレシピ"
    "三つの文があれば十分です。"
    "- **事実をひとつ。**いまいる場所や、食べたもの。"
    "- **感想をひとつ。**どうでしたか？"
    "- **質問をひとつ。**返事が書きやすくなります。"
    "完璧になる前に送りましょう。[ことば集](internal.replace:/kotoba)から一語しのばせたら、花まるです。"

## Members' letters

page-letters = "みんなの手紙"
    .description = "{ -club }のメンバーが書いて、公開を許してくれた手紙です。"
letters-lead = "手紙は本来ないしょのもの。ここにあるのは、書いた本人が「壁に貼って」と言ってくれたものです。"
letters-feed = "フィードを購読"
letters-back = "手紙の一覧"
letters-untranslated = "この手紙はまだ翻訳されていないので、届いたままの姿でお見せします。"
letters-date = "{ DATETIME($date, dateStyle: "long") }"

## The glossary

page-glossary = "ことば集"
    .description = "さまざまな言語のお気に入りのことばを、意味といっしょに検索できます。"
glossary-lead = md "おたがいに借りたまま、返しそびれている*ことば*を集めました。"

search-label = "ことば集を検索"
search-field =
    .placeholder = "ことば、意味、言語名"
search-hint = md "ひらがなでもカタカナでも探せます。<key>で入力を消せます。"
    .key = "Esc"
# Japanese has one plural form, so only zero needs words of its own.
search-count =
    { $count ->
        [0] "該当なし"
       *[other] "{ $count }語"
    }
search-empty = md
    "「**{ $query }**」はまだ届いていません。"
    "載せたいことばがあれば、[はじめての手紙](internal.replace:/resources#first-letter)で教えてください。"

language-ar = "アラビア語"
language-de = "ドイツ語"
language-es = "スペイン語"
language-fr = "フランス語"
language-ja = "日本語"
language-pt = "ポルトガル語"
language-sv = "スウェーデン語"

## The words of the glossary
##
## The values are in kana, so that a word is found by its reading.

word-komorebi = "こもれび"
    .original = "木漏れ日"
    .meaning = "木々の葉のあいだから差しこむ日の光。"
word-sobremesa = "ソブレメサ"
    .original = "sobremesa"
    .meaning = "食事のあとも席を立たずに続くおしゃべり。"
word-tarab = "タラブ"
    .original = "طَرَب"
    .meaning = "音楽に心を奪われる喜び。"
word-depaysement = "デペイズマン"
    .original = "dépaysement"
    .meaning = "見知らぬ土地で感じる、不思議な新鮮さ。"
word-fika = "フィーカ"
    .original = "fika"
    .meaning = "コーヒーと甘いものを誰かと楽しむ休憩。"
word-tsundoku = "つんどく"
    .original = "積ん読"
    .meaning = "買った本を読まずに積んでおくこと。"
word-samar = "サマル"
    .original = "سَمَر"
    .meaning = "夜ふけまで続く、くつろいだ語らい。"
word-cafune = "カフネ"
    .original = "cafuné"
    .meaning = "大切な人の髪にそっと指を通すしぐさ。"
word-fernweh = "フェルンヴェー"
    .original = "Fernweh"
    .meaning = "遠い土地へのあこがれ。ホームシックの反対。"
word-napa = "ニャパ"
    .original = "ñapa"
    .meaning = "お店の人がつけてくれる、ちょっとしたおまけ。"
word-mangata = "モーンガータ"
    .original = "mångata"
    .meaning = "月が水面に描く光の道。"
word-saudade = "サウダージ"
    .original = "saudade"
    .meaning = "もうそばにない人やものを思う、甘い切なさ。"

## The rules page

page-rules = "サーバーのルール"
    .description = "{ -club }のDiscordサーバーでの約束ごと。思いやり、添削、プライバシー、困ったときの相談について。"
rules-lead = "Discordサーバーを安心して間違えられる場所にするための、{ $count }か条です。"
rules-revised = "最終改定：{ DATETIME($date, dateStyle: "long") }"
rules-overview = "ルール一覧"
rules-number = "第{ $number }条"

## The rules

rule-kindness = "初心者にやさしく"
    .body = md
        "ここでは誰もが、苦手なことばをあえて人前で使っています。勇気のいることです。なまりや間違い、素朴な質問を笑ってはいけません。"
        "侮辱、嫌がらせ、差別は、**どの言語でも**禁止です。"
    .subtext = md "失礼に聞こえたら、書いた人より先に辞書を疑いましょう。"

rule-corrections = "添削は頼まれたときだけ"
    .body = md
        "まず手紙に返事を。文法はそのあとです。赤ペンの量は、書いた人が決めます。"
        "- **なし：**返事だけを書きます。"
        "- **少し：**いちばん大事な一か所だけ直します。"
        "- **全部：**すべて直して、理由も添えます。"
        "どの場合も、[第{ $kindness }条](internal.replace:#rule-{ $kindness })が優先です。"
    .subtext = md --

rule-effort = "自分のことばで書く"
    .body = md "単語はいくら調べてもかまいませんが、文は自分で組み立てましょう。機械の文を添削しても誰の勉強にもなりません。読みたいのは、あなたの不器用な一行です。"
    .subtext = md "行きづまったら、[学習ツール](internal.replace:/resources)の出番です。"

rule-dialects = "どの方言も大切に"
    .body = md "*違い*は*間違い*ではありません。[第{ $corrections }条](internal.replace:#rule-{ $corrections })に沿って添削する前に、町じゅうがそう話す土地もあるかもしれないと考えてみてください。「うちではこう言うよ」と伝えるだけで十分です。"
    .subtext = md --

rule-privacy = "手紙の秘密を守る"
    .body = md
        "ダイレクトメッセージを送る、通話を録音する、誰かの文章をクラブの外に出す。どれも先に本人の許可をとってください。"
        "住所や電話番号は、**自分のものでも**投稿してはいけません。"
    .subtext = md "道は鳩が知っています。"

rule-junk = "迷惑メールお断り"
    .body = md "宣伝、チェーンメール、宿題の丸投げは禁止です。好きな本のおすすめは歓迎しますが、講座の売りこみはご遠慮ください。"
    .subtext = md --

rule-help = "迷ったらモデレーターへ"
    .body = md
        "おかしいと感じたら、言い争わずにモデレーターへ知らせてください。いちばん楽な言語でかまいません。報告はすべて読み、秘密は守ります。"
        "うっかりなら、たいていはひと声かけるだけです。[第{ $kindness }条](internal.replace:#rule-{ $kindness })や[第{ $privacy }条](internal.replace:#rule-{ $privacy })にわざと違反した場合は、退会していただきます。"
    .subtext = md "どの決定にも異議を申し立てられます。誤字で不利になることはありません。"

## The page for a wrong address

page-not-found = "あて先が見つかりません"
    .description = "このアドレスにページはありません。"
not-found-body = md "鳩が二周して探しましたが、このアドレスにページはありませんでした。[ホーム](internal.replace:/)に戻るか、[すてきなことば](internal.replace:/kotoba)でひと休みしてください。"
