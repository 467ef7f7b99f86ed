programa {
    funcao swap(inteiro &a, inteiro &b) {
        inteiro held = a
        a = b
        b = held
    }

    funcao inicio() {
        inteiro x, y
        leia(x, y)
        swap(x, y)
        escreva(x, " ", y, "\n")
    }
}
