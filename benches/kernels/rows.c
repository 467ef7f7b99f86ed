#include <stdio.h>
#include <stdlib.h>

static void multiply(const double *a, const double *b, double *c, int n) {
    for (int i = 0; i < n; i++) {
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                c[i * n + j] += a[i * n + k] * b[k * n + j];
            }
        }
    }
}

int main(void) {
    int n, rounds;
    if (scanf("%d %d", &n, &rounds) != 2) return 1;
    double *a = malloc(sizeof *a * n * n), *b = malloc(sizeof *b * n * n);
    double *c = calloc(n * n, sizeof *c), x = 0, trace = 0;
    for (int i = 0; i < n * n; i++) {
        x += 0.001;
        a[i] = x;
        b[i] = 1 / (1 + x);
    }
    for (int round = 0; round < rounds; round++) {
        multiply(a, b, c, n);
        trace += c[round * n + round];
    }
    printf("%.3f\n", trace);
    free(a);
    free(b);
    free(c);
    return 0;
}
