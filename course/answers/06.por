programa {
    funcao inteiro larger(inteiro a, inteiro b) {
        se (a > b) {
            retorne a
        }
        retorne b
    }

    funcao inicio() {
        inteiro x, y, z
        leia(x, y, z)
        escreva(larger(x, larger(y, z)), "\n")
    }
}
