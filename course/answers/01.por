programa {
    funcao inicio() {
        escreva("Hello!\n")
        escreva("3, 2, 1, C!\n")
    }
}
