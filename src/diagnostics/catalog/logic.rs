//! Programs that run, but cannot do what their author meant.

entries! {
    EndlessRecursion(name) = "W0012" {
        title: "a recursion with no end", "uma recursão sem fim";
        message: "`{name}` always calls itself, so the program will stop with a full stack",
            "`{name}` sempre chama a si mesma; o programa vai parar com a pilha cheia";
        related: "nothing returns before this call",
            "nada retorna antes desta chamada";
        help: "first test for the simplest case, and return its answer",
            "teste antes o caso mais simples, e retorne a resposta dele";
        lesson: "A recursive function needs a base case: a path that returns without calling it again.",
            "Uma função recursiva precisa de um caso base: um caminho que retorna sem fazer outra chamada.";
        Softy: "fun int sum(int n) { return n + sum(n - 1); }\nfun int main() { }"
            => "fun int sum(int n) {\n    if (n == 0) { return 0; }\n    return n + sum(n - 1);\n}\nfun int main() { }"
    }

    SizeSetLater(size, array) = "W0013" {
        title: "a size that is set too late", "um tamanho definido tarde demais";
        message: "`{size}` is still 0 here, so `{array}` will have no elements",
            "`{size}` ainda vale 0 aqui; `{array}` vai ficar sem elementos";
        related: "it only gets its value here",
            "só recebe valor aqui";
        help: "declare `{array}` after `{size}` has its value",
            "declare `{array}` depois que `{size}` tiver valor";
        lesson: "An array gets its size when its declaration runs, and keeps it.",
            "Um vetor recebe o tamanho quando a declaração é executada, e fica com ele.";
        Softy: "int n;\nint v[n];\nread(n, v);"
            => "int n;\nread(n);\nint v[n];\nread(v);"
    }

    UsedBeforeRead(name) = "W0014" {
        title: "a calculation before its input", "uma conta antes da leitura";
        message: "`{name}` has not been read yet, so this will use 0",
            "`{name}` ainda não foi lido; esta conta vai usar 0";
        related: "it is only read here",
            "só é lido aqui";
        help: "move the calculation below the input",
            "mova a conta para depois da leitura";
        lesson: "An assignment is not a formula: it runs once, with the values of that moment.",
            "Uma atribuição não é uma fórmula: ela roda uma vez, com os valores daquele momento.";
        Softy: "int side;\nint area = side * side;\nread(side);\nprint(\"%d\", area);"
            => "int side;\nread(side);\nint area = side * side;\nprint(\"%d\", area);"
    }

    SettledCondition(result) = "W0015" {
        title: "a condition with one possible result", "uma condição com um só resultado";
        message: "this will be {result} whatever the value is",
            "isto vai ser {result} para qualquer valor";
        fix: "write it like this", "escreva assim";
        lesson: "Every value differs from at least one of two others, and none equals both. \"Neither 1 nor 2\" joins its two tests with \"and\".",
            "Todo valor é diferente de pelo menos um entre dois outros, e nenhum é igual aos dois. \"Nem 1 nem 2\" liga os dois testes com \"e\".";
        Softy: "int n;\nread(n);\nif (n != 1 || n != 2) { }"
            => "int n;\nread(n);\nif (n != 1 && n != 2) { }"
    }

    PastTheEnd(array) = "W0016" {
        title: "an index past the end", "um índice além do fim";
        message: "`{here}` gets past the last index of `{array}`, so the program will stop here",
            "`{here}` passa do último índice de `{array}`; o programa vai parar aqui";
        related: "it happens when the counter is at this end",
            "acontece quando o contador está nesta ponta";
        help: "counted from 0, the last index of `{array}` is its length minus 1",
            "contando de 0, o último índice de `{array}` é o tamanho menos 1";
        lesson: "Indices start at 0, so an array of 5 elements ends at index 4.",
            "Os índices começam em 0; um vetor de 5 elementos termina no índice 4.";
        Softy: "int v[5];\nread(v[length(v)]);"
            => "int v[5];\nread(v[length(v) - 1]);"
    }

    ResultLost(name) = "W0017" {
        title: "a result that is thrown away", "um resultado jogado fora";
        message: "the result of `{name}` is not used, so this call will change nothing",
            "o resultado de `{name}` não é usado; esta chamada não vai mudar nada";
        help: "store the result, as in `x = {name}(...)`, or print it",
            "guarde o resultado, como em `x = {name}(...)`, ou mostre na tela";
        lesson: "This function only computes a value. The caller must store it or use it.",
            "Esta função só calcula um valor. Quem chama precisa guardar ou usar esse valor.";
        Softy: "fun int twice(int n) { return n * 2; }\nfun int main() { twice(4); }"
            => "fun int twice(int n) { return n * 2; }\nfun int main() { print(\"%d\", twice(4)); }"
    }

    StuckLoop(name) = "W0018" {
        title: "a loop that never ends", "um laço que nunca termina";
        message: "nothing in this loop changes `{name}`, so once it starts it will never end",
            "nada neste laço altera `{name}`; se ele começar, nunca vai terminar";
        help: "change `{name}` inside the loop",
            "altere `{name}` dentro do laço";
        lesson: "A loop ends when its body changes something that its condition tests. To loop for ever on purpose, make the condition the literal `true`.",
            "Um laço termina quando o corpo altera algo que a condição testa. Para repetir sem fim de propósito, use o literal `true` como condição.";
        Softy: "int i = 0;\nwhile (i < 3) { print(\"%d\", i); }"
            => "int i = 0;\nwhile (i < 3) { print(\"%d\", i); i = i + 1; }"
    }

    WrongDirection(step) = "W0019" {
        title: "a loop that counts the wrong way", "um laço que conta para o lado errado";
        message: "this loop steps away from its limit, so its body will never run",
            "este laço anda para longe do limite; o corpo nunca vai rodar";
        help: "give it a step of {step}, or swap the two ends",
            "use o passo {step}, ou troque o início com o fim";
        lesson: "A loop counts up unless its step is negative.",
            "Um laço conta para cima, a não ser que o passo seja negativo.";
        Softy: "for (int i : (3, 0)) { }"
            => "for (int i : (3, 0, -1)) { }"
    }

    NegativeExponent = "W0020" {
        title: "a negative exponent on integers", "um expoente negativo em inteiros";
        message: "an integer power takes no negative exponent, so the program will stop here",
            "uma potência de inteiros não aceita expoente negativo; o programa vai parar aqui";
        help: "divide by the positive power, or use floating-point numbers",
            "divida pela potência positiva, ou use números reais";
        lesson: "The result would be a fraction, which an integer cannot hold.",
            "O resultado seria uma fração, que não cabe em um inteiro.";
        Softy: "print(\"%d\", 5000 * 10 ^ -3);"
            => "print(\"%d\", 5000 / 10 ^ 3);"
    }

    NegativeSize(array) = "W0021" {
        title: "a negative size", "um tamanho negativo";
        message: "the size of `{array}` is negative, so the program will stop here",
            "o tamanho de `{array}` é negativo; o programa vai parar aqui";
        lesson: "A size counts elements.",
            "O tamanho é uma contagem de elementos.";
        Softy: "int v[2 - 5];\nread(v);"
            => "int v[5 - 2];\nread(v);"
    }

    MisleadingIndentation(looks, runs, open, close) = "W0022" {
        title: "indentation that misleads", "um recuo que engana";
        message: "this looks {looks} the statement above, but it will run as {runs} it",
            "isto parece estar {looks} comando acima, mas vai rodar {runs} dele";
        related: "this one",
            "este aqui";
        help: "indentation does not make a block: put `{open}` and `{close}` around just the lines that belong to it, or else correct the indentation",
            "o recuo não forma um bloco: ponha `{open}` e `{close}` em volta só das linhas que pertencem a ele, ou então corrija o recuo";
        lesson: "Only the block's marks say what belongs to a condition or a loop. Indentation is for the reader, and should agree with them.",
            "Só as marcas do bloco dizem o que pertence a uma condição ou a um laço. O recuo é para quem lê, e deve concordar com elas.";
        Grace: "var n: int;\nif (n > 0)\n    write \"a\";\n    write \"b\";"
            => "var n: int;\nif (n > 0) {\n    write \"a\";\n    write \"b\";\n}"
    }

    LostFraction = "W0023" {
        title: "a fraction lost before a conversion", "uma fração perdida antes da conversão";
        message: "this divides integers, so the fraction will be gone before the result becomes floating point",
            "isto divide inteiros; a fração vai sumir antes de o resultado virar real";
        help: "make one side of the division floating point",
            "torne real um dos lados da divisão";
        lesson: "The operands decide the kind of division, not where the result goes. To drop the fraction on purpose, store the result in an integer first.",
            "São os operandos que decidem o tipo da divisão, não o destino do resultado. Para descartar a fração de propósito, guarde antes o resultado em um inteiro.";
        Tcnpl: "mean is real\nmean = 7 / 2\ntextOut(mean)"
            => "mean is real\nmean = 7 / 2.0\ntextOut(mean)"
    }

    LostChange(name) = "W0024" {
        title: "a change that the caller never sees", "uma mudança que quem chama não vê";
        message: "`{name}` is a copy and is not read again, so this change will be lost",
            "`{name}` é uma cópia e não é lido de novo; esta mudança vai se perder";
        help: "return the new value, and assign it where the function is called",
            "retorne o novo valor, e guarde o resultado onde a função é chamada";
        lesson: "This parameter gets a copy of its argument. Changing it leaves the caller's variable as it was.",
            "Este parâmetro recebe uma cópia do argumento. Mudar a cópia deixa a variável de quem chama como estava.";
        Hi: "twice(int n) { n = n * 2; }\nmain() { }"
            => "int twice(int n) { return n * 2; }\nmain() { }"
    }

    NoFormats(directive) = "W0025" {
        title: "a format where there are none", "um formato onde não há formatos";
        message: "{lang} has no formats, so `{directive}` will be printed as it is",
            "{lang} não tem formatos; `{directive}` vai ser impresso como está";
        help: "put each value where it should appear",
            "ponha cada valor onde ele deve aparecer";
        lesson: "This statement prints its values one after another.",
            "Este comando imprime os valores um após o outro.";
        Grace: "write \"%d\\n\", 7;"
            => "write 7, \"\\n\";"
    }
}
