#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int capacity, items;
    if (scanf("%d %d", &capacity, &items) != 2) return 1;
    int *best = calloc(capacity + 1, sizeof *best);
    for (int item = 0; item < items; item++) {
        int weight = 1 + item * 37 % 101, value = 1 + item * 53 % 97;
        for (int room = capacity; room >= weight; room--) {
            if (best[room - weight] + value > best[room]) {
                best[room] = best[room - weight] + value;
            }
        }
    }
    printf("%d\n", best[capacity]);
    free(best);
    return 0;
}
