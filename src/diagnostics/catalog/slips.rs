//! Slips of one token, which the repair search finds.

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
        lesson: "The statement can be read once this is removed. If you did mean it, then something is missing next to it.",
            "O comando pode ser lido se isto for apagado. Se você queria mesmo escrevê-lo, então falta algo ao lado dele.";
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
}
