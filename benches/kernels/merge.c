#include <stdio.h>
#include <stdlib.h>

static void sort(int *v, int *spare, int low, int high) {
    if (high - low < 2) {
        return;
    }
    int middle = (low + high) / 2;
    sort(v, spare, low, middle);
    sort(v, spare, middle, high);
    int left = low, right = middle;
    for (int k = low; k < high; k++) {
        if (right >= high || (left < middle && v[left] <= v[right])) {
            spare[k] = v[left++];
        } else {
            spare[k] = v[right++];
        }
    }
    for (int k = low; k < high; k++) {
        v[k] = spare[k];
    }
}

int main(void) {
    int n;
    unsigned seed = 1;
    if (scanf("%d", &n) != 1) return 1;
    int *v = malloc(sizeof *v * n), *spare = malloc(sizeof *spare * n);
    for (int i = 0; i < n; i++) {
        seed = seed * 1103515245 + 12345;
        v[i] = (int)seed / 256;
    }
    sort(v, spare, 0, n);
    printf("%d %d %d\n", v[0], v[n / 2], v[n - 1]);
    free(v);
    free(spare);
    return 0;
}
