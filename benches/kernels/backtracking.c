#include <stdio.h>
#include <stdlib.h>
#include <stdbool.h>

static int n;

static int place(int row, bool *column, bool *rising, bool *falling) {
    if (row == n) {
        return 1;
    }
    int ways = 0;
    for (int c = 0; c < n; c++) {
        if (!column[c] && !rising[row + c] && !falling[row - c + n]) {
            column[c] = rising[row + c] = falling[row - c + n] = true;
            ways += place(row + 1, column, rising, falling);
            column[c] = rising[row + c] = falling[row - c + n] = false;
        }
    }
    return ways;
}

int main(void) {
    if (scanf("%d", &n) != 1) return 1;
    bool *column = calloc(n, 1), *rising = calloc(2 * n, 1), *falling = calloc(2 * n, 1);
    printf("%d\n", place(0, column, rising, falling));
    free(column);
    free(rising);
    free(falling);
    return 0;
}
