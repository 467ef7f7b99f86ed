/* What the plain C has in place of the helpers of the same names. A string is a char[256]. The plain
 * C drops `sy_` from each name, and `static` from each function. */

//- sy_power
/* base to the power of exponent.
 * pt: base elevada a exponent. */
static int sy_power(int base, int exponent) {
    int result = 1;
    for (int i = 0; i < exponent; i++) {
        result *= base;
    }
    return result;
}

//- sy_long_power
/* base to the power of exponent.
 * pt: base elevada a exponent. */
static long long sy_long_power(long long base, long long exponent) {
    long long result = 1;
    for (long long i = 0; i < exponent; i++) {
        result *= base;
    }
    return result;
}

//- sy_read_bool
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
/* Reads a word, and goes by its first letter.
 * pt: Lê uma palavra e decide pela primeira letra. */
static bool sy_read_bool(void) {
    char word[8];
    return scanf("%7s", word) == 1 && strchr("tTyY", word[0]) != NULL;
}

//- sy_pad
#include <stdio.h>
#include <string.h>
/* The text, filled on the left to `width` bytes.
 * pt: O texto, completado à esquerda até `width` bytes. */
static void sy_pad(const char *text, long long width, char filler, char result[]) {
    int count = 0;
    while (count < width - (long long)strlen(text) && count < 255) {
        result[count++] = filler;
    }
    result[count] = '\0';
    snprintf(result + strlen(result), 256 - strlen(result), "%s", text);
}

//- sy_fill
/* Stores text in a row of characters, and empties the rest.
 * pt: Guarda um texto em uma linha de caracteres e esvazia o resto. */
static void sy_fill(char row[], int length, const char *text) {
    for (int i = 0; i < length; i++) {
        row[i] = *text != '\0' ? *text++ : '\0';
    }
}

//- sy_print_wrapped
#include <stdio.h>
/* Prints text with at most `width` characters on a line.
 * pt: Imprime um texto com até `width` caracteres por linha. */
static void sy_print_wrapped(const char *text, long long width) {
    for (long long column = 0; *text != '\0'; putchar(*text++)) {
        if (*text == '\n') {
            column = 0;
        } else if ((*text & 0xC0) != 0x80 && column++ == width) {
            putchar('\n');
            column = 1;
        }
    }
}

//- sy_string
/* A string of up to 255 bytes.
 * pt: Uma string de até 255 bytes. */
typedef char sy_string[256];

//- sy_parse_float
#include <stdlib.h>
#include <string.h>
/* Like atof, but the decimals may follow a comma too.
 * pt: Como atof, mas os decimais também podem vir depois de uma vírgula. */
static double sy_parse_float(const char *text) {
    char copy[256], *comma = strchr(strcpy(copy, text), ',');
    if (comma != NULL) {
        *comma = '.';
    }
    return atof(copy);
}
