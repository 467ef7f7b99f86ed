/* Strings: a sy_string owns its text, and a `const char *` borrows someone else's. */

//- sy_string
#include <stddef.h>
/* A string. `memory` holds its `text`, and is NULL while nothing is allocated.
 * pt: Uma string. `memory` guarda o `text`, e é NULL enquanto nada foi alocado. */
typedef struct { const char *text; char *memory; size_t length, capacity; } sy_string;

//- SY_EMPTY
/* The empty string.
 * pt: A string vazia. */
#define SY_EMPTY {"", NULL, 0, 0}

//- sy_free
#include <stdlib.h>
/* Frees a string's memory.
 * pt: Libera a memória de uma string. */
static void sy_free(sy_string *string) {
    free(string->memory);
}

//- sy_grow light
#include <stdlib.h>
/* Makes room for `length` bytes. Doubling keeps a long run of appends cheap.
 * pt: Abre espaço para `length` bytes. Dobrar mantém barata uma longa série de acréscimos. */
static void sy_grow(sy_string *string, size_t length) {
    string->capacity = 2 * length + 16;
    string->text = string->memory = (char *)realloc(string->memory, string->capacity);
    sy_require(string->memory != NULL, SY_NO_LINE, SY_SAY(Memory));
}

//- sy_append
#include <string.h>
/* Adds text to the end of a string, like strcat.
 * pt: Acrescenta texto ao fim de uma string, como strcat. */
static inline void sy_append(sy_string *string, const char *text) {
    size_t count = strlen(text);
    int is_itself = text == string->text;
    if (string->length + count >= string->capacity) {
        sy_grow(string, string->length + count);
    }
    memcpy(string->memory + string->length, is_itself ? string->text : text, count);
    string->length += count;
    string->memory[string->length] = '\0';
}

//- sy_append_char
/* Adds a character, unless it is the empty one.
 * pt: Acrescenta um caractere, se não for o vazio. */
static inline void sy_append_char(sy_string *string, unsigned char c) {
    if (c != '\0') {
        size_t length = string->length;
        if (length + 1 >= string->capacity) {
            sy_grow(string, length + 1);
        }
        char *end = string->memory + length;
        string->length = length + 1;
        end[0] = (char)c;
        end[1] = '\0';
    }
}

//- sy_assign
/* Copies text into a string, like strcpy.
 * pt: Copia um texto para uma string, como strcpy. */
static void sy_assign(sy_string *string, const char *text) {
    if (text != string->text) {
        string->length = 0;
        sy_append(string, text);
    }
}

//- sy_copy
/* A new string with this text.
 * pt: Uma nova string com este texto. */
static sy_string sy_copy(const char *text) {
    sy_string copy = SY_EMPTY;
    sy_append(&copy, text);
    return copy;
}

//- sy_take
/* Replaces a string by a new one, and frees the old.
 * pt: Troca uma string por uma nova e libera a antiga. */
static void sy_take(sy_string *string, sy_string fresh) {
    sy_free(string);
    *string = fresh;
}

//- sy_new_text light
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
/* What printf would print, in new memory. The first pass only measures it.
 * pt: O que printf imprimiria, em memória nova. A primeira passada só mede o texto. */
static char *sy_new_text(const char *format, ...) {
    va_list values;
    va_start(values, format);
    int length = vsnprintf(NULL, 0, format, values);
    va_end(values);
    char *text = length < 0 ? NULL : (char *)malloc((size_t)length + 1);
    sy_require(text != NULL, SY_NO_LINE, SY_SAY(Memory));
    va_start(values, format);
    vsnprintf(text, (size_t)length + 1, format, values);
    va_end(values);
    return text;
}

//- sy_own
#include <string.h>
/* A string that takes over a text in new memory.
 * pt: Uma string que passa a ser dona de um texto em memória nova. */
static sy_string sy_own(char *text) {
    sy_string string = {text, text, strlen(text), strlen(text) + 1};
    return string;
}

//- sy_append_new
#include <stdlib.h>
/* Adds a text in new memory to a string, and frees it.
 * pt: Junta a uma string um texto em memória nova, e o libera. */
static void sy_append_new(sy_string *string, char *text) {
    sy_append(string, text);
    free(text);
}

//- sy_append_format
/* Adds to a string what printf would print.
 * pt: Junta a uma string o que printf imprimiria. */
#define sy_append_format(string, ...) sy_append_new(string, sy_new_text(__VA_ARGS__))

//- sy_format
/* A new string, built as printf would print it.
 * pt: Uma nova string, montada como printf a imprimiria. */
#define sy_format(...) sy_own(sy_new_text(__VA_ARGS__))

//- sy_pad
#include <string.h>
/* A new string: the text, filled on the left to `width` bytes.
 * pt: Uma nova string: o texto, completado à esquerda até `width` bytes. */
static sy_string sy_pad(const char *text, long long width, unsigned char filler) {
    sy_string padded = SY_EMPTY;
    for (width -= (long long)strlen(text); width > 0; width--) {
        sy_append_char(&padded, filler);
    }
    sy_append(&padded, text);
    return padded;
}

//- sy_fill
#include <string.h>
/* Stores text in a row of characters, and empties the rest.
 * pt: Guarda um texto em uma linha de caracteres e esvazia o resto. */
static void sy_fill(unsigned char *row, int length, const char *text, int line) {
    size_t count = strlen(text);
    sy_require(count <= (size_t)length, line,
               SY_SAY(Row, "%lld", "%d"), (long long)count, length);
    memset(row, 0, (size_t)length);
    memcpy(row, text, count);
}
