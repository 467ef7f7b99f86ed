/* Strings: a sy_string owns its text, and a `const char *` borrows someone else's. */

//- sy_string
#include <stddef.h>
/* A string that owns its text. With no capacity, nothing is allocated.
 * pt: Uma string dona do seu texto. Sem capacidade, nada é alocado. */
typedef struct { char *text; size_t length, capacity; } sy_string;

//- SY_EMPTY
/* The empty string.
 * pt: A string vazia. */
#define SY_EMPTY {(char *)"", 0, 0}

//- SY_OWNS_MEMORY
/* gcc sometimes loses sight of this test, and then warns of writing to or freeing "".
 * pt: O gcc às vezes perde este teste de vista e avisa sobre gravar em "" ou liberá-lo. */
#define SY_OWNS_MEMORY(string) ((string)->capacity > 0)
#if __GNUC__ >= 11 && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wfree-nonheap-object"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Warray-bounds"
#endif

//- sy_free
#include <stdlib.h>
/* Frees a string's memory.
 * pt: Libera a memória de uma string. */
static void sy_free(sy_string *string) {
    if (SY_OWNS_MEMORY(string)) {
        free(string->text);
    }
}

//- sy_grow
#include <stdlib.h>
/* Makes room for `length` bytes. Doubling keeps a long run of appends cheap.
 * pt: Abre espaço para `length` bytes. Dobrar mantém barata uma longa série de acréscimos. */
SY_LIGHT static void sy_grow(sy_string *string, size_t length) {
    size_t capacity = string->capacity * 2 > length ? string->capacity * 2 : length + 16;
    char *text = (char *)realloc(SY_OWNS_MEMORY(string) ? string->text : NULL, capacity);
    if (text == NULL) {
        sy_memory_fault(0);
    }
    if (!SY_OWNS_MEMORY(string)) {
        text[0] = '\0';
    }
    string->text = text;
    string->capacity = capacity;
}

//- sy_append_bytes
#include <string.h>
/* Adds bytes to the end of a string.
 * pt: Acrescenta bytes ao fim de uma string. */
static inline void sy_append_bytes(sy_string *string, const char *bytes, size_t count) {
    if (string->length + count >= string->capacity) {
        int is_itself = bytes == string->text;
        sy_grow(string, string->length + count);
        bytes = is_itself ? string->text : bytes;
    }
    memcpy(string->text + string->length, bytes, count);
    string->length += count;
    string->text[string->length] = '\0';
}

//- sy_append
#include <string.h>
/* Adds text to the end of a string, like strcat.
 * pt: Acrescenta texto ao fim de uma string, como strcat. */
static inline void sy_append(sy_string *string, const char *text) {
    sy_append_bytes(string, text, strlen(text));
}

//- sy_append_string
#include <string.h>
/* Adds one string to the end of another. A short one moves as a block of fixed size.
 * pt: Acrescenta uma string ao fim de outra. Uma curta vai como bloco de tamanho fixo. */
static inline void sy_append_string(sy_string *string, const sy_string *more) {
    size_t length = string->length, count = more->length;
    if (length + count + 16 > string->capacity) {
        sy_grow(string, length + count + 16);
    }
    if (count < 16 && more->capacity >= 16) {
        memmove(string->text + length, more->text, 16);
    } else {
        memmove(string->text + length, more->text, count + 1);
    }
    string->length = length + count;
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
        char *end = string->text + length;
        string->length = length + 1;
        end[0] = (char)c;
        end[1] = '\0';
    }
}

//- sy_assign
#include <string.h>
/* Copies text into a string, like strcpy.
 * pt: Copia um texto para uma string, como strcpy. */
SY_LIGHT static void sy_assign(sy_string *string, const char *text) {
    if (text != string->text) {
        string->length = strlen(text);
        if (string->length >= string->capacity) {
            sy_grow(string, string->length);
        }
        memcpy(string->text, text, string->length + 1);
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

//- sy_append_integer
/* Adds an integer's digits to a string.
 * pt: Acrescenta os dígitos de um inteiro a uma string. */
static void sy_append_integer(sy_string *string, long long value) {
    char digits[24], *first = digits + sizeof digits;
    unsigned long long rest = value < 0 ? 0 - (unsigned long long)value : (unsigned long long)value;
    do {
        *--first = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (value < 0) {
        *--first = '-';
    }
    sy_append_bytes(string, first, (size_t)(digits + sizeof digits - first));
}

//- sy_append_values
#include <stdarg.h>
/* Appends as printf would print, for %s, %c, %lld and %% only.
 * pt: Acrescenta como printf imprimiria, só para %s, %c, %lld e %%. */
static void sy_append_values(sy_string *string, const char *format, va_list values) {
    for (; *format != '\0'; format++) {
        if (*format != '%' || *++format == '%') {
            sy_append_char(string, (unsigned char)*format);
        } else if (*format == 's') {
            sy_append(string, va_arg(values, const char *));
        } else if (*format == 'c') {
            sy_append_char(string, (unsigned char)va_arg(values, int));
        } else {
            sy_append_integer(string, va_arg(values, long long));
            format += 2;
        }
    }
}

//- sy_append_format
#include <stdarg.h>
/* Adds to a string what printf would print.
 * pt: Acrescenta a uma string o que printf imprimiria. */
static void sy_append_format(sy_string *string, const char *format, ...) {
    va_list values;
    va_start(values, format);
    sy_append_values(string, format, values);
    va_end(values);
}

//- sy_new_text
#include <stdarg.h>
/* What printf would print, in new memory. That is at least 32 bytes.
 * pt: O que printf imprimiria, em memória nova. São ao menos 32 bytes. */
static char *sy_new_text(const char *format, ...) {
    sy_string string = SY_EMPTY;
    va_list values;
    sy_grow(&string, 16);
    va_start(values, format);
    sy_append_values(&string, format, values);
    va_end(values);
    return string.text;
}

//- sy_own
#include <string.h>
/* A string that takes over new text. tcc cannot return one from a variadic function.
 * pt: Uma string que assume um texto novo. O tcc não a retorna de uma função variádica. */
static sy_string sy_own(char *text) {
    size_t length = strlen(text);
    sy_string string = {text, length, length < 32 ? 32 : length + 1};
    return string;
}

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
    if (count > (size_t)length) {
        sy_fault(line, SY_SAY(Row, "%lld", "%d"),
                 (long long)count, length);
    }
    memset(row, 0, (size_t)length);
    memcpy(row, text, count);
}
