/* Values as text. A number's text is only lent: it lasts until the next, and nobody frees it. */

//- sy_char_as_string plain
/* A character as a string; the empty one gives "".
 * pt: Um caractere como string; o vazio dá "". */
static const char *sy_char_as_string(unsigned char c) {
    static char texts[256][2];
    texts[c][0] = (char)c;
    return texts[c];
}

//- sy_no_minus_nan
/* The same number, but a NaN prints as nan, not -nan.
 * pt: O mesmo número, mas um NaN sai como nan, não -nan. */
static double sy_no_minus_nan(double value) {
    const union { unsigned long long bits; double value; } plain = {0x7FF8000000000000};
    return value != value ? plain.value : value;
}

//- sy_scientific_text plain
#include <stdio.h>
#include <stdlib.h>
/* A number in scientific notation, with the fewest digits that read back as it.
 * pt: Um número em notação científica, com o mínimo de dígitos que o identificam. */
static const char *sy_scientific_text(double value) {
    static char text[32];
    int decimals = 1;
    do {
        snprintf(text, sizeof text, "%.*e", decimals++, value);
    } while (decimals <= 16 && atof(text) != value);
    return value != value ? "nan" : text;
}

//- sy_integer_text plain
#include <stdio.h>
/* An integer's digits.
 * pt: Os dígitos de um inteiro. */
static char *sy_integer_text(long long value) {
    static char text[32];
    snprintf(text, sizeof text, "%lld", value);
    return text;
}

//- sy_number_text plain
#include <stdio.h>
#include <stdlib.h>
/* A number with the fewest digits that read back as it; a whole one has no point.
 * pt: Um número com o mínimo de dígitos que o identificam; se é inteiro, não tem ponto. */
static const char *sy_number_text(double value) {
    static char text[32];
    int digits = value > -1 && value < 1 ? 1 : 15;
    do {
        snprintf(text, sizeof text, "%.*g", digits++, value == 0 ? 0 : value);
    } while (digits <= 17 && atof(text) != value);
    return value != value ? "nan" : text;
}

//- sy_compact_text plain
#include <stdio.h>
#include <string.h>
/* An integer's digits; past eight, as in 1.25e9.
 * pt: Os dígitos de um inteiro; além de oito, como em 1.25e9. */
static const char *sy_compact_text(long long value) {
    char *buffer = sy_integer_text(value), *digits = buffer + (value < 0);
    int count = (int)strlen(digits), kept = count;
    if (count > 8) {
        while (digits[kept - 1] == '0') {
            kept--;
        }
        if (kept > 1) {
            memmove(digits + 2, digits + 1, (size_t)kept++);
            digits[1] = '.';
        }
        snprintf(digits + kept, 8, "e%d", (count - 1) % 100);
    }
    return buffer;
}

//- sy_decimals
/* The decimals, or a fault if not from 0 to 99.
 * pt: As casas decimais, ou um erro se não estão entre 0 e 99. */
static long long sy_decimals(long long decimals, int line) {
    sy_require(decimals >= 0 && decimals <= 99, line, SY_SAY(Decimals, "%lld"), decimals);
    return decimals;
}

//- sy_real_text plain
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
/* A number with these decimals; past eight digits, as in 1.23e6.
 * pt: Um número com estas casas decimais; além de oito dígitos, como em 1.23e6. */
static const char *sy_real_text(double value, long long decimals) {
    static char text[128];
    if (!isfinite(value)) {
        return value > 0 ? "+infinity" : value < 0 ? "-infinity" : "nan";
    }
    int length = snprintf(text, sizeof text, "%.*f", (int)decimals, value);
    if (length - (text[0] == '-') - (decimals > 0) > 8) {
        snprintf(text, sizeof text, "%.*e", (int)decimals, value);
        char *exponent = strchr(text, 'e') + 1;
        snprintf(exponent, 12, "%d", atoi(exponent));
    }
    return text;
}

//- sy_print_wrapped
#include <stdio.h>
/* Prints text with at most `width` characters on a line.
 * pt: Imprime um texto com até `width` caracteres por linha. */
static void sy_print_wrapped(const char *text, long long width, int line) {
    long long column = 0;
    sy_require(width >= 1, line, SY_SAY(Width, "%lld"), width);
    for (; *text != '\0'; text++) {
        int starts_character = (*text & 0xC0) != 0x80;
        if (*text == '\n') {
            column = 0;
        } else if (starts_character && column++ == width) {
            putchar('\n');
            column = 1;
        }
        putchar(*text);
    }
}

//- sy_real_as_text plain
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
/* A real with the fewest digits that read back as it: 5.0, 0.25 or 1.0E7.
 * pt: Um real com o mínimo de dígitos que o identificam: 5.0, 0.25 ou 1.0E7. */
static const char *sy_real_as_text(double value) {
    static char text[64];
    int is_usual = value == 0 || (fabs(value) >= 0.001 && fabs(value) < 1e7), decimals = 0;
    do {
        snprintf(text, sizeof text, is_usual ? "%.*f" : "%.*E", ++decimals, value);
    } while (decimals < 20 && atof(text) != value);
    if (!is_usual && isfinite(value)) { /* E+07 becomes E7.
     * pt: E+07 vira E7. */
        char *exponent = text + (value < 0) + decimals + 3;
        snprintf(exponent, 12, "%d", atoi(exponent));
    }
    return isfinite(value) ? text : value > 0 ? "Infinity" : value < 0 ? "-Infinity" : "NaN";
}
