programa {
    funcao inicio() {
        inteiro a, b
        leia(a, b)
        escreva(a + b, "\n")
    }
}
