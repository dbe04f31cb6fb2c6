/* The smaller and the larger of two whole numbers. */
#ifndef JSSP_BASE_NUMBERS_H
#define JSSP_BASE_NUMBERS_H

#include <stdint.h>

static inline int32_t jssp_min32(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static inline int32_t jssp_max32(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static inline int64_t jssp_min64(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static inline int64_t jssp_max64(int64_t a, int64_t b) {
    return a > b ? a : b;
}

#endif
