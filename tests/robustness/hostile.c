#include "hostile.h"

#include <math.h>

#define PICK(random, values) \
    (values)[jssp_random_below(random, (int32_t)(sizeof(values) / sizeof((values)[0])))]

arguments draw_arguments(jssp_random *random) {
    static const int32_t indices[] = {0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 9, -1, INT32_MIN, INT32_MAX};
    static const int32_t sizes[] = {1, 2, 2, 3, 4, 5, -1, INT32_MIN};
    static const int64_t times[] = {0, 1, 2, 7, 30, 90, -1, JSSP_MAX_TIME, INT64_MAX, INT64_MIN};
    static const double reals[] = {0,  0.25,   0.5,   1,        1,         2,
                                   -1, 1e-300, 1e300, INFINITY, -INFINITY, NAN};
    static const char *const names[] = {NULL, NULL,      NULL,   "a",       "b",   "0",
                                        "",   "\033[2J", "\xFF", "=1,\"\n", "ta01"};
    arguments drawn;
    drawn.index = PICK(random, indices);
    drawn.other_index = PICK(random, indices);
    drawn.size = PICK(random, sizes);
    drawn.time = PICK(random, times);
    drawn.real = PICK(random, reals);
    drawn.seed = jssp_random_bits(random);
    drawn.name = PICK(random, names);
    drawn.flag = jssp_random_below(random, 2) == 0;
    drawn.error = jssp_random_below(random, 8) == 0 ? NULL : &test_error;
    return drawn;
}
