/* Lists of plain values. This file is read once for each element type, with ELEMENT replaced by
 * the type's short name, ITEM by the C type, and SHOWN by the text of `list.items[i]`. */

//- sy_ELEMENT_list
/* An array that carries its length.
 * pt: Um vetor que carrega o próprio tamanho. */
typedef struct { ITEM *items; long long length; } sy_ELEMENT_list;

//- sy_new_ELEMENT_list
/* A new array, all zero.
 * pt: Um novo vetor, todo zerado. */
static sy_ELEMENT_list sy_new_ELEMENT_list(long long length, int line) {
    sy_ELEMENT_list list = {(ITEM *)sy_new_array(length, sizeof(ITEM), line), length};
    return list;
}

//- sy_copy_ELEMENT_list
#include <string.h>
/* A new array with a copy of these elements.
 * pt: Um novo vetor com uma cópia destes elementos. */
static sy_ELEMENT_list sy_copy_ELEMENT_list(const ITEM *items, long long length) {
    sy_ELEMENT_list copy = sy_new_ELEMENT_list(length, SY_NO_LINE);
    if (length > 0) {
        memcpy(copy.items, items, (size_t)length * sizeof *items);
    }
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
/* A new string: the elements, with a space between.
 * pt: Uma nova string: os elementos, separados por espaço. */
static sy_string sy_ELEMENT_list_text(sy_ELEMENT_list list) {
    sy_string text = SY_EMPTY;
    for (long long i = 0; i < list.length; i++) {
        sy_append(&text, i > 0 ? " " : "");
        sy_append(&text, SHOWN);
    }
    return text;
}
