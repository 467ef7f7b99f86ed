//! What the repair search finds: slips of one token, and mistakes of several.

entries! {
    MissingBefore(token, next) = "E0244" {
        title: "a symbol or a word that is missing", "um símbolo ou uma palavra que falta";
        message: "`{token}` seems to be missing before `{next}`",
            "parece que falta `{token}` antes de `{next}`";
        lesson: "The statement cannot be read as it is, but it can with one more symbol or word. Check that the suggestion says what you meant.",
            "O comando não pode ser lido como está, mas pode com mais um símbolo ou palavra. Confira se a sugestão diz o que você queria.";
        Softy: "int n 5;\nprint(\"%d\", n);"
            => "int n = 5;\nprint(\"%d\", n);"
    }

    MissingAfter(token, previous) = "E0245" {
        title: "a line that stops too soon", "uma linha que termina antes da hora";
        message: "`{token}` seems to be missing after `{previous}`",
            "parece que falta `{token}` depois de `{previous}`";
        lesson: "The line needs one more symbol or word at its end. Check that the suggestion says what you meant.",
            "A linha precisa de mais um símbolo ou palavra no fim. Confira se a sugestão diz o que você queria.";
        Softy: "int n\n    5;\nprint(\"%d\", n);"
            => "int n =\n    5;\nprint(\"%d\", n);"
    }

    ExtraToken(token) = "E0246" {
        title: "a symbol or a word too many", "um símbolo ou uma palavra a mais";
        message: "this `{token}` seems to be one too many",
            "parece que este `{token}` está sobrando";
        fix: "remove it; or, if you do mean it, write what is missing beside it",
            "apague; ou, se você queria mesmo usar, escreva o que falta ao lado";
        lesson: "The statement can be read once this is removed. If you did mean it, then something is missing next to it.",
            "O comando pode ser lido se isto for apagado. Se você queria mesmo escrever isto, então falta algo ao lado dele.";
        Softy: "int int n = 5;\nprint(\"%d\", n);"
            => "int n = 5;\nprint(\"%d\", n);"
    }

    WrongToken(found, meant) = "E0247" {
        title: "one symbol or word in the place of another", "um símbolo ou uma palavra no lugar de outro";
        message: "this `{found}` should probably be `{meant}`",
            "este `{found}` provavelmente deveria ser `{meant}`";
        lesson: "Symbols that look alike do different jobs, and a word of the language has one spelling only.",
            "Símbolos parecidos têm funções diferentes, e cada palavra da linguagem só se escreve de um jeito.";
        Softy: "int a = 1, b = 2;\nprint(\"%d %d\", a: b);"
            => "int a = 1, b = 2;\nprint(\"%d %d\", a, b);"
    }

    SwappedTokens(first, second) = "E0248" {
        title: "two things in the wrong order", "duas coisas na ordem errada";
        message: "`{first}` and `{second}` seem to be in the wrong order",
            "parece que `{first}` e `{second}` estão na ordem errada";
        lesson: "The parts of a statement come in a fixed order. This one can be read once these two change places.",
            "As partes de um comando têm uma ordem fixa. Este pode ser lido se estas duas trocarem de lugar.";
        Softy: "int = n 5;\nprint(\"%d\", n);"
            => "int n = 5;\nprint(\"%d\", n);"
    }

    NameWithSpace = "E0249" {
        title: "a name with a space", "um nome com espaço";
        message: "`{here}` cannot be a name, because a name has no spaces or hyphens",
            "`{here}` não pode ser um nome, porque nome não tem espaço nem hífen";
        fix: "join the words, wherever the name is used",
            "junte as palavras, em todo lugar onde o nome aparece";
        lesson: "A space ends a name. Write a name of several words with `_` between them, or with nothing.",
            "O espaço encerra um nome. Escreva um nome de várias palavras com `_` entre elas, ou tudo junto.";
        Softy: "float last grade;\nread(last grade);"
            => "float last_grade;\nread(last_grade);"
    }

    UnquotedText = "E0250" {
        title: "a text without quotes", "um texto sem aspas";
        message: "`{here}` has no quotes, so it is not read as a text",
            "`{here}` está sem aspas; por isso não é lido como texto";
        fix: "if you mean it just as it is written, put it between double quotes",
            "se você quer isso do jeito que está escrito, ponha entre aspas duplas";
        lesson: "What is between double quotes is printed as it is. A word outside them is the name of a variable or a function.",
            "O que está entre aspas duplas aparece na tela como está. Fora delas, uma palavra é o nome de uma variável ou de uma função.";
        Softy: "print(hello world);"
            => "print(\"hello world\");"
    }

    ValuesInBraces = "E0251" {
        title: "values between braces in a text", "valores entre chaves dentro de um texto";
        message: "{lang} does not fill in braces inside a text",
            "{lang} não preenche chaves dentro de um texto";
        fix: "write the values outside the quotes",
            "escreva os valores fora das aspas";
        lesson: "Python's f-strings put a variable's value in the place of its name. Here a text is only text, and the values are listed after it.",
            "As f-strings de Python trocam o nome da variável pelo valor. Aqui um texto é só texto, e os valores vêm listados depois dele.";
        Softy: "int n;\nprint(f\"n is {n}\");"
            => "int n;\nprint(\"n is %d\", n);"
    }

    ForeignStatement(form) = "E0252" {
        title: "a statement from VisuAlg or Pascal", "um comando de VisuAlg ou Pascal";
        message: "this is how VisuAlg or Pascal writes it; in {lang} it looks like `{form}`",
            "assim se escreve em VisuAlg ou Pascal; em {lang} fica `{form}`";
        fix: "put the head between parentheses, and the body between braces",
            "ponha o cabeçalho entre parênteses, e o corpo entre chaves";
        lesson: "Words such as `entao` and `fimse` do not mark a block here. It starts with `{` and ends with `}`.",
            "Aqui, palavras como `entao` e `fimse` não marcam um bloco. Ele começa com `{` e termina com `}`.";
        Portugol: "se 1 < 2 entao\n    escreva(\"sim\")\nfimse"
            => "se (1 < 2) {\n    escreva(\"sim\")\n}"
    }

    MissingPair(open, close) = "E0253" {
        title: "a pair of brackets that is missing", "um par de parênteses ou chaves que falta";
        message: "`{here}` seems to need `{open}` before it and `{close}` after it",
            "parece que `{here}` precisa ficar entre `{open}` e `{close}`";
        lesson: "Some parts of a statement always stand between brackets, even when they are a single word.",
            "Algumas partes de um comando sempre ficam entre parênteses ou chaves, mesmo quando são uma palavra só.";
        Softy: "int v[3];\nprint(\"%d\", length v);"
            => "int v[3];\nprint(\"%d\", length(v));"
    }

    ExtraPair(open, close) = "E0254" {
        title: "a pair of parentheses too many", "um par de parênteses a mais";
        message: "this `{open}` and its `{close}` seem to be a pair too many",
            "parece que este `{open}` e o `{close}` dele estão sobrando";
        lesson: "Parentheses group one calculation, or hold the values of a call. Any other list goes without them.",
            "Os parênteses agrupam uma conta, ou guardam os valores de uma chamada. Qualquer outra lista vai sem eles.";
        Softy: "int (a, b);\nread(a, b);"
            => "int a, b;\nread(a, b);"
    }

    MisplacedBracket = "E0255" {
        title: "a parenthesis or a brace that closes too soon", "um parêntese ou uma chave que fecha cedo demais";
        message: "this `{here}` seems to close too soon",
            "parece que este `{here}` fecha cedo demais";
        fix: "what follows it belongs inside the parentheses",
            "o que vem depois dele fica dentro dos parênteses";
        lesson: "All that a statement prints, reads or tests goes between its parentheses. The statement cannot go on after them.",
            "Tudo o que um comando mostra, lê ou testa fica entre os parênteses dele. O comando não continua depois deles.";
        Softy: "int n = 1;\nprint(\"%d\"), n;"
            => "int n = 1;\nprint(\"%d\", n);"
    }
}
