#include <stdio.h>
#include <stdlib.h>

static int longest(const int *a, int rows, const int *b, int columns) {
    int width = columns + 1;
    int *table = calloc((size_t)(rows + 1) * width, sizeof *table);
    for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
            int cell = (i + 1) * width + j + 1;
            if (a[i] == b[j]) {
                table[cell] = table[cell - width - 1] + 1;
            } else if (table[cell - width] > table[cell - 1]) {
                table[cell] = table[cell - width];
            } else {
                table[cell] = table[cell - 1];
            }
        }
    }
    int result = table[(rows + 1) * width - 1];
    free(table);
    return result;
}

int main(void) {
    int n, rounds, total = 0;
    unsigned seed = 1;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    int *a = malloc(sizeof *a * n), *b = malloc(sizeof *b * n);
    for (int round = 0; round < rounds; round++) {
        for (int i = 0; i < n; i++) {
            seed = seed * 1103515245 + 12345;
            a[i] = (int)seed / 268435456;
            seed = seed * 1103515245 + 12345;
            b[i] = (int)seed / 268435456;
        }
        total += longest(a, n, b, n);
    }
    printf("%d\n", total);
    free(a);
    free(b);
    return 0;
}
