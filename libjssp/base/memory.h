/* Allocation with checked sizes. Everything here is released with free(). */
#ifndef JSSP_BASE_MEMORY_H
#define JSSP_BASE_MEMORY_H

#include <stdbool.h>
#include <stdlib.h>

/* Zeroed. NULL only on failure, even for a count of 0. */
void *jssp_allocate(size_t count, size_t size);

/* Lets a function allocate many arrays and test once: a failure clears *ok. */
void *jssp_allocate_part(size_t count, size_t size, bool *ok);

/* Returns the array with room for `needed` items, or NULL with the old array untouched. */
void *jssp_grow(void *array, size_t *capacity, size_t needed, size_t size);

/* As strdup, but through the same allocator as the rest. */
char *jssp_copy_text(const char *text);

#define JSSP_NEW(type, count) ((type *)jssp_allocate((size_t)(count), sizeof(type)))
#define JSSP_NEW_PART(type, count, ok) \
    ((type *)jssp_allocate_part((size_t)(count), sizeof(type), ok))

#endif
