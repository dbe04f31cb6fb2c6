/* Random calls of the functions that take options. Each makes its own options, and frees all that
 * it has made. The instance and the schedule may be NULL, or may not belong together. */
#ifndef TESTS_RANDOM_OPTIONS_H
#define TESTS_RANDOM_OPTIONS_H

#include "hostile.h"

jssp_status solve_with_random_options(jssp_random *random, const jssp_instance *instance,
                                      const jssp_schedule *schedule, jssp_error *error);

jssp_status read_and_write_with_random_options(jssp_random *random, const jssp_instance *instance,
                                               const jssp_schedule *schedule, jssp_error *error);

#endif
