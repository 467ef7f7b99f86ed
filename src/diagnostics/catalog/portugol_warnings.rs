//! Warnings about Portugol programs.

entries! {
    Narrowing = "W0026" {
        title: "a real stored as an integer", "um real guardado como inteiro";
        message: "this real becomes an integer, so its decimals are dropped",
            "este real vira um inteiro; por isso perde as casas decimais";
        help: "use a `real` to keep them, or `Tipos.real_para_inteiro` to say that this is meant",
            "use um `real` para ficar com elas, ou `Tipos.real_para_inteiro` para dizer que é de propósito";
        lesson: "An integer holds no decimals: 2.9 becomes 2, and is not rounded.",
            "Um inteiro não guarda casas decimais: 2.9 vira 2, sem arredondar.";
        Portugol: "inteiro n = 2.9\nescreva(n)"
            => "real n = 2.9\nescreva(n)"
    }

    MayBeUnset(name) = "W0027" {
        title: "a variable that may have no value", "uma variável que pode estar sem valor";
        message: "`{name}` may have no value yet, and Portugol Studio refuses that",
            "`{name}` pode ainda estar sem valor, e o Portugol Studio não aceita isso";
        related: "it is declared here with no value",
            "é declarada aqui sem valor";
        help: "give `{name}` a value before this line: read it with `leia`, or give it a first value where it is declared",
            "dê um valor a `{name}` antes desta linha: use `leia`, ou ponha um valor inicial na declaração";
        lesson: "Here a variable starts as 0, `falso` or empty. Studio wants it set on every path before it is used.",
            "Aqui a variável começa como 0, `falso` ou vazia. O Studio exige que ela receba valor em todo caminho antes de ser usada.";
        Portugol: "inteiro soma\nsoma = soma + 1\nescreva(soma)"
            => "inteiro soma = 0\nsoma = soma + 1\nescreva(soma)"
    }

    StudioRefuses(reason) = "W0028" {
        title: "something that Portugol Studio refuses", "algo que o Portugol Studio não aceita";
        message: "this runs here, but Portugol Studio refuses it: {reason}",
            "isto roda aqui, mas o Portugol Studio não aceita: {reason}";
        related: "it is declared here",
            "é declarada aqui";
        lesson: "Your teacher may well run the program in Studio.",
            "Pode ser que seu professor execute o programa no Studio.";
        Portugol: "const inteiro N = 2 + 3\nescreva(N)"
            => "const inteiro N = 5\nescreva(N)"
    }

    StudioDiffers(reason) = "W0029" {
        title: "something that Portugol Studio runs differently", "algo que o Portugol Studio executa de outro jeito";
        message: "this means what it does in C, but Portugol Studio differs: {reason}",
            "isto tem o sentido que teria em C, mas no Portugol Studio é diferente: {reason}";
        lesson: "Written in another way, the program prints the same in both.",
            "Escrito de outra forma, o programa imprime o mesmo nos dois.";
        Portugol: "inteiro n = 9\nn -= 2 + 3\nescreva(n)"
            => "inteiro n = 9\nn -= (2 + 3)\nescreva(n)"
    }
}
