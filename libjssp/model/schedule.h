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
};

/* A schedule whose starts are for the caller to fill in before jssp_schedule_finish(), or NULL. */
jssp_schedule *jssp_schedule_allocate(const jssp_instance *instance);

/* Derives the makespan and the machine orders from the starts. `hint` is NULL or a list of all
 * operations; the time is linear if each machine's operations are already in order there. */
void jssp_schedule_finish(jssp_schedule *schedule, const int32_t *hint);

#endif
