/* The plain C's standard library. It counts bytes, and writes a string into `result`. */

//- sy_line_bool
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
/* Reads a line, and goes by the v of verdadeiro.
 * pt: Lê uma linha e decide pelo v de verdadeiro. */
static bool sy_line_bool(void) {
    char line[256];
    return fgets(line, sizeof line, stdin) != NULL && strpbrk(line, "vV") != NULL;
}

//- sy_random_between
#include <stdlib.h>
/* A random number from low to high, both included.
 * pt: Um número sorteado de low a high, incluindo os dois. */
static int sy_random_between(int low, int high) {
    return low + rand() % (high - low + 1);
}

//- sy_wait_ms
#include <stdio.h>
#include <time.h>
/* Shows what was printed, and then watches the clock.
 * pt: Mostra o que foi impresso e fica olhando o relógio. */
static void sy_wait_ms(int milliseconds) {
    fflush(stdout);
    for (clock_t start = clock(); (clock() - start) * 1000.0 / CLOCKS_PER_SEC < milliseconds;) {
    }
}

//- sy_letter_at
/* The character at a position.
 * pt: O caractere em uma posição. */
static char sy_letter_at(const char *text, int position) {
    return text[position];
}

//- sy_substring
#include <stdio.h>
/* The characters from `from` up to, but not including, `to`.
 * pt: Os caracteres de `from` até antes de `to`. */
static void sy_substring(const char *text, int from, int to, char result[]) {
    snprintf(result, 256, "%.*s", to - from, text + from);
}

//- sy_find_text
#include <string.h>
/* Where `wanted` first stands, from a position on; -1 if nowhere.
 * pt: Onde `wanted` aparece primeiro, de uma posição em diante; -1 se não aparece. */
static int sy_find_text(const char *wanted, const char *text, int from) {
    int length = (int)strlen(text);
    const char *found = strstr(text + (from < 0 ? 0 : from > length ? length : from), wanted);
    return found == NULL ? -1 : (int)(found - text);
}

//- sy_replace
#include <stdio.h>
#include <string.h>
/* The text with every `old` replaced. An empty `old` is found around each character.
 * pt: O texto com cada `old` trocado. Um `old` vazio é achado em volta de cada caractere. */
static void sy_replace(const char *text, const char *old, const char *fresh, char result[]) {
    size_t size = strlen(old);
    result[0] = '\0';
    for (size_t i = 0; i <= strlen(text);) {
        int is_found = strncmp(text + i, old, size) == 0, kept = !is_found || size == 0;
        snprintf(result + strlen(result), 256 - strlen(result), "%s%.*s",
                 is_found ? fresh : "", kept, text + i);
        i += kept ? 1 : size;
    }
}

//- sy_pad_letters
/* The text, filled on the left to `width` characters.
 * pt: O texto, completado à esquerda até `width` caracteres. */
static void sy_pad_letters(char filler, int width, const char *text, char result[]) {
    sy_pad(text, width, filler, result);
}

//- sy_upper_case
#include <string.h>
/* The text in capitals.
 * pt: O texto em maiúsculas. */
static void sy_upper_case(const char *text, char result[]) {
    sy_change_case(strcpy(result, text), 'a', 'A' - 'a');
}

//- sy_lower_case
#include <string.h>
/* The text in small letters.
 * pt: O texto em minúsculas. */
static void sy_lower_case(const char *text, char result[]) {
    sy_change_case(strcpy(result, text), 'A', 'a' - 'A');
}

//- sy_is_integer
#include <stdbool.h>
/* Whether a text is an integer in the base.
 * pt: Diz se um texto é um inteiro na base. */
static bool sy_is_integer(const char *text, int base) {
    return sy_are_digits(base == 10 && text[0] == '-' ? text + 1 : sy_past_prefix(text, base), base);
}

//- sy_to_integer
#include <stdlib.h>
/* The integer in a text.
 * pt: O inteiro que há em um texto. */
static int sy_to_integer(const char *text, int base) {
    const char *digits = sy_past_prefix(text + (text[0] == '-' || text[0] == '+'), base);
    return (int)(strtoll(digits, NULL, base) * (text[0] == '-' ? -1 : 1));
}

//- sy_in_base
#include <stdio.h>
/* An integer in base 10, or all its 32 bits in base 2 or 16.
 * pt: Um inteiro na base 10, ou todos os seus 32 bits na base 2 ou 16. */
static void sy_in_base(int value, int base, char result[]) {
    snprintf(result, 256, base == 10 ? "%d" : "%08X", value);
    for (int i = 0; base == 2 && i < 32; i++) {
        snprintf(result + i, 2, "%u", ((unsigned)value >> (31 - i)) % 2);
    }
}

//- sy_to_real
/* The number in a text.
 * pt: O número que há em um texto. */
static double sy_to_real(const char *text) {
    return sy_parse_float(text);
}
