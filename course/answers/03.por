programa {
    funcao inicio() {
        real first, second
        leia(first, second)
        escreva((first + second) / 2.0, "\n")
    }
}
