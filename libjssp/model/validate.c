/* Finds the first constraint that a schedule breaks. */
#include "base/error.h"
#include "model/schedule.h"

#include <inttypes.h>

/* Completes a message that says what is wrong with when the operation starts. */
static jssp_status blame(const jssp_schedule *schedule, int32_t operation, jssp_error *error) {
    const jssp_instance *instance = schedule->instance;
    jssp_error_prefix(error, "job %s, operation %d starts at %" PRId64 ", ",
                      jssp_instance_job_name(instance, instance->job[operation]),
                      jssp_instance_step(instance, operation), schedule->start[operation]);
    return JSSP_ERROR_SCHEDULE;
}

static jssp_status check_job(const jssp_schedule *schedule, int32_t job, jssp_error *error) {
    const jssp_instance *instance = schedule->instance;
    const int32_t first = instance->job_first[job];
    if (schedule->start[first] < instance->release[job]) {
        jssp_error_set(error, JSSP_ERROR_SCHEDULE, "before the job's release at %" PRId64,
                       instance->release[job]);
        return blame(schedule, first, error);
    }
    for (int32_t operation = first + 1; operation < instance->job_first[job + 1]; operation++) {
        const int64_t ready = jssp_schedule_end(schedule, operation - 1);
        if (schedule->start[operation] < ready) {
            jssp_error_set(error, JSSP_ERROR_SCHEDULE,
                           "before the job's previous operation ends at %" PRId64, ready);
            return blame(schedule, operation, error);
        }
    }
    return JSSP_OK;
}

static jssp_status check_machine(const jssp_schedule *schedule, int32_t machine,
                                 jssp_error *error) {
    const jssp_instance *instance = schedule->instance;
    const char *name = jssp_instance_machine_name(instance, machine);
    int32_t count = 0;
    const int32_t *order = jssp_schedule_machine_order(schedule, machine, &count);
    if (count > 0 && schedule->start[order[0]] < instance->available_from[machine]) {
        jssp_error_set(error, JSSP_ERROR_SCHEDULE, "before machine %s is available at %" PRId64,
                       name, instance->available_from[machine]);
        return blame(schedule, order[0], error);
    }
    for (int32_t place = 1; place < count; place++) {
        const int32_t before = order[place - 1];
        const int64_t free_at = jssp_schedule_end(schedule, before);
        if (schedule->start[order[place]] < free_at) {
            jssp_error_set(error, JSSP_ERROR_SCHEDULE,
                           "while machine %s runs job %s, operation %d until %" PRId64, name,
                           jssp_instance_job_name(instance, instance->job[before]),
                           jssp_instance_step(instance, before), free_at);
            return blame(schedule, order[place], error);
        }
    }
    return JSSP_OK;
}

jssp_status jssp_schedule_validate(const jssp_schedule *schedule, jssp_error *error) {
    JSSP_REQUIRE(error, schedule);
    for (int32_t job = 0; job < schedule->instance->job_count; job++) {
        JSSP_TRY(check_job(schedule, job, error));
    }
    for (int32_t machine = 0; machine < schedule->instance->machine_count; machine++) {
        JSSP_TRY(check_machine(schedule, machine, error));
    }
    return JSSP_OK;
}
