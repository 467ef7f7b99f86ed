/* What the built C appends with, since it knows both lengths. */

//- sy_append_string
#include <string.h>
/* Adds one string to the end of another. A short one moves as a block of fixed size.
 * pt: Acrescenta uma string ao fim de outra. Uma curta vai como bloco de tamanho fixo. */
static inline void sy_append_string(sy_string *string, const sy_string *more) {
    size_t length = string->length, count = more->length;
    if (length + count + 16 > string->capacity) {
        sy_grow(string, length + count + 16);
    }
    if (count == 0) {
        string->memory[length] = '\0';
    } else if (count < 16 && more->capacity >= 16) {
        memmove(string->memory + length, more->text, 16);
    } else {
        memmove(string->memory + length, more->text, count + 1);
    }
    string->length = length + count;
}
