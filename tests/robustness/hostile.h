/* Arguments that are mostly good and sometimes as bad as their type allows. */
#ifndef TESTS_HOSTILE_H
#define TESTS_HOSTILE_H

#include "support/support.h"

/* Each call in a sequence gets its own few arguments, drawn beforehand in a fixed order. */
typedef struct arguments {
    int32_t index, other_index; /* Small, or out of range. */
    int32_t size;               /* Small or negative, since a huge one is valid and slow. */
    int64_t time;
    double real;
    uint64_t seed;
    const char *name;
    bool flag;
    jssp_error *error; /* &test_error or NULL. */
} arguments;

arguments draw_arguments(jssp_random *random);

/* Puts a strategy in slot `slot` (modulo their number) that usually calls a built-in, and now and
 * then fails, returns nonsense or calls back into the engine. */
jssp_status set_misbehaving_strategy(jssp_ga *ga, int32_t slot, jssp_error *error);

#endif
