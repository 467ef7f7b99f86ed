#include <stdio.h>
#include <stdlib.h>

static void sort(int *v, int n) {
    for (int gap = n / 3 + 1; gap > 0; gap /= 2) {
        for (int next = gap; next < n; next++) {
            int moving = v[next], hole = next;
            while (hole >= gap && v[hole - gap] > moving) {
                v[hole] = v[hole - gap];
                hole -= gap;
            }
            v[hole] = moving;
        }
    }
}

int main(void) {
    int n;
    unsigned seed = 1;
    if (scanf("%d", &n) != 1) return 1;
    int *v = malloc(sizeof *v * n);
    for (int i = 0; i < n; i++) {
        seed = seed * 1103515245 + 12345;
        v[i] = (int)seed / 256;
    }
    sort(v, n);
    printf("%d %d %d\n", v[0], v[n / 2], v[n - 1]);
    free(v);
    return 0;
}
