// Adds up each row of a matrix.
programa {
    const inteiro ROWS = 2, COLUMNS = 3

    funcao inteiro row_sum(inteiro m[][], inteiro row) {
        inteiro total = 0
        para (inteiro j = 0; j < COLUMNS; j++) {
            total += m[row][j]
        }
        retorne total
    }

    funcao inicio() {
        inteiro sales[ROWS][COLUMNS] = {{4, 7, 1}, {9, 2, 6}}
        para (inteiro i = 0; i < ROWS; i++) {
            escreva("Row ", i, ": ", row_sum(sales, i), "\n")
        }
    }
}
