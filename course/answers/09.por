programa {
    funcao inicio() {
        cadeia word, again
        leia(word, again)
        se (word == again) {
            escreva("OK\n")
        } senao {
            escreva("X\n")
        }
    }
}
