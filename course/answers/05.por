programa {
    funcao inicio() {
        inteiro n, total = 1
        leia(n)
        para (inteiro i = 1; i <= n; i++) {
            total = total * i
        }
        escreva(total, "\n")
    }
}
