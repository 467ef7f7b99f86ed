programa {
    funcao inicio() {
        inteiro grade
        leia(grade)
        se (grade >= 7 e grade <= 10) {
            escreva("A\n")
        } senao se (grade == 5 ou grade == 6) {
            escreva("B\n")
        } senao {
            escreva("F\n")
        }
    }
}
