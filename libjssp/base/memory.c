#include "base/memory.h"

#include <stdint.h>
#include <string.h>

void *jssp_allocate(size_t count, size_t size) {
    if (count > PTRDIFF_MAX / size) {
        return NULL;
    }
    return calloc(count > 0 ? count : 1, size);
}

void *jssp_allocate_part(size_t count, size_t size, bool *ok) {
    void *part = jssp_allocate(count, size);
    if (part == NULL) {
        *ok = false;
    }
    return part;
}

void *jssp_grow(void *array, size_t *capacity, size_t needed, size_t size) {
    if (array != NULL && needed <= *capacity) {
        return array;
    }
    if (needed > PTRDIFF_MAX / 4 / size) {
        return NULL;
    }
    const size_t larger = needed + needed / 2 + 8;
    void *grown = realloc(array, larger * size);
    if (grown != NULL) {
        *capacity = larger;
    }
    return grown;
}

char *jssp_copy_text(const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = JSSP_NEW(char, size);
    return copy != NULL ? memcpy(copy, text, size) : NULL;
}
