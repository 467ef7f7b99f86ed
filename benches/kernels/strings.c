#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    int count, ties = 0;
    if (scanf("%d", &count) != 1) return 1;
    const char *words[4] = {"zero", "one", "two", "three"};
    char best[128] = "", text[128];
    for (int n = 1; n < count; n++) {
        size_t length = 0;
        for (int rest = n; rest > 0; rest /= 4) {
            size_t size = strlen(words[rest % 4]);
            memcpy(text + length, words[rest % 4], size);
            length += size;
            text[length++] = '-';
        }
        text[length] = '\0';
        if (strcmp(text, best) > 0) {
            strcpy(best, text);
        } else if (strcmp(text, best) == 0) {
            ties++;
        }
    }
    printf("%s %d\n", best, ties);
    return 0;
}
