//! Programs that are accepted, but probably not as meant.

entries! {
    Unused(name) = "W0001" {
        title: "an unused variable", "uma variável não usada";
        message: "the value of `{name}` is never used",
            "o valor de `{name}` nunca é usado";
        help: "use `{name}` where you meant to; if it is left over, remove it",
            "use `{name}` onde você pretendia; se a variável sobrou, apague";
        lesson: "The variable is left over, or another name is used in its place by mistake. A name that starts with `_` is not reported.",
            "A variável sobrou, ou outro nome está sendo usado em seu lugar por engano. Um nome que começa com `_` não é apontado.";
        Softy: "int total = 1;"
            => "int total = 1;\nprint(\"%d\", total);"
    }

    Unreachable = "W0002" {
        title: "code that never runs", "código que nunca roda";
        message: "this statement never runs",
            "este comando nunca é executado";
        related: "the program does not get past this",
            "o programa não passa daqui";
        help: "move it above the statement that leaves, or remove it",
            "passe este comando para antes do que interrompe a execução, ou apague";
        lesson: "Nothing in a block runs after a `return`, a jump or an endless loop.",
            "Nada no bloco roda depois de um `return`, de um desvio ou de um laço sem fim.";
        Softy: "return 0;\nprint(\"done\");"
            => "print(\"done\");\nreturn 0;"
    }

    IndexOutOfRange(index, array, length, first) = "W0003" {
        title: "a constant index out of range", "um índice constante fora dos limites";
        message: "index {index} is outside `{array}`, so the program will stop here",
            "o índice {index} está fora de `{array}`; o programa vai parar aqui";
        related: "it has {length} {length:element|elements}, counted from {first}",
            "tem {length} {length:elemento|elementos}, {length:contado|contados} a partir de {first}";
        help: "`{array}[{index}]` is one element, not the whole array or its size. Use an index that `{array}` has; only if you need more elements, declare it larger",
            "`{array}[{index}]` é um elemento só, e não o vetor inteiro nem o tamanho dele. Use um índice que exista em `{array}`; só aumente o vetor se precisar de mais elementos";
        lesson: "Counted from 0, the last of three elements has index 2.",
            "Contando a partir de 0, o último de três elementos tem índice 2.";
        Softy: "int v[3];\nread(v[3]);"
            => "int v[3];\nread(v[2]);"
    }

    ZeroDivisor = "W0004" {
        title: "a division by zero", "uma divisão por zero";
        message: "this divides by zero, so the program will stop here",
            "isto divide por zero; o programa vai parar aqui";
        lesson: "The divisor is always zero. Remember that an integer division such as `1 / 2` is zero too.",
            "O divisor é sempre zero. Lembre que uma divisão inteira como `1 / 2` também dá zero.";
        Softy: "print(\"%d\", 8 / (1 / 2));"
            => "print(\"%d\", 8 * 2);"
    }

    ZeroStep = "W0005" {
        title: "a step of zero", "um passo zero";
        message: "this step is zero, so the program will stop here",
            "este passo é zero; o programa vai parar aqui";
        lesson: "A counter that does not move would never reach its limit.",
            "Um contador que não anda nunca chegaria ao limite.";
        Softy: "for (int i : (0, 3, 0)) { }"
            => "for (int i : (0, 3, 1)) { }"
    }

    StepNotPositive = "W0006" {
        title: "a step that does not count up", "um passo que não cresce";
        message: "this loop only counts upward, but its step is not positive",
            "este laço só conta para cima, mas o passo não é positivo";
        lesson: "The loop runs while the counter is at most its limit, whatever the step. To count down, use a condition.",
            "O laço roda enquanto o contador não passa do limite, seja qual for o passo. Para contar para baixo, use uma condição.";
        Tcnpl: "i is int\nrepeat (i = 3 to 1 at -1) { }"
            => "i is int\ni = 3\nrepeat while (i >= 1) { i = i - 1 }"
    }

    RoundArraySize = "W0007" {
        title: "an array's size in parentheses", "o tamanho do vetor entre parênteses";
        message: "an array's size now goes between square brackets",
            "o tamanho do vetor agora fica entre colchetes";
        lesson: "The specification's errata replaced the parentheses. The old form still works.",
            "A errata da especificação trocou os parênteses. A forma antiga ainda funciona.";
        Softy: "int v(3);\nread(v);"
            => "int v[3];\nread(v);"
    }

    MayReachEnd(name) = "W0008" {
        title: "a function that returns on some paths only", "uma função que só retorna em alguns caminhos";
        message: "`{name}` may reach its end without returning a value",
            "`{name}` pode chegar ao fim sem retornar um valor";
        related: "if it gets here, the program stops",
            "se chegar aqui, o programa para";
        help: "put a `{return}` with the result at the end of `{name}`",
            "coloque um `{return}` com o resultado no fim de `{name}`";
        lesson: "End every path with a `return`.",
            "Termine todo caminho com um `return`.";
        Grace: "def sign(n: int): int { if (n < 0) return -1; }\ndef main(): int { return 0; }"
            => "def sign(n: int): int { return n < 0 ? -1 : 1; }\ndef main(): int { return 0; }"
    }

    EntryWithoutReturn(name) = "W0009" {
        title: "an entry point without `return`", "um ponto de entrada sem `return`";
        message: "`{name}` should end with a `return`",
            "`{name}` deveria terminar com um `return`";
        related: "here it returns 0",
            "aqui ela retorna 0";
        lesson: "The entry point's result is the exit status, and 0 means success.",
            "O resultado do ponto de entrada é o código de saída, e 0 significa sucesso.";
        Grace: "def main(): int { }"
            => "def main(): int { return 0; }"
    }

    DoubleMinus = "W0010" {
        title: "`--` in an expression", "`--` em uma expressão";
        message: "here `--` is two minus signs, and subtracts nothing",
            "aqui `--` são dois sinais de menos, e nada é subtraído";
        lesson: "Inside an expression `--n` is `-(-n)`. To subtract one, use a statement of its own.",
            "Dentro de uma expressão, `--n` é `-(-n)`. Para subtrair um, use um comando separado.";
        Grace: "var n: int;\nwrite --n;"
            => "var n: int;\n--n;\nwrite n;"
    }

    WideNot(operator) = "W0011" {
        title: "a `not` that takes more than it seems", "um `not` que abrange mais do que parece";
        message: "this `not` applies to everything on its right",
            "este `not` se aplica a tudo o que está à direita";
        related: "this `{operator}` included",
            "inclusive a este `{operator}`";
        fix: "if that is meant, show it with parentheses",
            "se a intenção é essa, deixe claro com parênteses";
        lesson: "`not a and b` means `not (a and b)`. For the other meaning, write `(not a) and b`.",
            "`not a and b` significa `not (a and b)`. Para o outro sentido, escreva `(not a) and b`.";
        Hi: "print(not true and false);"
            => "print((not true) and false);"
    }
}
