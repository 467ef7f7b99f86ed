//! The shape of statements and expressions, and habits from other languages.

entries! {
    Expected(wanted, found) = "E0201" {
        title: "something unexpected", "algo inesperado";
        message: "{wanted} should come here, not {found}",
            "aqui deveria vir {wanted}, e não {found}";
        help: "something is missing or left over at the mark, or just before it: compare this line with a similar one that works",
            "falta ou sobra algo na marca, ou logo antes dela: compare esta linha com uma parecida que funciona";
        fix: "write it like this", "escreva assim";
        lesson: "The statement does not have the form that the language asks for. The slip is at the mark or just before it.",
            "O comando não tem a forma que a linguagem pede. O engano está na marca ou logo antes dela.";
        Softy: "print(\"%d\", 2 * );"
            => "print(\"%d\", 2 * 3);"
    }

    MissingTerminator(terminator) = "E0202" {
        title: "a statement that is not ended", "um comando sem terminador";
        message: "missing `{terminator}` at the end of this statement",
            "falta `{terminator}` no fim deste comando";
        fix: "add the `{terminator}` here",
            "coloque o `{terminator}` aqui";
        lesson: "A line break does not end a statement: its terminator does.",
            "A quebra de linha não encerra um comando: quem encerra é o terminador.";
        Softy: "print(\"a\")\nprint(\"b\");"
            => "print(\"a\");\nprint(\"b\");"
    }

    UnclosedBlock(open, close) = "E0203" {
        title: "a block that is not closed", "um bloco não fechado";
        message: "this `{open}` is never closed",
            "este `{open}` nunca é fechado";
        related: "going by the indentation, the block ends here",
            "pela indentação, o bloco termina aqui";
        help: "every `{open}` needs its `{close}`: indent each block, and see which one has no end",
            "cada `{open}` precisa do seu `{close}`: ajuste o recuo de cada bloco e veja qual ficou sem fechar";
        fix: "close it with `{close}`",
            "coloque o `{close}` que fecha o bloco";
        lesson: "Every block that opens must close. Indenting each block makes the pairs easy to see.",
            "Todo bloco aberto precisa ser fechado. Indentar cada bloco deixa os pares fáceis de ver.";
        Softy: "if (true) {\n    print(\"a\");\nprint(\"b\");"
            => "if (true) {\n    print(\"a\");\n}\nprint(\"b\");"
    }

    StrayClose(close, open) = "E0204" {
        title: "a closing with nothing to close", "um fechamento sem abertura";
        message: "this `{close}` has no `{open}` to close",
            "este `{close}` não tem um `{open}` para fechar";
        help: "either this `{close}` is left over, or a line above lacks its `{open}`",
            "ou este `{close}` está sobrando, ou falta um `{open}` em alguma linha acima";
        fix: "remove the `{close}`",
            "apague o `{close}`";
        lesson: "There are more closings than openings. Either this one is extra, or an opening is missing above.",
            "Há mais fechamentos que aberturas. Ou este sobra, ou falta uma abertura acima.";
        Softy: "print(\"a\");\n}"
            => "print(\"a\");"
    }

    MissingOpen(open, close) = "E0205" {
        title: "a block that is not opened", "um bloco não aberto";
        message: "missing `{open}` at the start of this block",
            "falta `{open}` no início deste bloco";
        related: "this `{close}` closes the block",
            "este `{close}` fecha o bloco";
        lesson: "A block that closes must also open, right after its head.",
            "Um bloco que fecha também precisa abrir, logo após o cabeçalho.";
        Softy: "if (true)\n    print(\"a\");\n}"
            => "if (true) {\n    print(\"a\");\n}"
    }

    MissingBraces = "E0206" {
        title: "a body without braces", "um corpo sem chaves";
        message: "in {lang} this body goes between `{` and `}`",
            "em {lang} este corpo fica entre `{` e `}`";
        lesson: "Braces are required even around one statement. Neither a colon nor indentation makes a block.",
            "As chaves são obrigatórias mesmo para um só comando. Nem dois-pontos nem indentação formam um bloco.";
        Softy: "if (true) print(\"a\");"
            => "if (true) { print(\"a\"); }"
    }

    UnclosedBracket(close, found) = "E0207" {
        title: "a bracket that is not closed", "um parêntese ou colchete não fechado";
        message: "`{close}` is missing before {found}",
            "falta `{close}` antes de {found}";
        related: "this `{there}` is still open",
            "este `{there}` ficou aberto";
        lesson: "Each `(` and `[` needs its partner. If it has one, a comma or an operator may be missing inside.",
            "Cada `(` e `[` precisa do seu par. Se já tem, pode faltar uma vírgula ou um operador lá dentro.";
        Softy: "print(\"%d\", (1 + 2);"
            => "print(\"%d\", (1 + 2));"
    }

    ReservedWord(word) = "E0208" {
        title: "a reserved word as a name", "uma palavra reservada como nome";
        message: "`{word}` is a reserved word in {lang}, so it cannot be a name",
            "`{word}` é palavra reservada em {lang} e não pode ser um nome";
        help: "give it another name, here and wherever it is used",
            "escolha outro nome, aqui e onde mais ele aparecer";
        lesson: "The language keeps some words for itself. Pick another name.",
            "A linguagem guarda algumas palavras para si. Escolha outro nome.";
        Softy: "int length = 3;"
            => "int size = 3;\nprint(\"%d\", size);"
    }

    ForeignWord(found, own) = "E0209" {
        title: "a word or symbol of another language", "uma palavra ou símbolo de outra linguagem";
        message: "in {lang}, write `{own}` instead of `{found}`",
            "em {lang}, use `{own}` no lugar de `{found}`";
        lesson: "The idea is right, but this language spells it differently. Upper and lower case count.",
            "A ideia está certa, mas esta linguagem a escreve de outro jeito. Maiúsculas e minúsculas contam.";
        Softy: "if (false) {\n} else if (true) {\n}"
            => "if (false) {\n} ceif (true) {\n}"
    }

    ChainedComparison = "E0210" {
        title: "comparisons in a chain", "comparações encadeadas";
        message: "comparisons cannot be chained",
            "comparações não podem ser encadeadas";
        related: "the first comparison",
            "a primeira comparação";
        fix: "compare twice",
            "compare duas vezes";
        lesson: "A comparison takes two values and gives true or false. To test a range, join two comparisons.",
            "Uma comparação recebe dois valores e dá verdadeiro ou falso. Para testar um intervalo, junte duas comparações.";
        Softy: "int n = 5;\nprint(\"%b\", 0 < n < 9);"
            => "int n = 5;\nprint(\"%b\", 0 < n && n < 9);"
    }

    AssignmentInCondition(found) = "E0211" {
        title: "an assignment as a condition", "uma atribuição como condição";
        message: "`{found}` does not compare; a condition compares with `==`",
            "`{found}` não compara; uma condição compara com `==`";
        lesson: "An assignment is a statement and has no value. Two equals signs ask whether values are equal.",
            "A atribuição é um comando e não tem valor. Dois sinais de igual perguntam se os valores são iguais.";
        Softy: "int n;\nif (n = 1) { }"
            => "int n;\nif (n == 1) { }"
    }

    AssignmentSpelling(found, own) = "E0212" {
        title: "the wrong assignment symbol", "o símbolo de atribuição errado";
        message: "to store a value in {lang}, write `{own}` instead of `{found}`",
            "para guardar um valor em {lang}, use `{own}` no lugar de `{found}`";
        lesson: "A statement that starts with a variable stores into it, with the language's own symbol.",
            "Um comando que começa com uma variável guarda um valor nela, com o símbolo da própria linguagem.";
        Softy: "int n;\nn <- 1;"
            => "int n;\nn = 1;\nprint(\"%d\", n);"
    }

    CompoundAssignment(operator) = "E0213" {
        title: "a short form of assignment", "uma forma abreviada de atribuição";
        message: "{lang} has no `{operator}`",
            "{lang} não tem `{operator}`";
        fix: "write the assignment in full",
            "escreva a atribuição completa";
        lesson: "`++`, `--`, `+=` and their kin are C's abbreviations. The long form does the same.",
            "`++`, `--`, `+=` e afins são abreviações de C. A forma longa faz o mesmo.";
        Softy: "int n;\nn++;"
            => "int n;\nn = n + 1;"
    }

    ChangeInExpression(operator) = "E0214" {
        title: "an assignment inside an expression", "uma atribuição dentro de uma expressão";
        message: "`{operator}` cannot change a variable in the middle of an expression",
            "`{operator}` não pode alterar uma variável no meio de uma expressão";
        help: "change the variable in a statement of its own",
            "altere a variável em um comando separado";
        lesson: "An expression computes a value. Storing one takes a statement.",
            "Uma expressão calcula um valor. Para guardar esse valor é preciso um comando.";
        Softy: "int n;\nprint(\"%d\", n++);"
            => "int n;\nprint(\"%d\", n);\nn = n + 1;"
    }

    ForeignFor = "E0215" {
        title: "another language's `for`", "o `for` de outra linguagem";
        message: "a `for` in {lang} is written `for (int i : (first, end, step))`",
            "em {lang} o `for` se escreve `for (int i : (início, fim, passo))`";
        lesson: "The counter runs from the first value up to the end, which is left out. The step may be omitted, and is then 1.",
            "O contador vai do início até o fim, que fica de fora. O passo pode ser omitido, e então vale 1.";
        Softy: "for (int i = 0; i < 3; i++) { }"
            => "for (int i : (0, 3)) { }"
    }

    NoJump(word) = "E0216" {
        title: "`break` or `continue`", "`break` ou `continue`";
        message: "{lang} has no `{word}`",
            "{lang} não tem `{word}`";
        help: "to stop, put the reason in the loop's condition; to skip the rest of a pass, put that rest under a condition, with `{if}`",
            "para parar, ponha o motivo na condição do laço; para pular o resto de uma volta, ponha esse resto dentro de um `{if}`";
        lesson: "There are no jumps. A loop ends by its condition, which can test a variable that the body sets.",
            "Não há desvios. Um laço termina pela sua condição, que pode testar uma variável alterada no corpo.";
        Softy: "while (true) {\n    break;\n}"
            => "bool done;\nwhile (!done) {\n    done = true;\n}"
    }

    BracketsBeforeName = "E0217" {
        title: "brackets before an array's name", "colchetes antes do nome do vetor";
        message: "in {lang} the brackets come after the name",
            "em {lang} os colchetes vêm depois do nome";
        lesson: "An array is declared as its element type, its name, and its size in brackets.",
            "Um vetor é declarado com o tipo do elemento, o nome e o tamanho entre colchetes.";
        Softy: "int[3] v;"
            => "int v[3];\nread(v);"
    }

    OneDimension = "E0218" {
        title: "an array of arrays", "um vetor de vetores";
        message: "an array in {lang} has one dimension",
            "um vetor em {lang} tem uma só dimensão";
        help: "keep a table in one array, and index it with `row * columns + column`",
            "guarde a tabela em um só vetor e use o índice `linha * colunas + coluna`";
        lesson: "A table fits in one array, a row after another.",
            "Uma tabela cabe em um só vetor, uma linha após a outra.";
        Softy: "int m[2][3];"
            => "int m[2 * 3];\nprint(\"%d\", m[1 * 3 + 2]);"
    }

    NoCasts = "E0219" {
        title: "a cast", "uma conversão de tipo";
        message: "{lang} has no casts",
            "{lang} não tem conversão explícita de tipos";
        help: "give the value the type you need from the start",
            "dê ao valor o tipo desejado desde o início";
        lesson: "A value keeps its type. For a division with decimals, use floating-point variables throughout.",
            "Um valor mantém seu tipo. Para uma divisão com casas decimais, use variáveis de ponto flutuante do começo ao fim.";
        Softy: "int n = 7;\nprint(\"%f\", (float) n / 2.0);"
            => "float n = 7.0;\nprint(\"%f\", n / 2.0);"
    }

    NoPointers(symbol) = "E0220" {
        title: "a pointer or an address", "um ponteiro ou endereço";
        message: "{lang} has no pointers, so it needs no `{symbol}` here",
            "{lang} não tem ponteiros e não precisa de `{symbol}` aqui";
        fix: "remove the `{symbol}`",
            "apague o `{symbol}`";
        lesson: "C needs an address to change a caller's variable. Here the variable's name is enough.",
            "C precisa de um endereço para alterar a variável de quem chama. Aqui basta o nome da variável.";
        Softy: "int n;\nread(&n);"
            => "int n;\nread(n);"
    }

    MissingOperator(operator) = "E0221" {
        title: "an operator that the language lacks", "um operador que a linguagem não tem";
        message: "{lang} has no `{operator}` operator",
            "{lang} não tem o operador `{operator}`";
        lesson: "Say the same with the statements and operators that the language has.",
            "Diga o mesmo com os comandos e operadores que a linguagem tem.";
        Softy: "print(\"%d\", true ? 1 : 2);"
            => "if (true) { print(\"1\"); } else { print(\"2\"); }"
    }

    NoRemainder(operator) = "E0222" {
        title: "the remainder operator", "o operador de resto";
        message: "{lang} has no `{operator}` operator",
            "{lang} não tem o operador `{operator}`";
        help: "the remainder of `a` by `b` is `a - a / b * b`",
            "o resto de `a` por `b` é `a - a / b * b`";
        fix: "get the remainder from the division",
            "obtenha o resto a partir da divisão";
        lesson: "Integer division drops the remainder, so `a - a / b * b` gives it back.",
            "A divisão inteira descarta o resto; por isso `a - a / b * b` o recupera.";
        Softy: "print(\"%d\", 7 % 2);"
            => "print(\"%d\", 7 - 7 / 2 * 2);"
    }

    NeedlessTerminator(terminator) = "E0223" {
        title: "a terminator where none belongs", "um terminador fora de lugar";
        message: "this `{terminator}` does not belong here",
            "este `{terminator}` está sobrando";
        fix: "remove the `{terminator}`",
            "apague o `{terminator}`";
        lesson: "There is no empty statement, and no terminator comes between a head and its block.",
            "Não existe comando vazio, e não há terminador entre um cabeçalho e seu bloco.";
        Softy: "if (true); { }"
            => "if (true) { }"
    }

    MissingParentheses = "E0224" {
        title: "a condition without parentheses", "uma condição sem parênteses";
        message: "a condition goes between parentheses",
            "a condição fica entre parênteses";
        lesson: "The parentheses show where the condition ends and the body starts.",
            "Os parênteses mostram onde termina a condição e começa o corpo.";
        Softy: "if 1 < 2 { }"
            => "if (1 < 2) { }"
    }

    BareBlock = "E0225" {
        title: "a block on its own", "um bloco solto";
        message: "in {lang} a block belongs to a function, a condition or a loop",
            "em {lang} um bloco pertence a uma função, uma condição ou um laço";
        help: "write the condition or the loop that these braces belong to before them; if there is none, remove them",
            "escreva antes das chaves a condição ou o laço a que elas pertencem; se não houver, apague as chaves";
        fix: "write it like this", "escreva assim";
        lesson: "Braces cannot stand alone. Remove them, or give them a head.",
            "Chaves não ficam sozinhas. Apague as chaves, ou escreva antes delas a condição ou o laço.";
        Softy: "{ print(\"a\"); }"
            => "print(\"a\");"
    }

    ElseWithoutIf(word) = "E0226" {
        title: "an `else` without its `if`", "um `else` sem o seu `if`";
        message: "this `{word}` does not follow a condition's block",
            "este `{word}` não vem logo após o bloco de uma condição";
        help: "put all that belongs to the `{if}` inside its block, with nothing between the block's end and `{word}`. The `{else}` with no condition comes last",
            "ponha dentro do bloco do `{if}` tudo o que pertence a ele, sem nada entre o fim do bloco e o `{word}`. O `{else}` sem condição vem por último";
        lesson: "Nothing may come between one branch's block and the next branch, and the branch without a condition is the last.",
            "Nada pode ficar entre o bloco de um ramo e o ramo seguinte, e o ramo sem condição é o último.";
        Softy: "if (true) { }\nprint(\"a\");\nelse { }"
            => "if (true) {\n    print(\"a\");\n} else { }"
    }

    UnusedValue = "E0227" {
        title: "a value as a statement", "um valor como comando";
        message: "this gives a value, but nothing is done with it",
            "isto dá um valor, mas nada é feito com ele";
        help: "store it in a variable, print it, or give it back with `{return}`",
            "guarde o valor em uma variável, mostre na tela, ou devolva com `{return}`";
        lesson: "A statement does something: it stores, prints, reads or calls. A value alone would be thrown away.",
            "Um comando faz algo: guarda, imprime, lê ou chama. Um valor sozinho seria jogado fora.";
        Softy: "int n;\nn + 1;"
            => "int n;\nn = n + 1;"
    }

    MissingFun = "E0228" {
        title: "a function without `fun`", "uma função sem `fun`";
        message: "a function starts with `fun`",
            "uma função começa com `fun`";
        lesson: "`fun` and a type start a function with a result; `proc` starts one without.",
            "`fun` e um tipo iniciam uma função com resultado; `proc` inicia uma sem resultado.";
        Softy: "int main() { }"
            => "fun int main() { }"
    }

    MissingResultType(name) = "E0229" {
        title: "a function without a result type", "uma função sem tipo de resultado";
        message: "`{name}` needs a result type after `fun`",
            "`{name}` precisa de um tipo de resultado após `fun`";
        help: "write the type, as in `fun int {name}`; without a result, write `proc {name}`",
            "escreva o tipo, como em `fun int {name}`; sem resultado, escreva `proc {name}`";
        lesson: "Every `fun` says what it returns. One that returns nothing is a `proc`.",
            "Toda `fun` diz o que retorna. A que nada retorna é uma `proc`.";
        Softy: "fun main() { }"
            => "fun int main() { }"
    }

    ArrayResult = "E0230" {
        title: "an array as a result", "um vetor como resultado";
        message: "a function in {lang} cannot return an array",
            "uma função em {lang} não pode retornar um vetor";
        help: "take the array as a parameter, and fill it",
            "receba o vetor como parâmetro, e preencha os elementos dele";
        lesson: "An array parameter is the caller's own array, so the caller sees what is stored in it.",
            "Um parâmetro vetor é o próprio vetor de quem chama, que vê o que for guardado nele.";
        Softy: "fun int[] ones() { }\nfun int main() { }"
            => "proc ones(int v[]) { v[0] = 1; }\nfun int main() { }"
    }

    ForeignHead(form) = "E0231" {
        title: "another language's function head", "um cabeçalho de função de outra linguagem";
        message: "in {lang} a function starts like `{form}`",
            "em {lang} uma função começa como `{form}`";
        lesson: "Each language has its own order for a function's name, parameters and result.",
            "Cada linguagem tem sua ordem para o nome, os parâmetros e o resultado de uma função.";
        Grace: "int main() { return 0; }"
            => "def main(): int { return 0; }"
    }

    TypeFirst(form) = "E0232" {
        title: "another language's declaration", "uma declaração de outra linguagem";
        message: "in {lang} a declaration looks like `{form}`",
            "em {lang} uma declaração tem a forma `{form}`";
        lesson: "Each language has its own order for the names and the type in a declaration.",
            "Cada linguagem tem sua ordem para os nomes e o tipo em uma declaração.";
        Grace: "int n;"
            => "var n: int;\nread n;"
    }

    DeclarationWithValue(name) = "E0233" {
        title: "a value in a declaration", "um valor na declaração";
        message: "in {lang} a variable gets no value in its declaration",
            "em {lang} uma variável não recebe valor na declaração";
        help: "declare `{name}` first, and assign to it in a later statement",
            "declare `{name}` primeiro e atribua em um comando posterior";
        lesson: "Declaring and assigning are two statements here.",
            "Aqui, declarar e atribuir são dois comandos.";
        Tcnpl: "n is int = 1"
            => "n is int\nn = 1\ntextOut(n)"
    }

    TypeCount(names, types) = "E0234" {
        title: "names and types that do not pair up", "nomes e tipos que não se correspondem";
        message: "there are {names} names here, but {types} types",
            "há {names} nomes aqui, mas {types} tipos";
        help: "write one type for all the names, or one for each",
            "escreva um tipo só para todos os nomes, ou um para cada nome";
        lesson: "Give one type for all the names, or one for each.",
            "Dê um tipo para todos os nomes, ou um para cada.";
        Tcnpl: "a, b, c is int, real"
            => "a, b, c is int, real, real\ntextOut(a + b + c)"
    }

    UnknownType(word, types) = "E0235" {
        title: "an unknown type", "um tipo desconhecido";
        message: "`{word}` is not a type",
            "`{word}` não é um tipo";
        help: "the types of {lang} are {types}",
            "os tipos de {lang} são {types}";
        lesson: "A declaration names one of the language's own types. A program cannot define more.",
            "Uma declaração usa um dos tipos da própria linguagem. O programa não pode definir outros.";
        Softy: "var n = 1;"
            => "int n = 1;\nprint(\"%d\", n);"
    }

    LateDeclaration = "E0236" {
        title: "a declaration after a command", "uma declaração após um comando";
        message: "in {lang} declarations come at the start of a block, before its commands",
            "em {lang} as declarações ficam no início do bloco, antes dos comandos";
        related: "the commands start here",
            "os comandos começam aqui";
        help: "move this declaration above the first command of the block",
            "passe esta declaração para antes do primeiro comando do bloco";
        fix: "write it like this", "escreva assim";
        lesson: "A block has two parts: first its declarations, then its commands.",
            "Um bloco tem duas partes: primeiro as declarações, depois os comandos.";
        Grace: "write \"n? \";\nvar n: int;"
            => "var n: int;\nwrite \"n? \";\nread n;"
    }

    OutsideFunction = "E0237" {
        title: "a statement outside any function", "um comando fora de função";
        message: "this statement is not inside a function",
            "este comando não está dentro de uma função";
        help: "move it into one, and check that the function above does not close too early",
            "passe o comando para dentro de uma função, e veja se a função acima não fecha cedo demais";
        lesson: "A program runs from its entry point, so a statement outside every function would never run.",
            "O programa é executado a partir do ponto de entrada; um comando fora de qualquer função nunca rodaria.";
        Softy: "print(\"hello\");\nfun int main() { }"
            => "print(\"hello\");"
    }

    NestedFunction = "E0238" {
        title: "a function inside another", "uma função dentro de outra";
        message: "in {lang} a function cannot be declared inside another",
            "em {lang} uma função não pode ser declarada dentro de outra";
        related: "inside this function",
            "dentro desta função";
        help: "close the function above before `{here}` starts, or move `{here}` out of it",
            "feche a função de cima antes de começar `{here}`, ou passe `{here}` para fora dela";
        lesson: "Move the inner function above the outer one, and pass it what it needs.",
            "Mova a função interna para antes da externa e passe a ela o que for preciso.";
        Softy: "proc greet() { }\ngreet();"
            => "proc greet() { }\nfun int main() { greet(); }"
    }

    NoGlobals = "E0239" {
        title: "a global variable", "uma variável global";
        message: "{lang} has no global variables",
            "{lang} não tem variáveis globais";
        help: "declare it inside a function, and pass it to the others as a parameter",
            "declare dentro de uma função, e passe para as outras como parâmetro";
        lesson: "Declare the variable in a function, and pass it to those that need it.",
            "Declare a variável em uma função e passe como parâmetro para as que precisarem dela.";
        Hi: "int total;\nmain() { }"
            => "int total;\nprint(total);"
    }

    TooDeep(deepest) = "E0240" {
        title: "nesting too deep", "aninhamento profundo demais";
        message: "this is nested more than {deepest} levels deep",
            "isto está aninhado em mais de {deepest} níveis";
        help: "name some of the parts with variables or functions",
            "dê nomes a algumas partes, com variáveis ou funções";
        lesson: "Blocks may nest 256 deep, and so may the parentheses and prefix operators of an expression.",
            "Blocos podem se aninhar em até 256 níveis, assim como os parênteses e operadores prefixos de uma expressão.";
        Softy: "print(\"%b\", !!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!true);"
            => "print(\"%b\", !true);"
    }

    ForeignConstruct(word) = "E0241" {
        title: "a construct of another language", "uma construção de outra linguagem";
        message: "{lang} has no `{word}`",
            "{lang} não tem `{word}`";
        lesson: "A program is made of functions, variables, conditions and the language's own loops. A `switch` becomes a chain of conditions, and a `do` loop a `while`.",
            "Um programa é feito de funções, variáveis, condições e dos laços da própria linguagem. Um `switch` vira uma cadeia de condições, e um laço `do` vira um `while`.";
        Softy: "int n;\ndo { read(n); } while (n < 0);"
            => "int n = -1;\nwhile (n < 0) { read(n); }"
    }

    MissingComma = "E0242" {
        title: "a missing comma", "uma vírgula faltando";
        message: "a `,` is missing before `{here}`",
            "falta uma `,` antes de `{here}`";
        fix: "add the comma here",
            "coloque a vírgula aqui";
        lesson: "Commas separate the items of a list: arguments, parameters and declared names.",
            "Vírgulas separam os itens de uma lista: argumentos, parâmetros e nomes declarados.";
        Softy: "print(\"%d\" 7);"
            => "print(\"%d\", 7);"
    }

    UntypedParameter(name) = "E0243" {
        title: "a parameter without a type", "um parâmetro sem tipo";
        message: "the parameter `{name}` needs a type",
            "o parâmetro `{name}` precisa de um tipo";
        fix: "write its type before it",
            "escreva o tipo antes dele";
        lesson: "Each parameter has its own type before its name, even when the type repeats.",
            "Cada parâmetro leva o seu tipo antes do nome, mesmo quando o tipo se repete.";
        Softy: "proc show(int a, b) { }\nfun int main() { }"
            => "proc show(int a, int b) { }\nfun int main() { }"
    }
}
