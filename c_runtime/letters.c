/* Text that is counted in letters. In UTF-8 a letter takes from one to four bytes. */

//- sy_letter_size
/* How many bytes the first letter takes.
 * pt: Quantos bytes a primeira letra ocupa. */
static int sy_letter_size(const char *text) {
    int size = 1;
    while (size < 4 && (text[0] & 0xC0) == 0xC0 && (text[size] & 0xC0) == 0x80) {
        size++;
    }
    return size;
}

//- sy_first_letter
/* The first letter's number in Unicode. Each byte after its first holds six bits of it.
 * pt: O número da primeira letra no Unicode. Cada byte depois do primeiro leva seis bits dele. */
static int sy_first_letter(const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    int size = sy_letter_size(text), letter = size == 1 ? bytes[0] : bytes[0] % (128 >> size);
    for (int i = 1; i < size; i++) {
        letter = letter * 64 + bytes[i] % 64;
    }
    return letter;
}

//- sy_letter_text
/* A letter as text; the empty one gives "".
 * pt: Uma letra como texto; a vazia dá "". */
static const char *sy_letter_text(int letter) {
    static const int first_bits[] = {0, 0xC0, 0xE0, 0xF0};
    static char text[5];
    int last = (letter > 0x7F) + (letter > 0x7FF) + (letter > 0xFFFF);
    text[last + 1] = '\0';
    for (int i = last; i > 0; i--, letter /= 64) {
        text[i] = (char)(0x80 + letter % 64);
    }
    text[0] = (char)(first_bits[last] + letter);
    return text;
}

//- sy_line_char
/* Reads a line, and gives its first letter.
 * pt: Lê uma linha e dá sua primeira letra. */
static int sy_line_char(int line) {
    sy_string text = sy_read_line(line);
    int letter = sy_first_letter(text.text);
    sy_free(&text);
    sy_require(letter != '\0', line, SY_SAY(EmptyLine));
    return letter;
}

//- sy_letter_count
/* Like strlen, but it counts letters rather than bytes.
 * pt: Como strlen, mas conta letras em vez de bytes. */
static int sy_letter_count(const char *text) {
    int count = 0;
    for (; *text != '\0'; text += sy_letter_size(text)) {
        count++;
    }
    return count;
}

//- sy_skip_letters
/* What is left of a text after so many letters.
 * pt: O que resta de um texto depois de tantas letras. */
static const char *sy_skip_letters(const char *text, int count) {
    for (; count > 0 && *text != '\0'; count--) {
        text += sy_letter_size(text);
    }
    return text;
}

//- sy_letter_at
/* The letter at a position, or a fault if there is none.
 * pt: A letra em uma posição, ou um erro se não há nenhuma. */
static int sy_letter_at(const char *text, int position, int line) {
    int letter = sy_first_letter(sy_skip_letters(text, position));
    sy_require(position >= 0 && letter != '\0', line,
               SY_SAY(LetterPosition, "%d", "%d"), position, sy_letter_count(text));
    return letter;
}

//- sy_substring
/* A new string: the letters from `from` up to, but not including, `to`.
 * pt: Uma nova string: as letras de `from` até antes de `to`. */
static sy_string sy_substring(const char *text, int from, int to, int line) {
    int count = sy_letter_count(text);
    sy_require(from >= 0 && from <= to && to <= count, line,
               SY_SAY(Substring, "%d", "%d", "%d"), from, to, count);
    const char *first = sy_skip_letters(text, from), *end = sy_skip_letters(first, to - from);
    return sy_format("%.*s", (int)(end - first), first);
}

//- sy_find_text
#include <string.h>
/* Where `wanted` first stands, from a position on; -1 if nowhere.
 * pt: Onde `wanted` aparece primeiro, de uma posição em diante; -1 se não aparece. */
static int sy_find_text(const char *wanted, const char *text, int from) {
    const char *found = strstr(sy_skip_letters(text, from), wanted);
    return found == NULL ? -1 : sy_letter_count(text) - sy_letter_count(found);
}

//- sy_replace
#include <string.h>
/* A new string with every `old` replaced. An empty `old` is found around each letter.
 * pt: Uma nova string com cada `old` trocado. Um `old` vazio é achado em volta de cada letra. */
static sy_string sy_replace(const char *text, const char *old, const char *fresh) {
    sy_string result = SY_EMPTY;
    size_t size = strlen(old);
    while (*text != '\0') {
        int is_found = strncmp(text, old, size) == 0;
        sy_append(&result, is_found ? fresh : "");
        for (int left = is_found && size > 0 ? 0 : sy_letter_size(text); left > 0; left--) {
            sy_append_char(&result, (unsigned char)*text++);
        }
        text += is_found ? size : 0;
    }
    sy_append(&result, size == 0 ? fresh : "");
    return result;
}

//- sy_pad_letters
/* A new string: the text, filled on the left to `width` letters.
 * pt: Uma nova string: o texto, completado à esquerda até `width` letras. */
static sy_string sy_pad_letters(int filler, int width, const char *text) {
    sy_string padded = SY_EMPTY;
    for (int count = sy_letter_count(text); count < width; count++) {
        sy_append(&padded, sy_letter_text(filler));
    }
    sy_append(&padded, text);
    return padded;
}

