//! Programs that run, but compute or print something other than was meant.

entries! {
    PlaceholderAsText = "W0030" {
        title: "a variable between braces in a text", "uma variável entre chaves dentro de um texto";
        message: "this will print the braces and the name, not the variable's value",
            "isto vai mostrar as chaves e o nome, e não o valor da variável";
        help: "write the variable outside the quotes",
            "escreva a variável fora das aspas";
        lesson: "Everything between the quotes is printed as it is.",
            "Tudo o que está entre as aspas aparece na tela como está.";
        Softy: "int n;\nread(n);\nprint(\"n is {n}\");"
            => "int n;\nread(n);\nprint(\"n is %d\", n);"
    }

    BeforeTheStart(array) = "W0031" {
        title: "an index before the start", "um índice antes do início";
        message: "`{here}` gets below the first index of `{array}`, so the program will stop here",
            "`{here}` fica menor que o primeiro índice de `{array}`; o programa vai parar aqui";
        related: "it happens when the counter is at this end",
            "acontece quando o contador está nesta ponta";
        help: "move this end of the loop by one",
            "mude esta ponta do laço em uma posição";
        lesson: "A loop that looks at the element before must start at the second one.",
            "Um laço que olha o elemento anterior precisa começar no segundo.";
        Softy: "int v[5];\nfor (int i : (0, 5)) { read(v[i - 1]); }"
            => "int v[5];\nfor (int i : (1, 6)) { read(v[i - 1]); }"
    }

    ZeroProduct(name) = "W0032" {
        title: "a product that starts at zero", "um produto que começa em zero";
        message: "`{name}` starts at 0 and is only multiplied, so it will always be 0",
            "`{name}` começa em 0 e só é multiplicado; por isso vai valer sempre 0";
        related: "it starts here",
            "começa aqui";
        help: "start `{name}` at 1",
            "comece `{name}` com 1";
        lesson: "A sum starts at 0, and a product at 1: those are the values that change nothing.",
            "Uma soma começa em 0, e um produto em 1: são os valores que não mudam a conta.";
        Softy: "int p = 0;\nfor (int i : (1, 6)) { p = p * i; }"
            => "int p = 1;\nfor (int i : (1, 6)) { p = p * i; }"
    }

    LostSwap = "W0033" {
        title: "a swap that loses a value", "uma troca que perde um valor";
        message: "`{there}` has just been overwritten, so both will end with the same value",
            "`{there}` acabou de ser alterado; os dois vão terminar com o mesmo valor";
        related: "its old value is lost here",
            "o valor antigo se perde aqui";
        help: "first save `{there}` in a third variable, and assign that one here",
            "guarde antes `{there}` em uma variável auxiliar, e use a auxiliar aqui";
        lesson: "To swap two values takes three assignments, and a third variable.",
            "Para trocar dois valores são precisas três atribuições e uma variável auxiliar.";
        Softy: "int a, b;\nread(a, b);\na = b;\nb = a;"
            => "int a, b;\nread(a, b);\nint held = a;\na = b;\nb = held;"
    }

    BranchNeverTaken = "W0034" {
        title: "a branch that is never taken", "um caminho que nunca é escolhido";
        message: "this branch will never run: every value that fits it is taken by an earlier one",
            "este trecho nunca vai rodar: todo valor que serve para ele já entra em um anterior";
        related: "this is tested first",
            "isto é testado antes";
        help: "test the narrowest condition first",
            "teste primeiro a condição mais restrita";
        lesson: "Only the first branch whose condition holds is run. After `n >= 5`, no value is left for `n >= 7`.",
            "Só roda o primeiro trecho cuja condição vale. Depois de `n >= 5`, não sobra nenhum valor para `n >= 7`.";
        Softy: "int n;\nread(n);\nif (n >= 5) { } ceif (n >= 7) { }"
            => "int n;\nread(n);\nif (n >= 7) { } ceif (n >= 5) { }"
    }

    ResetInLoop(name) = "W0035" {
        title: "a total that starts again on every pass", "um total que recomeça a cada volta";
        message: "`{name}` starts again on every pass, so it will keep only the last value",
            "`{name}` recomeça a cada volta; por isso vai guardar só o último valor";
        related: "it is added to here",
            "a soma é feita aqui";
        help: "move this line to above the loop",
            "passe esta linha para antes do laço";
        lesson: "A total gets its first value once, before the loop that adds to it.",
            "Um total recebe o valor inicial uma vez só, antes do laço que faz a soma.";
        Softy: "int sum;\nfor (int i : (0, 5)) {\n    sum = 0;\n    sum = sum + i;\n}\nprint(\"%d\", sum);"
            => "int sum = 0;\nfor (int i : (0, 5)) {\n    sum = sum + i;\n}\nprint(\"%d\", sum);"
    }

    ComparedWithItself = "W0036" {
        title: "a value compared with itself", "um valor comparado com ele mesmo";
        message: "both sides of this `{here}` are the same, so its result never changes",
            "os dois lados deste `{here}` são iguais; o resultado nunca muda";
        help: "check the name, or the index, on one of the sides",
            "confira o nome, ou o índice, de um dos lados";
        lesson: "A comparison tells something only about two different things.",
            "Uma comparação só diz alguma coisa sobre duas coisas diferentes.";
        Softy: "int a, b;\nread(a, b);\nif (a > a) { }"
            => "int a, b;\nread(a, b);\nif (a > b) { }"
    }

    XorAsPower = "W0037" {
        title: "`^` meant as a power", "`^` usado como potência";
        message: "in {lang}, `^` combines bits, and is not a power",
            "em {lang}, `^` combina bits, e não calcula potência";
        help: "for a square or a cube, multiply the value by itself. If you do mean the bits, write the number in parentheses",
            "para o quadrado ou o cubo, multiplique o valor por ele mesmo. Se você quer mesmo os bits, escreva o número entre parênteses";
        lesson: "`^` is the exclusive or: `5 ^ 2` is 7, not 25.",
            "`^` é o ou exclusivo: `5 ^ 2` dá 7, e não 25.";
        Portugol: "inteiro n = 5\nescreva(n ^ 2)"
            => "inteiro n = 5\nescreva(n * n)"
    }

    FalseFromTheStart(name) = "W0038" {
        title: "a loop whose condition is false from the start", "um laço com a condição falsa desde o começo";
        message: "`{name}` does not start at this value, so the loop's body will never run",
            "`{name}` não começa com este valor; o corpo do laço nunca vai rodar";
        help: "the condition says when to go on, not when to stop: compare with `<` or `<=`",
            "a condição diz quando continuar, e não quando parar: compare com `<` ou `<=`";
        lesson: "A loop tests its condition before each pass, and stops as soon as it is false.",
            "O laço testa a condição antes de cada volta, e para assim que ela é falsa.";
        Portugol: "para (inteiro i = 0; i == 5; i++) { }"
            => "para (inteiro i = 0; i < 5; i++) { }"
    }

    SinglePass = "W0039" {
        title: "a loop that always stops on its first pass", "um laço que sempre para na primeira volta";
        message: "every branch leaves the loop, so only its first pass will run",
            "todos os caminhos saem do laço; só a primeira volta vai rodar";
        help: "to give this answer only when all passes are over, move it to below the loop",
            "para dar esta resposta só depois de todas as voltas, passe este comando para depois do laço";
        lesson: "A search can answer yes as soon as it finds the value, but no only after it has seen them all.",
            "Uma busca pode responder sim assim que acha o valor, mas só pode responder não depois de ver todos.";
        Softy: "int v[3];\nfor (int i : (0, 3)) {\n    if (v[i] > 0) { return 1; } else { return 0; }\n}"
            => "int v[3];\nfor (int i : (0, 3)) {\n    if (v[i] > 0) { return 1; }\n}\nreturn 0;"
    }

    SharedCounter(name) = "W0040" {
        title: "two loops with one counter", "dois laços com o mesmo contador";
        message: "the outer loop counts with `{name}` too, so this will spoil its count",
            "o laço de fora também conta com `{name}`; isto vai estragar a contagem dele";
        related: "the outer loop starts here", "o laço de fora começa aqui";
        help: "give the inner loop a counter of its own",
            "use outro contador no laço de dentro";
        lesson: "When the inner loop ends, the outer one goes on from the value that the inner one left.",
            "Quando o laço de dentro termina, o de fora continua do valor que o de dentro deixou.";
        Portugol: "inteiro i\npara (i = 0; i < 3; i++) {\n    para (i = 0; i < 3; i++) { }\n}"
            => "inteiro i, j\npara (i = 0; i < 3; i++) {\n    para (j = 0; j < 3; j++) { }\n}"
    }

    MeanWithoutParentheses = "W0041" {
        title: "a mean without parentheses", "uma média sem parênteses";
        message: "this will divide only the last value, because `/` is worked out before `+`",
            "isto vai dividir só o último valor, porque a divisão é feita antes da soma";
        help: "to divide the whole sum, put it between parentheses",
            "para dividir a soma inteira, ponha a soma entre parênteses";
        lesson: "`6.0 + 8.0 / 2.0` is 10.0, and `(6.0 + 8.0) / 2.0` is 7.0.",
            "`6.0 + 8.0 / 2.0` dá 10.0, e `(6.0 + 8.0) / 2.0` dá 7.0.";
        Softy: "float a, b;\nread(a, b);\nfloat mean = a + b / 2.0;\nprint(\"%f\", mean);"
            => "float a, b;\nread(a, b);\nfloat mean = (a + b) / 2.0;\nprint(\"%f\", mean);"
    }

    SignAfterEquals = "W0042" {
        title: "`=+` for `+=`", "`=+` no lugar de `+=`";
        message: "`{here}` will replace the variable's value, not add to it",
            "`{here}` vai trocar o valor da variável, e não somar a ele";
        fix: "to add, write the `+` first", "para somar, escreva o `+` primeiro";
        lesson: "`n =+ 1` is read as `n = +1`.",
            "`n =+ 1` é lido como `n = +1`.";
        Portugol: "inteiro n = 5\nn =+ 1\nescreva(n)"
            => "inteiro n = 5\nn += 1\nescreva(n)"
    }

    SlashForBackslash = "W0043" {
        title: "`/n` for a line break", "`/n` no lugar da quebra de linha";
        message: "`/n` will be printed as it is, and will not start a new line",
            "`/n` vai aparecer assim mesmo na tela, sem pular a linha";
        fix: "a line break is written with a backslash", "a quebra de linha se escreve com a barra invertida";
        lesson: "Inside a text, only the backslash gives the next letter a special meaning.",
            "Dentro de um texto, só a barra invertida dá um sentido especial à letra seguinte.";
        Softy: "print(\"hello/n\");"
            => "print(\"hello\\n\");"
    }

    NumbersJoined = "W0044" {
        title: "numbers joined to a text, not added", "números colados ao texto, e não somados";
        message: "after a text, `+` joins: this will print the two numbers side by side, not their sum",
            "depois de um texto, o `+` junta: isto vai mostrar os dois números colados, e não a soma";
        fix: "to add them first, put them between parentheses", "para somar antes, ponha os dois entre parênteses";
        lesson: "`+` works from left to right, so `\"n\" + 1 + 2` is `n12`.",
            "O `+` é feito da esquerda para a direita; por isso `\"n\" + 1 + 2` dá `n12`.";
        Portugol: "inteiro a = 1, b = 2\nescreva(\"soma: \" + a + b)"
            => "inteiro a = 1, b = 2\nescreva(\"soma: \" + (a + b))"
    }

    FallThrough(keyword) = "W0045" {
        title: "a case that runs on into the next", "um caso que segue para o próximo";
        message: "this case has no `{keyword}`, so the statements of the next case will run too",
            "este caso não tem `{keyword}`; por isso os comandos do próximo caso também vão rodar";
        related: "it goes on here", "a execução continua aqui";
        help: "end the case with `{keyword}`", "termine o caso com `{keyword}`";
        lesson: "A case only says where to start. From there every statement runs, those of later cases too, until a `pare`.",
            "O `caso` só diz por onde começar. Dali em diante rodam todos os comandos, inclusive os dos outros casos, até aparecer um `pare`.";
        Portugol: "inteiro n\nleia(n)\nescolha (n) {\n    caso 1:\n        escreva(\"um\")\n    caso 2:\n        escreva(\"dois\")\n}"
            => "inteiro n\nleia(n)\nescolha (n) {\n    caso 1:\n        escreva(\"um\")\n        pare\n    caso 2:\n        escreva(\"dois\")\n}"
    }

    CommaBetweenDigits = "W0046" {
        title: "a decimal comma among printed values", "uma vírgula decimal entre os valores mostrados";
        message: "this comma separates two values, so `{here}` is not one number",
            "esta vírgula separa dois valores; por isso `{here}` não é um número só";
        help: "write decimals after a point", "escreva as casas decimais depois de um ponto";
        lesson: "`escreva(n * 1,5)` prints `n * 1`, and then a 5.",
            "`escreva(n * 1,5)` mostra `n * 1` e, depois, um 5.";
        Portugol: "inteiro n = 2\nescreva(n * 1,5)"
            => "inteiro n = 2\nescreva(n * 1.5)"
    }

    NeverRead(name) = "W0047" {
        title: "a question whose answer is not read", "uma pergunta cuja resposta não é lida";
        message: "`{name}` is never given a value, so it is always 0 here",
            "`{name}` nunca recebe um valor; por isso aqui vale sempre 0";
        related: "the answer to this is not read",
            "a resposta desta pergunta não é lida";
        help: "if the user should type `{name}`, read it after the question; if not, give it a value",
            "se o usuário deve digitar `{name}`, faça a leitura depois da pergunta; se não, dê um valor a essa variável";
        lesson: "Printing a question does not wait for the answer. That takes a statement of its own.",
            "Mostrar uma pergunta não faz o programa esperar a resposta. Para isso existe o comando de leitura.";
        Softy: "int n;\nprint(\"Number: \");\nprint(\"%d\", n * 2);"
            => "int n;\nprint(\"Number: \");\nread(n);\nprint(\"%d\", n * 2);"
    }

    MisplacedDecimals = "W0048" {
        title: "a number of decimals in the wrong place", "a quantidade de casas decimais no lugar errado";
        message: "in `{here}`, the digit does not say how many decimals to show",
            "em `{here}`, o algarismo não diz quantas casas decimais mostrar";
        fix: "the number of decimals goes after a point, between the `%` and the `f`",
            "a quantidade de casas vai depois de um ponto, entre o `%` e o `f`";
        lesson: "`%.2f` shows two decimals. A number with no point before it is the least width of the whole value.",
            "`%.2f` mostra duas casas decimais. Sem o ponto na frente, o número é a largura mínima do valor todo.";
        Softy: "print(\"%2f\", 9.5);"
            => "print(\"%.2f\", 9.5);"
    }

    ReadTwice(name, other) = "W0049" {
        title: "two answers read into one variable", "duas respostas lidas na mesma variável";
        message: "this reads into `{name}` again before its value was used, and `{other}` never gets one",
            "isto lê `{name}` de novo antes de o valor ser usado, e `{other}` nunca recebe valor";
        related: "what is read here is lost", "o que é lido aqui se perde";
        fix: "read each answer into a variable of its own", "leia cada resposta em uma variável diferente";
        lesson: "A variable holds one value. Reading into it again throws the earlier one away.",
            "Uma variável guarda um valor só. Ler nela de novo joga fora o valor anterior.";
        Softy: "int a, b;\nread(a);\nread(a);\nprint(\"%d\", a + b);"
            => "int a, b;\nread(a);\nread(b);\nprint(\"%d\", a + b);"
    }

    LeastFromZero(name) = "W0050" {
        title: "a search for the least that starts at zero", "uma busca do menor que começa em zero";
        message: "`{name}` starts at 0, so only a negative value can ever replace it",
            "`{name}` começa em 0; por isso só um valor negativo consegue tomar o lugar dele";
        related: "it starts at 0 here", "começa em 0 aqui";
        help: "start `{name}` with the first of the values, and compare the others with it",
            "comece `{name}` com o primeiro dos valores, e compare os outros com ele";
        lesson: "If every value is above 0, none is less than 0, and the answer stays 0 although it is not among them.",
            "Se todos os valores são maiores que 0, nenhum é menor que 0, e a resposta continua 0 mesmo sem estar entre eles.";
        Softy: "int v[3];\nread(v);\nint least = 0;\nfor (int i : (0, 3)) {\n    if (v[i] < least) { least = v[i]; }\n}\nprint(\"%d\", least);"
            => "int v[3];\nread(v);\nint least = v[0];\nfor (int i : (1, 3)) {\n    if (v[i] < least) { least = v[i]; }\n}\nprint(\"%d\", least);"
    }

    QuotientForRemainder(own) = "W0051" {
        title: "a division where its remainder is meant", "uma divisão no lugar do resto";
        message: "this tests the result of the division, not its remainder",
            "isto testa o resultado da divisão, e não o resto dela";
        help: "to see whether the division is exact, compare `{own}` with 0",
            "para saber se a divisão é exata, compare `{own}` com 0";
        lesson: "8 divided by 2 is 4, with a remainder of 0. It is the remainder that shows whether a number is even, or a multiple of another.",
            "8 dividido por 2 dá 4, com resto 0. É o resto que mostra se um número é par, ou múltiplo de outro.";
        Portugol: "inteiro n\nleia(n)\nse (n / 2 == 0) { escreva(\"par\") }"
            => "inteiro n\nleia(n)\nse (n % 2 == 0) { escreva(\"par\") }"
    }

    NeverCalculated(name) = "W0052" {
        title: "a result that is never calculated", "um resultado que nunca é calculado";
        message: "`{name}` is never given a value, so this always prints 0",
            "`{name}` nunca recebe um valor; por isso aqui aparece sempre 0";
        help: "calculate or read `{name}` before you print it",
            "calcule ou leia `{name}` antes de mostrar na tela";
        lesson: "A variable's name does not make the computer calculate anything. It holds only what a statement stores in it.",
            "O nome da variável não faz o computador calcular nada. Ela guarda só o que algum comando põe nela.";
        Softy: "int a, b, sum;\nread(a, b);\nprint(\"%d\", sum);"
            => "int a, b, sum;\nread(a, b);\nsum = a + b;\nprint(\"%d\", sum);"
    }
}
