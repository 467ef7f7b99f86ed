//! Types, arrays, arguments and formats.

entries! {
    Mismatch(wanted, found) = "E0401" {
        title: "a value of the wrong type", "um valor do tipo errado";
        message: "{wanted} is needed here, but this value is {found}",
            "aqui vai {wanted}, mas este valor é {found}";
        related: "`{there}` is declared here as {wanted}",
            "`{there}` foi declarado aqui como {wanted}";
        help: "write a value of type {wanted} here, or change the type that a variable here is declared with",
            "escreva aqui um valor do tipo {wanted}, ou mude o tipo com que a variável foi declarada";
        fix: "write it like this", "escreva assim";
        lesson: "Each variable, parameter and result has one type, and takes values of that type. `1` is an integer; `1.0` is not.",
            "Cada variável, parâmetro e resultado tem um tipo e recebe valores desse tipo. `1` é inteiro; `1.0` não é.";
        Softy: "float half = 25;"
            => "float half = 25.0;\nprint(\"%f\", half);"
    }

    BadOperands(operator, left, right) = "E0402" {
        title: "operands that an operator does not take", "operandos que o operador não aceita";
        message: "`{operator}` cannot combine {left} and {right}",
            "`{operator}` não pode combinar {left} e {right}";
        help: "change one of the two values, or the type that its variable is declared with",
            "mude um dos dois valores, ou o tipo com que a variável foi declarada";
        fix: "write it like this", "escreva assim";
        lesson: "Each operator takes certain types, usually the same on both sides. Softy joins text with `::`.",
            "Cada operador aceita certos tipos, em geral iguais dos dois lados. Softy junta textos com `::`.";
        Softy: "print(\"%s\", \"a\" + \"b\");"
            => "print(\"%s\", \"a\" :: \"b\");"
    }

    BadOperand(operator, found) = "E0403" {
        title: "an operand that a prefix does not take", "um operando que o prefixo não aceita";
        message: "`{operator}` cannot be applied to {found}",
            "`{operator}` não se aplica a {found}";
        lesson: "A minus sign takes a number, and a negation takes true or false.",
            "O sinal de menos pede um número, e a negação pede verdadeiro ou falso.";
        Softy: "print(\"%b\", !0);"
            => "print(\"%b\", !false);"
    }

    NotACondition(wanted, found) = "E0404" {
        title: "a condition that is not true or false", "uma condição que não é verdadeiro ou falso";
        message: "a condition must be {wanted}, but `{here}` is {found}",
            "uma condição precisa ser {wanted}, mas `{here}` é {found}";
        lesson: "Unlike in C, a number does not count as true or false. Write the comparison.",
            "Ao contrário de C, um número não vale como verdadeiro ou falso. Escreva a comparação.";
        Softy: "int n;\nif (n) { }"
            => "int n;\nif (n != 0) { }"
    }

    ArgumentCount(name, wanted, found) = "E0405" {
        title: "the wrong number of arguments", "o número errado de argumentos";
        message: "`{name}` takes {wanted} {wanted:argument|arguments}, but this call gives {found}",
            "`{name}` recebe {wanted} {wanted:argumento|argumentos}, mas esta chamada passa {found}";
        related: "declared here",
            "declarado aqui";
        lesson: "A call gives one argument for each parameter, in order.",
            "A chamada passa um argumento para cada parâmetro, na ordem.";
        Softy: "proc show(int n) { }\nfun int main() { show(); }"
            => "proc show(int n) { }\nfun int main() { show(1); }"
    }

    NoValue(name) = "E0406" {
        title: "a procedure used as a value", "um procedimento usado como valor";
        message: "`{name}` returns no value",
            "`{name}` não retorna valor";
        related: "declared here, without a result",
            "declarado aqui, sem resultado";
        help: "call `{name}` on a line of its own; or give it a result type and a `{return}`",
            "chame `{name}` em uma linha só dela; ou dê à função um tipo de resultado e um `{return}`";
        lesson: "Call it as a statement, or give it a result type.",
            "Um procedimento é chamado sozinho, como um comando. Para devolver um valor, ele precisa de um tipo de resultado.";
        Softy: "proc one() { }\nfun int main() { return one(); }"
            => "fun int one() { return 1; }\nfun int main() { return one(); }"
    }

    DiscardedResult(name) = "E0407" {
        title: "a function called as a command", "uma função chamada como comando";
        message: "the result of `{name}` must be used",
            "o resultado de `{name}` precisa ser usado";
        related: "declared here, with a result",
            "declarada aqui, com resultado";
        help: "store it in a variable, or print it",
            "guarde o resultado em uma variável, ou mostre na tela";
        lesson: "Only a procedure call is a command. Assign a function's result, or write it.",
            "Só a chamada de procedimento é um comando. Guarde o resultado da função em uma variável, ou mostre na tela.";
        Grace: "def one(): int { return 1; }\ndef main(): int { one(); return 0; }"
            => "def one(): int { return 1; }\ndef main(): int { write one(); return 0; }"
    }

    ValueCount(wanted, found) = "E0408" {
        title: "the wrong number of values", "o número errado de valores";
        message: "this needs {wanted} {wanted:value|values}, but is given {found}",
            "aqui {wanted:vai|vão} {wanted} {wanted:valor|valores}, mas há {found}";
        related: "declared here",
            "declarado aqui";
        lesson: "Each target takes one value. A call with several results is the whole right side of an assignment, or of a `return`.",
            "Cada destino recebe um valor. Uma chamada com vários resultados é todo o lado direito de uma atribuição, ou de um `return`.";
        Tcnpl: "a, b is int\na, b = 1"
            => "a, b is int\na, b = 1, 1"
    }

    NotAPlace = "E0409" {
        title: "a store into something that is no variable", "uma atribuição a algo que não é variável";
        message: "`{here}` cannot receive a value: only a variable or an array's element can",
            "`{here}` não pode receber um valor: só uma variável ou um elemento de vetor pode";
        lesson: "A computed value has no place in memory to store into.",
            "Um valor calculado não tem lugar na memória onde guardar algo.";
        Softy: "int n;\nread(n + 1);"
            => "int n;\nread(n);"
    }

    ConstantChanged(name) = "E0410" {
        title: "a change to a constant", "uma alteração de constante";
        message: "`{name}` is a constant, and cannot change",
            "`{name}` é uma constante e não pode mudar";
        related: "declared constant here",
            "declarada constante aqui";
        help: "if it must change, declare it as a variable",
            "se o valor precisa mudar, declare uma variável";
        lesson: "A constant keeps its first value. If it must change, make it a variable.",
            "Uma constante mantém seu primeiro valor. Se o valor precisa mudar, use uma variável.";
        Softy: "const int n = 1;\nn = 2;"
            => "int n = 1;\nn = n + 1;"
    }

    ConstantWithoutValue(name) = "E0411" {
        title: "a constant without a value", "uma constante sem valor";
        message: "the constant `{name}` needs a value",
            "a constante `{name}` precisa de um valor";
        help: "give the value here, with `=`; one that comes later needs a variable",
            "dê o valor aqui, com `=`; um valor que só chega depois pede uma variável";
        lesson: "A constant cannot be assigned later, so its declaration gives the value.",
            "Uma constante não pode receber valor depois; por isso o valor vem na declaração.";
        Softy: "const int n;"
            => "const int n = 1;\nprint(\"%d\", n);"
    }

    ConstantArray = "E0412" {
        title: "a constant array", "um vetor constante";
        message: "an array cannot be constant",
            "um vetor não pode ser constante";
        help: "declare it as an ordinary array",
            "declare como um vetor comum";
        lesson: "An array is filled after its declaration, so it has to be a variable.",
            "Um vetor é preenchido após a declaração, então precisa ser variável.";
        Softy: "const int v[3];"
            => "int v[3];\nread(v);"
    }

    NotAnArray(name, found) = "E0413" {
        title: "something that is not an array", "algo que não é um vetor";
        message: "`{name}` is {found}, not an array",
            "`{name}` é {found}, não um vetor";
        related: "declared here",
            "declarado aqui";
        help: "if `{name}` should be an array, give it a size where it is declared, as in `{name}[10]`",
            "se era para ser um vetor, dê um tamanho a `{name}` na declaração, como em `{name}[10]`";
        lesson: "Only an array has elements and a length. A string is one value, and cannot be indexed.",
            "Só um vetor tem elementos e tamanho. Uma string é um valor único e não pode ser indexada.";
        Softy: "int n;\nn[0] = 1;"
            => "int v[1];\nread(v[0]);"
    }

    WholeArray(name) = "E0414" {
        title: "an array used whole", "um vetor usado por inteiro";
        message: "the array `{name}` cannot be used whole here",
            "o vetor `{name}` não pode ser usado por inteiro aqui";
        help: "work on one element at a time, in a loop",
            "trabalhe com um elemento de cada vez, em um laço";
        lesson: "An array is not a single value here. Index it to reach each element.",
            "Aqui um vetor não é um valor único. Use um índice para chegar a cada elemento.";
        Softy: "int v[2], w[2];\nv = w;"
            => "int v[2], w[2];\nfor (int i : (0, length(v))) { v[i] = w[i]; }"
    }

    NoArrayLiterals = "E0415" {
        title: "a list of values in braces", "uma lista de valores entre chaves";
        message: "{lang} does not take a list in braces here",
            "{lang} não aceita uma lista entre chaves aqui";
        help: "assign each element, as in `v[0] = 1`",
            "atribua cada elemento, como em `v[0] = 1`";
        lesson: "An array starts with every element at its default, and is filled one element at a time.",
            "Um vetor começa com todos os elementos no valor padrão e é preenchido um elemento por vez.";
        Softy: "int v[2] = {1, 2};"
            => "int v[2];\nv[0] = 1, v[1] = 2;\nprint(\"%d\", v);"
    }

    EmptyArrayLiteral = "E0416" {
        title: "an empty array literal", "um vetor literal vazio";
        message: "an array literal needs at least one element",
            "um vetor literal precisa de ao menos um elemento";
        help: "write the values between the braces; or leave the braces out, and give the array a size",
            "escreva os valores entre as chaves; ou tire as chaves e dê um tamanho ao vetor";
        lesson: "A literal takes its type from its first element. An array declared without a size starts empty.",
            "O literal tira seu tipo do primeiro elemento. Um vetor declarado sem tamanho começa vazio.";
        Tcnpl: "textOut({})"
            => "v is array[] of int\ntextOut(v)"
    }

    MissingSize(name) = "E0417" {
        title: "an array without a size", "um vetor sem tamanho";
        message: "the array `{name}` needs a size between its brackets",
            "o vetor `{name}` precisa de um tamanho entre os colchetes";
        help: "write how many elements it holds, as in `{name}[10]`",
            "escreva quantos elementos ele guarda, como em `{name}[10]`";
        lesson: "Only a parameter may leave its size out, as it takes the argument's.",
            "Só um parâmetro pode omitir o tamanho, pois recebe o do argumento.";
        Softy: "int v[];"
            => "int v[3];\nread(v);"
    }

    SizeNotLiteral = "E0418" {
        title: "a size that is not a positive number", "um tamanho que não é um número positivo";
        message: "in {lang} an array's size is a positive whole number, written in digits",
            "em {lang} o tamanho de um vetor é um inteiro positivo, escrito em dígitos";
        lesson: "The size is fixed when the program is written. Declare room for the most that you need.",
            "O tamanho é fixado quando o programa é escrito. Reserve espaço para o máximo de que precisar.";
        Grace: "var n = 3, v[n]: int;"
            => "var v[3]: int;\nwrite v;"
    }

    InitialiserCount(found, most) = "E0419" {
        title: "too many or no initial values", "valores iniciais demais, ou nenhum";
        message: "this list has {found} {found:value|values}, and the array takes from 1 to {most}",
            "esta lista tem {found} {found:valor|valores}, e o vetor aceita de 1 a {most}";
        related: "the array's size",
            "o tamanho do vetor";
        lesson: "The values fill the array from its start. Elements left over get the default.",
            "Os valores preenchem o vetor desde o início. Os elementos restantes ficam com o valor padrão.";
        Grace: "var v[2] = {1, 2, 3}: int;"
            => "var v[3] = {1, 2, 3}: int;\nwrite v;"
    }

    LengthMismatch(found, wanted) = "E0420" {
        title: "arrays of different lengths", "vetores de tamanhos diferentes";
        message: "an array of {found} {found:element|elements} cannot be copied into one of {wanted}",
            "um vetor de {found} {found:elemento|elementos} não pode ser copiado para um de {wanted}";
        related: "declared here",
            "declarado aqui";
        lesson: "Assigning an array copies every element, so both must have the same length.",
            "Atribuir um vetor copia todos os elementos; por isso os dois precisam ter o mesmo tamanho.";
        Hi: "int a[2], b[3];\na = b;"
            => "int a[3], b[3];\na = b;\nprint(a[0]);"
    }

    IndexedResult = "E0421" {
        title: "an index on a computed array", "um índice em um vetor calculado";
        message: "only an array variable can be indexed",
            "só uma variável vetor pode ser indexada";
        help: "store the array in a variable first, and index that",
            "guarde antes o vetor em uma variável, e use o índice nela";
        lesson: "Store the array in a variable first, and index that.",
            "Guarde primeiro o vetor em uma variável e use o índice nela.";
        Hi: "int[] pair() { int v[2]; return v; }\nmain() { print(pair()[0]); }"
            => "int[] pair() { int v[2]; return v; }\nmain() { int v[2] = pair(); print(v[0]); }"
    }

    BadConversion(found, wanted) = "E0422" {
        title: "an impossible conversion", "uma conversão impossível";
        message: "{found} cannot be converted to {wanted}",
            "{found} não pode ser convertido em {wanted}";
        lesson: "Not every pair of types converts. Going through an integer often works.",
            "Nem todo par de tipos tem conversão. Passar por um inteiro costuma funcionar.";
        Tcnpl: "textOut(65.0 as char)"
            => "textOut(65.0 as int as char)"
    }

    CounterType(wanted, found) = "E0423" {
        title: "a counter of the wrong type", "um contador do tipo errado";
        message: "a loop's counter must be {wanted}, not {found}",
            "o contador de um laço precisa ser {wanted}, não {found}";
        help: "declare the counter as {wanted}; to step through other values, use a loop with a condition, and change the variable in its body",
            "declare o contador como {wanted}; para passar por outros valores, use um laço com condição e mude a variável dentro dele";
        lesson: "This loop counts with one type. For other values, use a loop with a condition.",
            "Este laço conta com um só tipo. Para outros valores, use um laço com condição.";
        Softy: "for (float x : (0.0, 1.0)) { }"
            => "float x;\nwhile (x < 1.0) { x = x + 0.25; }"
    }

    FormatNotLiteral = "E0424" {
        title: "a format that is not a literal", "um formato que não é literal";
        message: "the first argument must be a format, written between double quotes",
            "o primeiro argumento precisa ser um formato, escrito entre aspas duplas";
        help: "write the text first, with a `%` code for each value, and then the values, with commas between them",
            "escreva primeiro o texto, com um código `%` para cada valor, e depois os valores, separados por vírgula";
        fix: "write it like this", "escreva assim";
        lesson: "The format is checked against the values when the program is translated, so it is written in place.",
            "O formato é conferido com os valores durante a tradução; por isso é escrito no próprio lugar.";
        Softy: "int n;\nprint(n);"
            => "int n;\nprint(\"%d\", n);"
    }

    BadDirective(directive, valid) = "E0425" {
        title: "a `%` code that does not exist", "um código `%` que não existe";
        message: "`{directive}` is not valid in this format",
            "`{directive}` não é válido neste formato";
        help: "the codes that a format can have are {valid}",
            "os códigos que um formato aceita são {valid}";
        fix: "to print a percent sign, write `%%`",
            "para mostrar o sinal de porcentagem, escreva `%%`";
        lesson: "A `%` marks the place of a value, and what follows it names the value's type.",
            "O `%` marca o lugar de um valor, e o que vem depois indica o tipo dele.";
        Softy: "print(\"50%\");"
            => "print(\"50%%\");"
    }

    FormatCount(places, values) = "E0426" {
        title: "a format and values that do not pair up", "formato e valores que não se correspondem";
        message: "the text has {places} `%` {places:code|codes} for values, but is given {values}",
            "o texto tem {places} {places:código|códigos} `%` para valores, mas recebe {values}";
        related: "the text has no `%` code to show `{there}`",
            "o texto não tem um código `%` para mostrar `{there}`";
        help: "put one code in the text for each value, where the value should appear",
            "ponha no texto um código para cada valor, no lugar onde ele deve aparecer";
        lesson: "Each code, such as `%d`, shows one value, in order.",
            "Cada código, como `%d`, mostra um valor, na ordem.";
        Softy: "print(\"sum: \", 3);"
            => "print(\"sum: %d\", 3);"
    }

    FormatMismatch(directive, wanted, found) = "E0427" {
        title: "a value unlike its `%` code", "um valor que não combina com o código `%`";
        message: "`{directive}` shows {wanted}, but `{here}` is {found}",
            "`{directive}` mostra {wanted}, mas `{here}` é {found}";
        related: "this is its code",
            "este é o código dele";
        lesson: "Each type has its own code. In Softy: `%d` int, `%f` float, `%c` char, `%s` string, `%b` bool.",
            "Cada tipo tem seu código. Em Softy: `%d` int, `%f` float, `%c` char, `%s` string, `%b` bool.";
        Softy: "print(\"%d\", 1.5);"
            => "print(\"%f\", 1.5);"
    }

    ArgumentOrder(first, second) = "E0428" {
        title: "values in the wrong order", "valores na ordem errada";
        message: "`{first}` and `{second}` seem to be in the wrong order",
            "parece que `{first}` e `{second}` estão na ordem errada";
        fix: "each has the type that is wanted in the other's place, so swap them",
            "cada um tem o tipo esperado no lugar do outro; troque os dois";
        lesson: "Values are matched by position, never by name: the first goes to the first parameter, or to the first `%` of a format, and so on.",
            "Os valores são ligados pela posição, e não pelo nome: o primeiro vai para o primeiro parâmetro, ou para o primeiro `%` do formato, e assim por diante.";
        Softy: "print(\"%s is %d\", 20, \"Ana\");"
            => "print(\"%s is %d\", \"Ana\", 20);"
    }
}
