/**
 * @file
 * A lower bound on the makespan by itself, to judge a schedule from anywhere.
 */
#ifndef JSSP_BOUND_H
#define JSSP_BOUND_H

#include <jssp/schedule.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Proves that no schedule of @p instance ends before @p bound, on the calling thread. It ends soon
 * after @p seconds, or before if it can prove no more. Thread-safe.
 *
 * @p schedule may be NULL. A good one makes the proof shorter, and is optimal if the bound equals
 * its makespan. jssp_schedule_clone_with_bound() puts the bound in its charts and JSON.
 * @return #JSSP_ERROR_SCHEDULE with the first constraint that the schedule breaks.
 */
JSSP_API jssp_status jssp_prove_lower_bound(const jssp_instance *instance,
                                            const jssp_schedule *schedule, double seconds,
                                            int64_t *bound, jssp_error *error);

#ifdef __cplusplus
}
#endif
#endif
