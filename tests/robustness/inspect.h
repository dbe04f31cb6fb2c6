/* Asks a handle all that it can be asked, and says whether the answers fit together. Any handle may
 * be NULL, and any index or time out of range. */
#ifndef TESTS_INSPECT_H
#define TESTS_INSPECT_H

#include "support/support.h"

bool instance_is_sound(const jssp_instance *instance, int32_t index, int64_t time);
bool schedule_is_sound(const jssp_schedule *schedule, int32_t index);
bool engine_is_sound(const jssp_ga *ga);
bool tabu_is_sound(const jssp_tabu *tabu);
bool report_is_sound(const jssp_read_report *report, int32_t index);
bool result_is_sound(const jssp_result *result, const jssp_solve_options *options);

/* A mutation that changes nothing, but uses all that its context offers. It counts its calls in the
 * engine's shared data. */
jssp_status use_whole_context(jssp_context *context, jssp_chromosome *child, void *user);

extern const jssp_data_type CALL_COUNT; /* An atomic_int. */

#endif
