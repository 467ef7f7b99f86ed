programa {
    funcao inicio() {
        inteiro n
        cadeia row = ""
        leia(n)
        para (inteiro i = 0; i < n; i++) {
            row = row + "*"
            escreva(row, "\n")
        }
    }
}
