/* The inside of an instance. */
#ifndef JSSP_MODEL_INSTANCE_H
#define JSSP_MODEL_INSTANCE_H

#include "model/names.h"

#include <jssp/instance.h>
#include <stdatomic.h>

struct jssp_instance {
    int32_t job_count, machine_count, operation_count;

    /* By operation. */
    int32_t *job;
    int32_t *machine;
    int64_t *duration;

    /* By job. job_first has one more entry, so job j ends before job_first[j + 1]. */
    int32_t *job_first;
    int64_t *release;
    int64_t *due_date;
    double *weight;

    /* By machine. machine_first marks off each machine's part of a list grouped by machine. */
    int32_t *machine_first;
    int64_t *available_from;

    int32_t longest_job; /* In operations. */
    int64_t total_work;
    int64_t horizon; /* No decoded schedule ends later. At most JSSP_MAX_TIME. */
    int64_t lower_bound;
    bool has_due_dates;

    char *name; /* May be NULL. */
    jssp_names job_names, machine_names;
    atomic_long *holders; /* Apart from the rest, so that a const instance can be held. */
    jssp_instance *self;  /* Likewise: what the last holder frees. */
};

/* An instance with zeroed arrays for the builder to fill in, or NULL. */
jssp_instance *jssp_instance_allocate(int32_t job_count, int32_t machine_count,
                                      int32_t operation_count);

/* Every handle that points to an instance holds it, and drops it when destroyed. */
const jssp_instance *jssp_instance_hold(const jssp_instance *instance);
void jssp_instance_drop(const jssp_instance *instance);

/* Sets instance->lower_bound. False if memory runs out. */
bool jssp_instance_compute_lower_bound(jssp_instance *instance);

/* The operation's position within its job, from 0. */
static inline int32_t jssp_instance_step(const jssp_instance *instance, int32_t operation) {
    return operation - instance->job_first[instance->job[operation]];
}

/* What it costs that the job ends at this time. */
static inline double jssp_instance_tardiness(const jssp_instance *instance, int32_t job,
                                             int64_t completion) {
    const int64_t due_date = instance->due_date[job];
    return completion > due_date ? instance->weight[job] * (double)(completion - due_date) : 0.0;
}

#endif
