#include <stdio.h>
#include <stdlib.h>

int main(void) {
    int limit, count = 0;
    if (scanf("%d", &limit) != 1) return 1;
    char *composite = calloc(limit, 1);
    for (int n = 2; n < limit; n++) {
        if (!composite[n]) {
            count++;
            if (n <= limit / n) {
                for (int multiple = n * n; multiple < limit; multiple += n) {
                    composite[multiple] = 1;
                }
            }
        }
    }
    printf("%d\n", count);
    free(composite);
    return 0;
}
