#include "base/memory.h"
#include "base/numbers.h"
#include "model/instance.h"

typedef struct machine_bound {
    int64_t least_head, load, least_tail;
} machine_bound;

/* Adds the job's operations to their machines' bounds, and returns when it ends if run alone. */
static int64_t add_job(const jssp_instance *instance, int32_t job, machine_bound *bounds) {
    const int32_t first = instance->job_first[job];
    const int32_t end = instance->job_first[job + 1];
    int64_t head = instance->release[job];
    for (int32_t operation = first; operation < end; operation++) {
        const int32_t machine = instance->machine[operation];
        head = jssp_max64(head, instance->available_from[machine]);
        bounds[machine].least_head = jssp_min64(bounds[machine].least_head, head);
        bounds[machine].load += instance->duration[operation];
        head += instance->duration[operation];
    }
    int64_t tail = 0;
    for (int32_t operation = end - 1; operation >= first; operation--) {
        machine_bound *bound = &bounds[instance->machine[operation]];
        bound->least_tail = jssp_min64(bound->least_tail, tail);
        tail += instance->duration[operation];
    }
    return head;
}

bool jssp_instance_compute_lower_bound(jssp_instance *instance) {
    machine_bound *bounds = JSSP_NEW(machine_bound, instance->machine_count);
    if (bounds == NULL) {
        return false;
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        bounds[machine] = (machine_bound){.least_head = INT64_MAX, .least_tail = INT64_MAX};
    }
    int64_t result = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        result = jssp_max64(result, add_job(instance, job, bounds));
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        const machine_bound *bound = &bounds[machine];
        if (bound->least_head != INT64_MAX) {
            result = jssp_max64(result, bound->least_head + bound->load + bound->least_tail);
        }
    }
    free(bounds);
    instance->lower_bound = result;
    return true;
}
