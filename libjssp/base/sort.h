/* A stable sort in linear time. Unlike qsort, it orders ties the same on every platform. */
#ifndef JSSP_BASE_SORT_H
#define JSSP_BASE_SORT_H

#include <stddef.h>
#include <stdint.h>

typedef struct jssp_keyed {
    uint64_t key;
    int32_t item;
} jssp_keyed;

/* Sorts by ascending key. `spare` has room for `count` entries. */
void jssp_sort_keyed(jssp_keyed *entries, jssp_keyed *spare, size_t count);

/* A sort key that orders as the number does. */
uint64_t jssp_order_key(double value);

#endif
