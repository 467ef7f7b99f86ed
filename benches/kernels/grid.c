#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    double *cells = calloc(n * n, sizeof *cells);
    for (int round = 1; round <= rounds; round++) {
        for (int i = 0; i < n; i++) {
            cells[i * n] = round + i + 1;
        }
        for (int i = 1; i < n; i++) {
            for (int j = 1; j < n; j++) {
                cells[i * n + j] = (cells[(i - 1) * n + j] + cells[(i - 1) * n + j - 1]) / 2;
            }
        }
    }
    printf("%s\n%g\n", cells[(n - 1) * n + 1] > n ? "yes" : "no", cells[2 * n + 1]);
    free(cells);
    return 0;
}
