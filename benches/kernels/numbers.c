#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int count, total = 0;
    if (scanf("%d", &count) != 1) return 1;
    for (int i = 0; i < count; i++) {
        int value;
        if (scanf("%d", &value) != 1) return 1;
        total += value;
        printf("%d\n", total);
    }
    return 0;
}
