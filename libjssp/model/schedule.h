/* The inside of a schedule. */
#ifndef JSSP_MODEL_SCHEDULE_H
#define JSSP_MODEL_SCHEDULE_H

#include "model/instance.h"

#include <jssp/schedule.h>

struct jssp_schedule {
    const jssp_instance *instance;
    int64_t makespan;
    int64_t *start;         /* By operation. */
    int32_t *machine_order; /* Grouped by machine; see jssp_instance.machine_first. */
    int32_t *spare;         /* Room to sort in, so that finishing cannot fail. */

    /* NULL, or by machine: when a cancelled job's operation ends. The instance no longer has it,
     * but the next re-plan must still wait for it. */
    int64_t *busy_until;
};

/* A schedule whose starts are for the caller to fill in before jssp_schedule_finish(), or NULL. */
jssp_schedule *jssp_schedule_allocate(const jssp_instance *instance);

/* Derives the makespan and the machine orders from the starts. `hint` is NULL or a list of all
 * operations; the time is linear if each machine's operations are already in order there. */
void jssp_schedule_finish(jssp_schedule *schedule, const int32_t *hint);

/* Gives a new schedule a copy of `busy_until`, which may be NULL. On failure it is destroyed. */
jssp_status jssp_schedule_keep_busy_times(jssp_schedule **schedule, const int64_t *busy_until,
                                          jssp_error *error);

#endif
