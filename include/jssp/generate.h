/**
 * @file
 * Instances made from seeds, the same on every platform.
 *
 * Each function is thread-safe. Free its result with jssp_instance_destroy().
 */
#ifndef JSSP_GENERATE_H
#define JSSP_GENERATE_H

#include <jssp/instance.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Generates an instance as in Baek and Woo's paper: each job visits all machines in a random
 * order, with durations uniform in @p shortest to @p longest. The paper uses 11 and 40.
 * @return #JSSP_ERROR_OVERFLOW beyond #JSSP_MAX_OPERATIONS or #JSSP_MAX_TIME.
 */
JSSP_API jssp_status jssp_instance_generate_random(jssp_instance **instance, int32_t job_count,
                                                   int32_t machine_count, int64_t shortest,
                                                   int64_t longest, uint64_t seed,
                                                   jssp_error *error);

/**
 * Runs the generator of Taillard (1993). Both seeds are from 1 to 2^31 - 2.
 * @return #JSSP_ERROR_OVERFLOW beyond #JSSP_MAX_OPERATIONS.
 */
JSSP_API jssp_status jssp_instance_generate_taillard(jssp_instance **instance, int32_t job_count,
                                                     int32_t machine_count, int32_t time_seed,
                                                     int32_t machine_seed, jssp_error *error);

/** Generates the benchmark instance @p name, "ta01" to "ta80", from its published seeds. */
JSSP_API jssp_status jssp_instance_generate_named(jssp_instance **instance, const char *name,
                                                  jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
