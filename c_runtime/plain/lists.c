/* The plain C's lists. Like lists.c, this is read once for each element type, strings included. */

//- sy_ELEMENT_list
/* An array that carries its length.
 * pt: Um vetor que carrega o próprio tamanho. */
typedef struct { ITEM *items; long long length; } sy_ELEMENT_list;

//- sy_new_ELEMENT_list
#include <stdlib.h>
/* A new array, all zero.
 * pt: Um novo vetor, todo zerado. */
static sy_ELEMENT_list sy_new_ELEMENT_list(long long length) {
    sy_ELEMENT_list list = {(ITEM *)calloc((size_t)length + 1, sizeof(ITEM)), length};
    return list;
}

//- sy_copy_ELEMENT_list
#include <string.h>
/* A new array with a copy of these elements.
 * pt: Um novo vetor com uma cópia destes elementos. */
static sy_ELEMENT_list sy_copy_ELEMENT_list(const void *items, long long length) {
    sy_ELEMENT_list copy = sy_new_ELEMENT_list(length);
    memcpy(copy.items, items, (size_t)length * sizeof(ITEM));
    return copy;
}

//- sy_take_ELEMENT_list
#include <stdlib.h>
/* Replaces an array by a new one, and frees the old.
 * pt: Troca um vetor por um novo e libera o antigo. */
static void sy_take_ELEMENT_list(sy_ELEMENT_list *list, sy_ELEMENT_list fresh) {
    free(list->items);
    *list = fresh;
}

//- sy_ELEMENT_list_text
#include <stdio.h>
#include <string.h>
/* The elements, with a space between.
 * pt: Os elementos, separados por espaço. */
static void sy_ELEMENT_list_text(sy_ELEMENT_list list, char text[]) {
    text[0] = '\0';
    for (long long i = 0; i < list.length; i++) {
        snprintf(text + strlen(text), 256 - strlen(text), "%s%s", i > 0 ? " " : "", SHOWN);
    }
}

//- sy_split
#include <string.h>
/* A new array of every piece between separators.
 * pt: Um novo vetor com cada pedaço entre separadores. */
static sy_string_list sy_split(const char *text, char separator) {
    sy_string_list pieces = sy_new_string_list((long long)strlen(text) + 1);
    size_t used = 0;
    for (pieces.length = 1; *text != '\0'; text++) {
        if (*text == separator) {
            pieces.length++;
            used = 0;
        } else if (used < 255) {
            pieces.items[pieces.length - 1][used++] = *text;
        }
    }
    return pieces;
}
