programa {
    funcao inicio() {
        inteiro prices[3] = {10, 25, 40}, at
        leia(at)
        se (at >= 0 e at < 3) {
            escreva(prices[at], "\n")
        } senao {
            escreva("-1\n")
        }
    }
}
