programa {
    inclua biblioteca Util

    funcao inteiro summary(inteiro v[]) {
        inteiro result = v[0]
        para (inteiro i = 1; i < Util.numero_elementos(v); i++) {
            se (v[i] > result) {
                result = v[i]
            }
        }
        retorne result
    }

    funcao inicio() {
        inteiro values[4]
        para (inteiro i = 0; i < 4; i++) {
            leia(values[i])
        }
        escreva(summary(values), "\n")
    }
}
