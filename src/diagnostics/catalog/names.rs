//! Names, scopes, functions and the entry point.

entries! {
    UnknownName(name) = "E0301" {
        title: "an unknown name", "um nome desconhecido";
        message: "`{name}` is not declared",
            "`{name}` não foi declarado";
        help: "check its spelling; if it is something new, declare it above this line",
            "confira a grafia; se for algo novo, declare antes desta linha";
        fix: "write it like this", "escreva assim";
        lesson: "A name must be declared before it is used, and spelled the same each time, upper and lower case included.",
            "Um nome precisa ser declarado antes do uso e escrito sempre igual, inclusive nas maiúsculas e minúsculas.";
        Softy: "int total;\nread(totla);"
            => "int total;\nread(total);"
    }

    Duplicate(name) = "E0302" {
        title: "a name declared twice", "um nome declarado duas vezes";
        message: "the name `{name}` is already taken here",
            "o nome `{name}` já está em uso aqui";
        related: "first declared here",
            "declarado primeiro aqui";
        help: "pick another name; or, if you only want to change a variable's value, leave the type out",
            "escolha outro nome; ou, se você só quer mudar o valor de uma variável, não repita o tipo";
        lesson: "Within one block, each name means one thing. To change a variable, assign to it without its type.",
            "Dentro de um bloco, cada nome quer dizer uma coisa só. Para alterar uma variável, atribua a ela sem repetir o tipo.";
        Softy: "int n = 1;\nint n = 2;"
            => "int n = 1;\nn = n + 1;"
    }

    UsedTooEarly(name) = "E0303" {
        title: "a use before the declaration", "um uso antes da declaração";
        message: "`{name}` is used before its declaration",
            "`{name}` é usado antes da sua declaração";
        related: "declared here",
            "declarado aqui";
        help: "move the declaration of `{name}` to above this",
            "passe a declaração de `{name}` para cima deste trecho";
        lesson: "A file is read from the top. In Softy, a signature such as `proc greet();` also announces a function early.",
            "O arquivo é lido de cima para baixo. Em Softy, uma assinatura como `proc greet();` também anuncia uma função mais cedo.";
        Softy: "fun int main() { greet(); }\nproc greet() { }"
            => "proc greet();\nfun int main() { greet(); }\nproc greet() { }"
    }

    OutOfScope(name) = "E0304" {
        title: "a name outside its block", "um nome fora do seu bloco";
        message: "`{name}` no longer exists here",
            "`{name}` não existe mais aqui";
        related: "declared here, in a block that has ended",
            "declarado aqui, em um bloco que já terminou";
        help: "declare `{name}` before that block, and inside it only give `{name}` its value",
            "declare `{name}` antes daquele bloco, e lá dentro só dê o valor";
        lesson: "A variable lives until the end of its block. To use it afterwards, declare it before the block.",
            "Uma variável vive até o fim do seu bloco. Para usar a variável depois, a declaração precisa vir antes do bloco.";
        Softy: "if (true) { int n = 1; }\nprint(\"%d\", n);"
            => "int n;\nif (true) { n = 1; }\nprint(\"%d\", n);"
    }

    NotAFunction(name) = "E0305" {
        title: "a call of a variable", "uma chamada de variável";
        message: "`{name}` is a variable, not a function",
            "`{name}` é uma variável, não uma função";
        related: "declared here",
            "declarado aqui";
        help: "to use its value, write `{name}` with no parentheses; to multiply, write `{name} * (...)`",
            "para usar o valor, escreva `{name}` sem parênteses; para multiplicar, escreva `{name} * (...)`";
        fix: "an array's index goes between square brackets",
            "o índice de um vetor vai entre colchetes";
        lesson: "Parentheses after a name call a function. An array's element takes square brackets.",
            "Parênteses após um nome chamam uma função. O elemento de um vetor usa colchetes.";
        Softy: "int v[3];\nprint(\"%d\", v(0));"
            => "int v[3];\nprint(\"%d\", v[0]);"
    }

    NotAValue(name) = "E0306" {
        title: "a function used as a variable", "uma função usada como variável";
        message: "`{name}` is not a variable",
            "`{name}` não é uma variável";
        related: "declared here",
            "declarado aqui";
        help: "to call it, write `{name}(...)` with its arguments; for a variable, pick another name",
            "para chamar a função, escreva `{name}(...)` com os argumentos; para uma variável, escolha outro nome";
        lesson: "A function gives a value only when it is called, with parentheses.",
            "Uma função só dá um valor quando é chamada, com parênteses.";
        Softy: "fun int one() { return 1; }\nfun int main() { return one; }"
            => "fun int one() { return 1; }\nfun int main() { return one(); }"
    }

    SignatureMismatch(name) = "E0307" {
        title: "a definition unlike its signature", "uma definição diferente da assinatura";
        message: "`{name}` does not match its signature",
            "`{name}` não corresponde à sua assinatura";
        related: "the signature",
            "a assinatura";
        help: "give the two the same result and the same types of parameters",
            "deixe as duas com o mesmo resultado e os mesmos tipos de parâmetros";
        lesson: "A definition repeats its signature's kind, result and parameter types. Only the parameters' names may differ.",
            "A definição repete o `fun` ou `proc`, o resultado e os tipos dos parâmetros da assinatura. Só os nomes dos parâmetros podem mudar.";
        Softy: "proc show(int n);\nproc show(float n) { }\nfun int main() { }"
            => "proc show(float x);\nproc show(float n) { }\nfun int main() { }"
    }

    NeverDefined(name) = "E0308" {
        title: "a function that is never defined", "uma função nunca definida";
        message: "`{name}` is called, but never defined",
            "`{name}` é chamada, mas nunca é definida";
        related: "this only announces it",
            "isto apenas a anuncia";
        help: "a signature only announces `{name}`: write the function too, with its body",
            "a assinatura só anuncia `{name}`: escreva também a função, com o corpo";
        lesson: "A signature promises a function. Its body must follow somewhere in the file.",
            "A assinatura promete uma função. O corpo dela precisa vir em algum ponto do arquivo.";
        Softy: "proc greet();\nfun int main() { greet(); }"
            => "proc greet();\nfun int main() { greet(); }\nproc greet() { }"
    }

    MissingEntry(head) = "E0309" {
        title: "no entry point", "falta o ponto de entrada";
        message: "the program has no `{head}` to start from",
            "o programa não tem um `{head}` por onde começar";
        related: "was this meant to be it?",
            "era para ser esta?";
        help: "the program's statements go inside `{head}`",
            "os comandos do programa ficam dentro de `{head}`";
        fix: "write it like this", "escreva assim";
        lesson: "A program starts at its entry point, so it needs exactly one.",
            "O programa começa pelo ponto de entrada, por isso precisa de exatamente um.";
        Softy: "fun int Main() { return 0; }"
            => "fun int main() { return 0; }"
    }

    BadEntry(head) = "E0310" {
        title: "a malformed entry point", "um ponto de entrada malformado";
        message: "the entry point must have the form `{head}`",
            "o ponto de entrada precisa ter a forma `{head}`";
        lesson: "The system calls the entry point with no arguments. Its result, if it has one, is the exit status.",
            "O sistema chama o ponto de entrada sem argumentos. Seu resultado, se houver, é o código de saída.";
        Softy: "proc main() { }"
            => "fun int main() { }"
    }

    EntryCalled(name) = "E0311" {
        title: "a call of the entry point", "uma chamada ao ponto de entrada";
        message: "`{name}` is the entry point, and cannot be called",
            "`{name}` é o ponto de entrada e não pode ser chamada";
        help: "to run its statements again, put them in a loop",
            "para repetir os comandos dela, coloque esses comandos em um laço";
        lesson: "To do the program's work again, put it in a loop or in another function.",
            "Para repetir o trabalho do programa, use um laço ou outra função.";
        Softy: "fun int main() { main(); }"
            => "for (int i : (0, 2)) { print(\"again\"); }"
    }

    EntryNotLast = "E0312" {
        title: "an entry point that is not last", "um ponto de entrada que não é o último";
        message: "`main` must be the last declaration",
            "`main` precisa ser a última declaração";
        related: "this comes after it",
            "isto vem depois dela";
        lesson: "Move everything else above the entry point.",
            "Mova todo o resto para antes do ponto de entrada.";
        Grace: "def main(): int { return 0; }\nvar n: int;"
            => "var n: int;\ndef main(): int { return n; }"
    }

    SecondEntry = "E0313" {
        title: "a second entry point", "um segundo ponto de entrada";
        message: "the program already has an entry point",
            "o programa já tem um ponto de entrada";
        related: "the first one",
            "o primeiro";
        help: "keep one, and make the other an ordinary function",
            "mantenha um só, e transforme o outro em uma função comum";
        lesson: "A program starts in one place. Call the other function from there.",
            "O programa começa em um só lugar. Chame a outra função a partir dele.";
        Tcnpl: "@isEntryPoint function main() is int { return 0 }\n@isEntryPoint function other() is int { return 0 }"
            => "@isEntryPoint function main() is int { return other() }\nfunction other() is int { return 0 }"
    }

    BuiltInRedefined(name) = "E0314" {
        title: "a built-in function redefined", "uma função embutida redefinida";
        message: "`{name}` is built in, and cannot be redefined",
            "`{name}` é embutida e não pode ser redefinida";
        help: "give yours another name",
            "escolha outro nome";
        lesson: "The built-in functions keep their names. Pick another for yours.",
            "As funções embutidas mantêm seus nomes. Escolha outro para a sua.";
        Tcnpl: "function split() { }\n@isEntryPoint function main() is int { return 0 }"
            => "function cut() { }\n@isEntryPoint function main() is int { return 0 }"
    }
}
