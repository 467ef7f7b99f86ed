#include <stdio.h>
#include <stdlib.h>

static void relax(const double *from, double *to, int n) {
    for (int i = 1; i < n - 1; i++) {
        for (int j = 1; j < n - 1; j++) {
            int at = i * n + j;
            to[at] = (from[at - 1] + from[at + 1] + from[at - n] + from[at + n]) * 0.25;
        }
    }
}

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    double *a = calloc(n * n, sizeof *a), *b = calloc(n * n, sizeof *b);
    for (int i = 0; i < n; i++) {
        a[i] = b[i] = 100;
    }
    for (int round = 0; round < rounds; round++) {
        relax(a, b, n);
        relax(b, a, n);
    }
    printf("%.6f\n", a[3 * n + n / 2]);
    free(a);
    free(b);
    return 0;
}
