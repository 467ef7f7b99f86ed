//! The paths that a program can take.

entries! {
    MissingReturn(name) = "E0501" {
        title: "a function that can end without a result", "uma função que pode terminar sem resultado";
        message: "`{name}` can reach its end without returning a value",
            "`{name}` pode chegar ao fim sem retornar um valor";
        related: "the function can get here without a `{return}`",
            "a função pode chegar aqui sem `{return}`";
        help: "put a `{return}` with the result at the end of `{name}`, outside every `{if}` and loop",
            "coloque um `{return}` com o resultado no fim de `{name}`, fora de qualquer `{if}` ou laço";
        lesson: "Every path must end in a `return`. Conditions are not evaluated for this: an `if` needs its `else`, and a loop may run zero times.",
            "Todo caminho precisa terminar em um `return`. As condições não são avaliadas para isso: um `if` precisa do `else`, e um laço pode rodar zero vezes.";
        Softy: "fun int sign(int n) {\n    if (n < 0) { return -1; }\n}\nfun int main() { }"
            => "fun int sign(int n) {\n    if (n < 0) { return -1; }\n    return 1;\n}\nfun int main() { }"
    }

    ReturnNeedsValue(name) = "E0502" {
        title: "a `return` without its value", "um `return` sem valor";
        message: "`{name}` must return a value",
            "`{name}` precisa retornar um valor";
        related: "its result is declared here",
            "o resultado é declarado aqui";
        help: "write the result after `{return}`",
            "escreva o resultado depois do `{return}`";
        lesson: "A function with a result type gives a value of that type at every `return`.",
            "Uma função com tipo de resultado entrega um valor desse tipo em todo `return`.";
        Softy: "return;"
            => "return 0;"
    }

    ReturnHasValue(name) = "E0503" {
        title: "a value returned by a procedure", "um valor retornado por um procedimento";
        message: "`{name}` has no result, so it cannot return a value",
            "`{name}` não tem resultado e não pode retornar um valor";
        related: "declared here",
            "declarado aqui";
        help: "remove the value, or give the function a result type",
            "apague o valor, ou dê à função um tipo de resultado";
        lesson: "Drop the value, or give the function a result type.",
            "Tire o valor, ou dê à função um tipo de resultado.";
        Softy: "proc one() { return 1; }\nfun int main() { }"
            => "fun int one() { return 1; }\nfun int main() { }"
    }

    JumpOutsideLoop(word) = "E0504" {
        title: "a jump outside a loop", "um desvio fora de um laço";
        message: "`{word}` is not inside a loop, so there is nothing for it to leave",
            "`{word}` não está dentro de um laço; por isso não tem de onde sair";
        help: "remove the `{word}`; or, to end the function or the program here, write `{return}`",
            "apague o `{word}`; ou, para encerrar aqui a função ou o programa, escreva `{return}`";
        lesson: "A jump belongs to the nearest loop around it. To leave a subprogram, use `return`.",
            "O desvio pertence ao laço mais próximo que o envolve. Para sair de um subprograma, use `return`.";
        Grace: "stop;"
            => "while (true) stop;"
    }

    Unset(name) = "E0505" {
        title: "a variable used before it is set", "uma variável usada antes de receber valor";
        message: "`{name}` may have no value here",
            "`{name}` pode estar sem valor aqui";
        related: "declared here, and not set since",
            "declarada aqui, e sem valor desde então";
        help: "give `{name}` a value before this line, whichever way the conditions go",
            "dê um valor a `{name}` antes desta linha, qualquer que seja o resultado das condições";
        lesson: "A variable must be set on every path to its use. Conditions are not evaluated for this, and a loop may run zero times.",
            "A variável precisa receber valor em todo caminho até o seu uso. As condições não são avaliadas para isso, e um laço pode rodar zero vezes.";
        Cida: "alterable number n.\nin case that (yes) do n << 1.\nshow(n)."
            => "alterable number n.\nin case that (yes) do n << 1. otherwise n << 2.\nshow(n)."
    }

    SetTwice(name) = "E0506" {
        title: "a constant set twice", "uma constante que recebe valor duas vezes";
        message: "`{name}` is unalterable, and may already be set",
            "`{name}` é inalterável e pode já ter valor";
        related: "it may already have got its value here",
            "pode já ter recebido o valor aqui";
        lesson: "An unalterable name is set once on each path. Two branches of one choice may each set it.",
            "Um nome inalterável recebe valor uma vez em cada caminho. Dois ramos de uma mesma escolha podem dar um valor cada um.";
        Cida: "unalterable number n.\nn << 1.\nn << 2."
            => "alterable number n.\nn << 1.\nn << n + 1."
    }

    SetInLoop(name) = "E0507" {
        title: "a constant set in a loop", "uma constante que recebe valor em um laço";
        message: "`{name}` is unalterable, but would be set on every pass",
            "`{name}` é inalterável, mas receberia valor a cada volta";
        related: "this loop may repeat",
            "este laço pode se repetir";
        lesson: "Declare it inside the loop's block, and each pass has its own.",
            "Com a declaração dentro do bloco do laço, cada volta tem a sua.";
        Cida: "unalterable number n.\nas long as (no) do n << 1."
            => "as long as (no) do start\n    unalterable number n << 1.\n    show(n).\nfinish"
    }
}
