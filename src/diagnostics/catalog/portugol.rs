//! What only Portugol has: its frame, its libraries, matrices and cases, and where Studio differs.

entries! {
    OtherLanguage(name, extension, flag) = "E0601" {
        title: "a program in another language", "um programa em outra linguagem";
        message: "this is a {name} program, but it is being read as {lang}",
            "este programa é em {name}, mas está sendo lido como {lang}";
        help: "end the file's name in `.{extension}`, or add `--lang {flag}`",
            "termine o nome do arquivo em `.{extension}`, ou acrescente `--lang {flag}`";
        lesson: "The end of a file's name tells its language. A file with an unknown ending is read as Softy.",
            "O fim do nome do arquivo indica a linguagem. Um arquivo com terminação desconhecida é lido como Softy.";
        Softy: "programa {\n    funcao inicio() { } // not fun int main()\n}"
            => "fun int main() { }"
    }

    VisuAlg = "E0602" {
        title: "a program in VisuAlg", "um programa em VisuAlg";
        message: "this is a VisuAlg program, and softy2c does not translate VisuAlg",
            "este programa é em VisuAlg, e o softy2c não traduz VisuAlg";
        help: "write it in the Portugol of Portugol Studio, which starts with `programa`",
            "reescreva o programa no Portugol do Portugol Studio, que começa com `programa`";
        lesson: "Several languages are called Portugol. softy2c reads that of Portugol Studio and Portugol Webstudio.",
            "Várias linguagens são chamadas de Portugol. O softy2c lê a do Portugol Studio e do Portugol Webstudio.";
        Portugol: "algoritmo \"programa\"\ninicio\n    escreva(\"oi\")\nfimalgoritmo"
            => "programa {\n    funcao inicio() { escreva(\"oi\") }\n}"
    }

    OutsideProgram = "E0603" {
        title: "code outside `programa`", "código fora de `programa`";
        message: "this is outside the braces of `programa`",
            "isto está fora das chaves de `programa`";
        help: "put all the code inside them, and look for a closing brace that comes too early",
            "ponha todo o código dentro delas, e veja se alguma chave fecha cedo demais";
        lesson: "A file is one `programa` and its braces. Only comments stand before or after it.",
            "O arquivo é um só `programa`, com suas chaves. Antes e depois dele só ficam comentários.";
        Portugol: "programa {\n    funcao inicio() {  }\n}\nescreva(\"oi\")"
            => "programa {\n    funcao inicio() { escreva(\"oi\") }\n}"
    }

    NotForTheConsole(name) = "E0604" {
        title: "a library that is not for the console", "uma biblioteca que não é de console";
        message: "the library `{name}` is not available: softy2c translates only console programs",
            "a biblioteca `{name}` não está disponível: o softy2c só traduz programas de console";
        help: "run this program in Portugol Studio",
            "execute este programa no Portugol Studio";
        lesson: "Standard C has no windows, sound or network. The libraries here are Matematica, Util, Texto, Tipos and Calendario.",
            "O C padrão não tem janelas, som nem rede. As bibliotecas daqui são Matematica, Util, Texto, Tipos e Calendario.";
        Portugol: "programa {\n    inclua biblioteca Graficos\n    funcao inicio() {  }\n}"
            => "programa {\n    inclua biblioteca Util\n    funcao inicio() {  }\n}"
    }

    UnknownLibrary(name) = "E0605" {
        title: "an unknown library", "uma biblioteca desconhecida";
        message: "there is no library called `{name}`",
            "não existe uma biblioteca chamada `{name}`";
        help: "the libraries are Matematica, Util, Texto, Tipos and Calendario",
            "as bibliotecas são Matematica, Util, Texto, Tipos e Calendario";
        fix: "write it like this", "escreva assim";
        lesson: "A library's name starts with a capital and has no accents.",
            "O nome de uma biblioteca começa com maiúscula e não tem acentos.";
        Portugol: "programa {\n    inclua biblioteca matematica\n    funcao inicio() {  }\n}"
            => "programa {\n    inclua biblioteca Matematica\n    funcao inicio() {  }\n}"
    }

    NotIncluded(name, line) = "E0606" {
        title: "a library that is not included", "uma biblioteca não incluída";
        message: "no library is included as `{name}`",
            "nenhuma biblioteca foi incluída como `{name}`";
        help: "write `{line}` just inside `programa`",
            "escreva `{line}` logo no começo de `programa`";
        lesson: "A program names each library that it uses, before its functions.",
            "O programa cita cada biblioteca que usa, antes das funções.";
        Portugol: "programa {\n    funcao inicio() { escreva(Matematica.PI) }\n}"
            => "programa {\n    inclua biblioteca Matematica\n    funcao inicio() { escreva(Matematica.PI) }\n}"
    }

    UnknownMember(library, name) = "E0607" {
        title: "a name that a library lacks", "um nome que a biblioteca não tem";
        message: "the library `{library}` has nothing called `{name}`",
            "a biblioteca `{library}` não tem nada chamado `{name}`";
        lesson: "The manual lists what each library has.",
            "O manual lista o que cada biblioteca tem.";
        Portugol: "programa {\n    inclua biblioteca Texto\n    funcao inicio() { escreva(Texto.caixaalta(\"a\")) }\n}"
            => "programa {\n    inclua biblioteca Texto\n    funcao inicio() { escreva(Texto.caixa_alta(\"a\")) }\n}"
    }

    LeftOut(name) = "E0608" {
        title: "a part of a library that is left out", "uma parte da biblioteca que ficou de fora";
        message: "Portugol Studio has `{name}`, but softy2c leaves it out",
            "o Portugol Studio tem `{name}`, mas o softy2c não o inclui";
        lesson: "Calendario's constants and names of days, and the user's folder, are left out. Months count from 1, and Sunday is day 1.",
            "As constantes e os nomes de dias de Calendario, e a pasta do usuário, ficaram de fora. Os meses começam em 1, e domingo é o dia 1.";
        Portugol: "programa {\n    inclua biblioteca Calendario\n    funcao inicio() { escreva(Calendario.MES_MAIO) }\n}"
            => "programa {\n    funcao inicio() { escreva(5) }\n}"
    }

    TwoDimensions = "E0609" {
        title: "an array of three dimensions", "uma matriz de três dimensões";
        message: "an array has one or two dimensions, and no more",
            "um vetor tem uma dimensão e uma matriz tem duas; não há mais que isso";
        lesson: "A matrix has rows and columns. For a third index, use more rows.",
            "Uma matriz tem linhas e colunas. Para um terceiro índice, use mais linhas.";
        Portugol: "inteiro m[2][3][4]"
            => "inteiro m[6][4]\nescreva(m[0][0])"
    }

    SizeNotPositive = "E0610" {
        title: "a size below 1", "um tamanho menor que 1";
        message: "a size must be at least 1",
            "o tamanho precisa ser pelo menos 1";
        help: "write how many elements the array holds, as in `v[10]`",
            "escreva quantos elementos o vetor guarda, como em `v[10]`";
        lesson: "The number in brackets is how many elements there are. The last index is one less.",
            "O número entre colchetes é a quantidade de elementos. O último índice é um a menos.";
        Portugol: "inteiro v[0]"
            => "inteiro v[1]\nescreva(v[0])"
    }

    ElementCount(found, wanted) = "E0611" {
        title: "the wrong number of elements", "uma quantidade errada de elementos";
        message: "this list has {found} {found:value|values}, but needs {wanted}",
            "esta lista tem {found} {found:valor|valores}, mas precisa de {wanted}";
        help: "make the size and the number of values agree. In a matrix, each row has braces of its own, as in `{ {1, 2}, {3, 4} }`",
            "faça o tamanho bater com a quantidade de valores. Em uma matriz, cada linha tem suas próprias chaves, como em `{ {1, 2}, {3, 4} }`";
        lesson: "An initialiser gives every element, and every row of a matrix is as long as the others.",
            "A inicialização dá todos os elementos, e toda linha de uma matriz tem o mesmo comprimento.";
        Portugol: "inteiro v[3] = {1, 2}"
            => "inteiro v[3] = {1, 2, 3}\nescreva(v[0])"
    }

    NotARow = "E0612" {
        title: "a matrix without rows", "uma matriz sem linhas";
        message: "each row of a matrix goes in braces of its own",
            "cada linha da matriz vai entre suas próprias chaves";
        help: "write the values row by row, as in `{ {1, 2}, {3, 4} }`",
            "escreva os valores linha por linha, como em `{ {1, 2}, {3, 4} }`";
        lesson: "A matrix's initialiser is a list of rows, and each row is a list of values.",
            "A inicialização de uma matriz é uma lista de linhas, e cada linha é uma lista de valores.";
        Portugol: "inteiro m[][] = {1, 2}"
            => "inteiro m[][] = {{1, 2}}\nescreva(m[0][0])"
    }

    NotShareable = "E0613" {
        title: "a value for a `&` parameter", "um valor para um parâmetro com `&`";
        message: "this argument must be a variable, since the function may change it",
            "este argumento precisa ser uma variável, pois a função pode mudar o valor dele";
        related: "this parameter has `&`",
            "este parâmetro tem `&`";
        help: "store the value in a variable, and pass that",
            "guarde o valor em uma variável e passe a variável";
        lesson: "With `&`, the parameter is the caller's own variable.",
            "Com `&`, o parâmetro é a própria variável de quem chama.";
        Portugol: "programa {\n    funcao dobra(inteiro &n) { n *= 2 }\n    funcao inicio() { dobra(4) }\n}"
            => "programa {\n    funcao dobra(inteiro &n) { n *= 2 }\n    funcao inicio() { inteiro n = 4 dobra(n) }\n}"
    }

    DuplicateCase = "E0614" {
        title: "two equal cases", "dois casos iguais";
        message: "this case repeats an earlier one, so it would never be chosen",
            "este caso repete um anterior; por isso nunca seria escolhido";
        related: "the earlier one is here",
            "o anterior está aqui";
        help: "change the value of one of the two, or join their statements",
            "mude o valor de um dos dois, ou junte os comandos em um só";
        lesson: "`escolha` goes to the first case that is equal to its value.",
            "O `escolha` vai para o primeiro caso igual ao seu valor.";
        Portugol: "escolha (1) { caso 1: pare caso 1: pare }"
            => "escolha (1) { caso 1: pare caso 2: pare }"
    }

    CallInLabel = "E0615" {
        title: "a call after `caso`", "uma chamada depois de `caso`";
        message: "what follows `caso` cannot call a function or change a variable",
            "o que vem depois de `caso` não pode chamar uma função nem alterar uma variável";
        help: "store the result in a variable before `escolha`",
            "guarde o resultado em uma variável antes do `escolha`";
        lesson: "A label is only compared, so it must do nothing else.",
            "Um rótulo só é comparado; por isso não pode fazer mais nada.";
        Portugol: "escolha (1) { caso sorteia(1, 2): pare }"
            => "inteiro n = sorteia(1, 2)\nescolha (1) { caso n: pare }"
    }
}
