programa {
    funcao inteiro sum(inteiro n) {
        se (n == 0) {
            retorne 0
        }
        retorne n % 10 + sum(n / 10)
    }

    funcao inicio() {
        inteiro number
        leia(number)
        escreva(sum(number), "\n")
    }
}
