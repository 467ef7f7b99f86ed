//! Characters, literals, names and comments.

entries! {
    StrayCharacter(character) = "E0101" {
        title: "a character that has no use", "um caractere sem uso";
        message: "the character {character} has no use in {lang}",
            "o caractere {character} não tem uso em {lang}";
        help: "remove it; it can stand only between quotes or in a comment",
            "apague; ele só pode aparecer entre aspas ou em um comentário";
        lesson: "Outside strings and comments, a program holds only names, numbers and the language's own symbols.",
            "Fora de textos e comentários, um programa só contém nomes, números e os símbolos da linguagem.";
        Softy: "int price = $5;"
            => "int price = 5;\nprint(\"$%d\", price);"
    }

    UnclosedText(quote) = "E0102" {
        title: "a string or character that is not closed", "um texto ou caractere não fechado";
        message: "this line ends before the closing {quote}",
            "a linha termina antes do {quote} de fechamento";
        help: "close the text on this same line. For a line break in what is printed, write `\\n` inside it",
            "feche o texto nesta mesma linha. Para quebrar a linha na tela, escreva `\\n` dentro dele";
        fix: "close it here",
            "feche o texto aqui";
        lesson: "A string ends on the line where it starts. To print a line break, write `\\n` inside it.",
            "Um texto termina na linha em que começa. Para imprimir uma quebra de linha, escreva `\\n` dentro dele.";
        Softy: "print(\"hello);"
            => "print(\"hello\");"
    }

    UnclosedComment(close) = "E0103" {
        title: "a comment that is not closed", "um comentário não fechado";
        message: "this comment is never closed with `{close}`",
            "este comentário nunca é fechado com `{close}`";
        help: "write `{close}` where the comment ends",
            "escreva `{close}` onde o comentário termina";
        lesson: "Everything after the opening mark is comment until the closing mark, even the rest of the file.",
            "Tudo após a marca de abertura é comentário até a marca de fechamento, mesmo o resto do arquivo.";
        Cida: "{- greet\nshow(\"hi\")."
            => "{- greet -}\nshow(\"hi\")."
    }

    BadEscape(escape) = "E0104" {
        title: "an unknown escape", "um escape desconhecido";
        message: "`{escape}` is not a known escape",
            "`{escape}` não é um escape conhecido";
        help: "to print a backslash, write `\\\\`; a line break is `\\n`",
            "para mostrar uma barra invertida, escreva `\\\\`; a quebra de linha é `\\n`";
        fix: "to print a backslash, write `\\\\`",
            "para mostrar uma barra invertida, escreva `\\\\`";
        lesson: "A backslash starts one of `\\n \\t \\r \\a \\b \\f \\v \\\\ \\' \\\" \\? \\0`. There are no octal escapes.",
            "A barra invertida inicia um destes: `\\n \\t \\r \\a \\b \\f \\v \\\\ \\' \\\" \\? \\0`. Não há escapes octais.";
        Softy: "print(\"C:\\docs\");"
            => "print(\"C:\\\\docs\");"
    }

    BadCharacter(reason) = "E0105" {
        title: "text in single quotes", "texto entre aspas simples";
        message: "single quotes cannot hold this: {reason}",
            "aspas simples não servem aqui: {reason}";
        fix: "one character goes between single quotes, and a text between double ones",
            "um caractere fica entre aspas simples, e um texto entre aspas duplas";
        lesson: "Single quotes hold one ASCII character. Longer or accented text is a string, in double quotes.",
            "Aspas simples guardam um caractere ASCII. Texto mais longo ou acentuado é uma string, entre aspas duplas.";
        Softy: "print('hello');"
            => "print(\"hello\");"
    }

    BadNumber(written, reason) = "E0106" {
        title: "a badly formed number", "um número malformado";
        message: "`{written}` is not a number: {reason}",
            "`{written}` não é um número: {reason}";
        lesson: "A whole number is decimal digits. A fraction has a point with digits on both sides.",
            "Um número inteiro tem só dígitos decimais. Uma fração tem um ponto com dígitos dos dois lados.";
        Softy: "print(\"%f\", .5);"
            => "print(\"%f\", 0.5);"
    }

    IntegerTooLarge(smallest, largest) = "E0107" {
        title: "an integer too large", "um inteiro grande demais";
        message: "this number does not fit in an integer",
            "este número não cabe em um inteiro";
        help: "integers go from {smallest} to {largest}. Keep a larger amount in a floating-point variable, and a phone number or a code in a text",
            "os inteiros vão de {smallest} a {largest}. Guarde um valor maior em uma variável real, e um telefone ou um código em um texto";
        lesson: "An integer has a fixed number of bits. A floating-point number goes much further, with less precision.",
            "Um inteiro tem um número fixo de bits. Um número de ponto flutuante vai muito além, com menos precisão.";
        Softy: "print(\"%d\", 8000000000);"
            => "print(\"%f\", 8000000000.0);"
    }

    FloatTooLarge = "E0108" {
        title: "a floating-point number too large", "um número de ponto flutuante grande demais";
        message: "this number is too large, even for floating point",
            "este número é grande demais, mesmo para ponto flutuante";
        lesson: "The largest floating-point number is about 1.8 times 10 to the 308.",
            "O maior número de ponto flutuante é cerca de 1,8 vezes 10 elevado a 308.";
        Softy: "print(\"%f\", 200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000.0);"
            => "print(\"%f\", 2.0 * 10.0 ^ 300.0);"
    }

    AccentedName(name) = "E0109" {
        title: "a name with an accent", "um nome com acento";
        message: "`{name}` has an accent or a cedilla, which only texts and comments can have",
            "`{name}` tem acento ou cedilha, e isso só vale em textos e comentários";
        help: "write the name with plain letters, and the same way everywhere",
            "escreva o nome sem acento nem cedilha, e do mesmo jeito em todo lugar";
        fix: "write it like this", "escreva assim";
        lesson: "Names use the letters A to Z only. Strings and comments may hold any text.",
            "Nomes usam apenas as letras de A a Z. Textos e comentários aceitam qualquer caractere.";
        Softy: "int média;\nread(média);"
            => "int media;\nread(media);"
    }

    NameTooLong(length, longest) = "E0110" {
        title: "a name too long", "um nome longo demais";
        message: "this name has {length} characters, and {lang} allows {longest}",
            "este nome tem {length} caracteres, e {lang} permite {longest}";
        lesson: "The language limits the length of a name. Pick a shorter one, and say the rest in a comment.",
            "A linguagem limita o tamanho de um nome. Escolha um mais curto e diga o resto em um comentário.";
        Softy: "int number_of_students_in_the_classroom;"
            => "int students;\nread(students);"
    }

    NameForm(name, rule) = "E0111" {
        title: "a name of the wrong form", "um nome de forma inválida";
        message: "`{name}` cannot be a name: in {lang} a name {rule}",
            "`{name}` não pode ser um nome: em {lang} um nome {rule}";
        lesson: "Each language has its own rule for the characters of a name.",
            "Cada linguagem tem sua própria regra para os caracteres de um nome.";
        Hi: "int Total = 1;\nprint(Total);"
            => "int total = 1;\nprint(total);"
    }

    Typographic(found, own) = "E0112" {
        title: "a typographic symbol", "um símbolo tipográfico";
        message: "`{found}` is a typographic symbol; a program needs the plain `{own}`",
            "`{found}` é um símbolo tipográfico; o programa precisa do `{own}` simples";
        lesson: "Word processors and PDF files swap quotes and minus signs for prettier ones. Type them again in a plain text editor.",
            "Editores de documentos e arquivos PDF trocam aspas e sinais de menos por versões enfeitadas. Digite esses sinais de novo em um editor de texto simples.";
        Softy: "print(“hello”);"
            => "print(\"hello\");"
    }

    ForeignComment(own) = "E0113" {
        title: "another language's comment", "um comentário de outra linguagem";
        message: "in {lang} a comment starts with `{own}` and runs to the end of the line",
            "em {lang} um comentário começa com `{own}` e vai até o fim da linha";
        lesson: "Languages mark comments differently. For several lines, mark each one.",
            "Cada linguagem marca comentários de um jeito. Para várias linhas, marque cada uma.";
        Softy: "/* greet */\nprint(\"hello\");"
            => "// greet\nprint(\"hello\");"
    }

    Directive(directive) = "E0114" {
        title: "a C preprocessor line", "uma linha do pré-processador de C";
        message: "`{directive}` belongs to C; {lang} has no such lines",
            "`{directive}` é de C; {lang} não tem linhas assim";
        fix: "remove the line",
            "apague a linha";
        lesson: "Input and output are part of the language, so there is nothing to include.",
            "Entrada e saída fazem parte da linguagem; não há nada a incluir.";
        Softy: "#include <stdio.h>\nfun int main() {\n    print(\"hello\");\n}"
            => "print(\"hello\");"
    }

    DecimalComma = "E0115" {
        title: "a decimal comma", "uma vírgula decimal";
        message: "in a program, decimals follow a point, not a comma",
            "em um programa, as casas decimais vêm após um ponto, não uma vírgula";
        lesson: "In source code a comma separates things, so a number takes a point. A running program's input accepts both.",
            "No código a vírgula separa coisas, por isso o número leva ponto. A entrada do programa em execução aceita os dois.";
        Softy: "float pi = 3,14;"
            => "float pi = 3.14;\nprint(\"%f\", pi);"
    }
}
