// Soma cada linha de uma matriz.
programa {
    const inteiro LINHAS = 2, COLUNAS = 3

    funcao inteiro soma_da_linha(inteiro m[][], inteiro linha) {
        inteiro total = 0
        para (inteiro j = 0; j < COLUNAS; j++) {
            total += m[linha][j]
        }
        retorne total
    }

    funcao inicio() {
        inteiro vendas[LINHAS][COLUNAS] = {{4, 7, 1}, {9, 2, 6}}
        para (inteiro i = 0; i < LINHAS; i++) {
            escreva("Linha ", i, ": ", soma_da_linha(vendas, i), "\n")
        }
    }
}