//- sy_change_case plain
/* Moves the letters from `first` ('a' or 'A') on by `shift`. After the byte C3 come those with accents.
 * pt: Desloca de `shift` as letras a partir de `first` ('a' ou 'A'). Após o byte C3 vêm as acentuadas. */
static void sy_change_case(char text[], int first, int shift) {
    for (int i = 0; text[i] != '\0'; i++) {
        int is_accented = i > 0 && text[i - 1] == '\xC3';
        int place = (unsigned char)text[i] - (is_accented ? first + 0x3F : first);
        if (place >= 0 && (is_accented ? place < 31 && place != 23 : place < 26)) {
            text[i] = (char)(text[i] + shift);
        }
    }
}

//- sy_upper_case
/* A new string, in capitals.
 * pt: Uma nova string, em maiúsculas. */
static sy_string sy_upper_case(const char *text) {
    sy_string copy = sy_copy(text);
    sy_change_case(copy.memory, 'a', 'A' - 'a');
    return copy;
}

//- sy_lower_case
/* A new string, in small letters.
 * pt: Uma nova string, em minúsculas. */
static sy_string sy_lower_case(const char *text) {
    sy_string copy = sy_copy(text);
    sy_change_case(copy.memory, 'A', 'a' - 'A');
    return copy;
}

//- sy_convertible
/* A fault unless a value can be converted.
 * pt: Um erro se o valor não pode ser convertido. */
static void sy_convertible(int is_possible, const char *value, int line) {
    sy_require(is_possible, line, SY_SAY(Conversion, "%s"), value);
}

//- sy_check_base
/* A fault unless the base is 2, 10 or 16.
 * pt: Um erro se a base não é 2, 10 nem 16. */
static void sy_check_base(int base, int line) {
    sy_require(base == 2 || base == 10 || base == 16, line,
               SY_SAY(Base, "%d"), base);
}

//- sy_past_prefix plain
#include <ctype.h>
/* A number without the 0x or 0b of its base.
 * pt: Um número sem o 0x ou o 0b da sua base. */
static const char *sy_past_prefix(const char *text, int base) {
    int letter = text[0] == '0' ? tolower((unsigned char)text[1]) : 0;
    return (base == 16 && letter == 'x') || (base == 2 && letter == 'b') ? text + 2 : text;
}

//- sy_are_digits plain
#include <string.h>
/* Whether a text is one or more digits of the base.
 * pt: Diz se um texto é formado por um ou mais dígitos da base. */
static int sy_are_digits(const char *text, int base) {
    const char *digits = base == 2 ? "01" : base == 10 ? "0123456789" : "0123456789abcdefABCDEF";
    return text[0] != '\0' && strspn(text, digits) == strlen(text);
}

//- sy_is_integer
#include <stdbool.h>
/* Whether a text is an integer in the base.
 * pt: Diz se um texto é um inteiro na base. */
static bool sy_is_integer(const char *text, int base, int line) {
    sy_check_base(base, line);
    return sy_are_digits(base == 10 && text[0] == '-' ? text + 1 : sy_past_prefix(text, base), base);
}

//- sy_to_integer
#include <limits.h>
#include <stdlib.h>
/* The integer in a text, cut to 32 bits; a fault if there is none.
 * pt: O inteiro que há em um texto, cortado em 32 bits; um erro se não há nenhum. */
static int sy_to_integer(const char *text, int base, int line) {
    sy_check_base(base, line);
    const char *digits = sy_past_prefix(text + (text[0] == '-' || text[0] == '+'), base);
    unsigned long long size = strtoull(digits, NULL, base);
    int fits = size <= (unsigned long long)LLONG_MAX + (text[0] == '-');
    sy_convertible(sy_are_digits(digits, base) && fits, text, line);
    return (int)(unsigned)(text[0] == '-' ? 0 - size : size);
}

//- sy_in_base
/* A new string: an integer in base 10, or all its 32 bits in base 2 or 16.
 * pt: Uma nova string: um inteiro na base 10, ou todos os seus 32 bits na base 2 ou 16. */
static sy_string sy_in_base(int value, int base, int line) {
    char bits[33] = "";
    sy_check_base(base, line);
    for (int i = 0; i < 32; i++) {
        bits[i] = (char)('0' + ((unsigned)value >> (31 - i)) % 2);
    }
    if (base == 2) {
        return sy_copy(bits);
    }
    return sy_format(base == 10 ? "%d" : "%08X", value);
}

//- sy_is_decimal plain
#include <stdbool.h>
#include <string.h>
/* Whether a text is digits, a point and digits, perhaps after a minus.
 * pt: Diz se um texto tem dígitos, um ponto e dígitos, talvez depois de um sinal de menos. */
static bool sy_is_decimal(const char *text) {
    const char *first = text + (text[0] == '-'), *point = first + strspn(first, "0123456789");
    return point > first && *point == '.' && sy_are_digits(point + 1, 10);
}

//- sy_to_real
/* The number in a text, or a fault.
 * pt: O número que há em um texto, ou um erro. */
static double sy_to_real(const char *text, int line) {
    return sy_word_to_real(sy_trimmed(text), line);
}
