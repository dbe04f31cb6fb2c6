#include "model/schedule.h"

#include "base/error.h"
#include "base/memory.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

jssp_schedule *jssp_schedule_allocate(const jssp_instance *instance) {
    jssp_schedule *schedule = JSSP_NEW(jssp_schedule, 1);
    if (schedule == NULL) {
        return NULL;
    }
    bool ok = true;
    schedule->instance = jssp_instance_hold(instance);
    schedule->start = JSSP_NEW_PART(int64_t, instance->operation_count, &ok);
    schedule->machine_order = JSSP_NEW_PART(int32_t, instance->operation_count, &ok);
    schedule->spare =
        JSSP_NEW_PART(int32_t, instance->operation_count + instance->machine_count, &ok);
    if (!ok) {
        jssp_schedule_destroy(schedule);
        return NULL;
    }
    return schedule;
}

static jssp_status check_start(const jssp_instance *instance, int32_t operation, int64_t start,
                               jssp_error *error) {
    if (start >= 0 && start <= JSSP_MAX_TIME - instance->duration[operation]) {
        return JSSP_OK;
    }
    const jssp_status status = start < 0 ? JSSP_ERROR_SCHEDULE : JSSP_ERROR_OVERFLOW;
    return JSSP_FAIL(error, status,
                     "job %s, operation %d starts at %" PRId64 ", but times run from 0 to 2^53",
                     jssp_instance_job_name(instance, instance->job[operation]),
                     jssp_instance_step(instance, operation), start);
}

static jssp_status create_from_starts(jssp_schedule **schedule, const jssp_instance *instance,
                                      const int64_t *starts, const int32_t *hint,
                                      jssp_error *error) {
    *schedule = jssp_schedule_allocate(instance);
    if (*schedule == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    memcpy((*schedule)->start, starts, (size_t)instance->operation_count * sizeof *starts);
    jssp_schedule_finish(*schedule, hint);
    return JSSP_OK;
}

jssp_status jssp_schedule_create(jssp_schedule **schedule, const jssp_instance *instance,
                                 const int64_t *starts, size_t count, jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, schedule);
    JSSP_REQUIRE(error, instance);
    JSSP_REQUIRE(error, starts);
    if (count != (size_t)instance->operation_count) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT,
                         "there are %zu start times, but the instance has %d operations", count,
                         instance->operation_count);
    }
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        JSSP_TRY(check_start(instance, operation, starts[operation], error));
    }
    return create_from_starts(schedule, instance, starts, NULL, error);
}

jssp_status jssp_schedule_keep_busy_times(jssp_schedule **schedule, const int64_t *busy_until,
                                          jssp_error *error) {
    if (busy_until == NULL) {
        return JSSP_OK;
    }
    const size_t count = (size_t)(*schedule)->instance->machine_count;
    int64_t *copy = JSSP_NEW(int64_t, count);
    if (copy == NULL) {
        jssp_schedule_destroy(*schedule);
        *schedule = NULL;
        return JSSP_FAIL_MEMORY(error);
    }
    (*schedule)->busy_until = memcpy(copy, busy_until, count * sizeof *copy);
    return JSSP_OK;
}

jssp_status jssp_schedule_clone(jssp_schedule **schedule, const jssp_schedule *source,
                                jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, schedule);
    JSSP_REQUIRE(error, source);
    JSSP_TRY(create_from_starts(schedule, source->instance, source->start, source->machine_order,
                                error));
    return jssp_schedule_keep_busy_times(schedule, source->busy_until, error);
}

void jssp_schedule_destroy(jssp_schedule *schedule) {
    if (schedule != NULL) {
        jssp_instance_drop(schedule->instance);
        free(schedule->start);
        free(schedule->machine_order);
        free(schedule->spare);
        free(schedule->busy_until);
        free(schedule);
    }
}

const jssp_instance *jssp_schedule_instance(const jssp_schedule *schedule) {
    return schedule != NULL ? schedule->instance : NULL;
}

int64_t jssp_schedule_makespan(const jssp_schedule *schedule) {
    return schedule != NULL ? schedule->makespan : -1;
}

double jssp_schedule_weighted_tardiness(const jssp_schedule *schedule) {
    if (schedule == NULL) {
        return NAN;
    }
    double total = 0;
    for (int32_t job = 0; job < schedule->instance->job_count; job++) {
        total += jssp_instance_tardiness(schedule->instance, job,
                                         jssp_schedule_job_completion(schedule, job));
    }
    return total;
}

static bool has_operation(const jssp_schedule *schedule, int32_t operation) {
    return schedule != NULL && operation >= 0 && operation < schedule->instance->operation_count;
}

int64_t jssp_schedule_start(const jssp_schedule *schedule, int32_t operation) {
    return has_operation(schedule, operation) ? schedule->start[operation] : -1;
}

int64_t jssp_schedule_end(const jssp_schedule *schedule, int32_t operation) {
    return has_operation(schedule, operation)
               ? schedule->start[operation] + schedule->instance->duration[operation]
               : -1;
}

int32_t jssp_schedule_machine(const jssp_schedule *schedule, int32_t operation) {
    return has_operation(schedule, operation) ? schedule->instance->machine[operation] : -1;
}

int64_t jssp_schedule_job_completion(const jssp_schedule *schedule, int32_t job) {
    if (schedule == NULL || job < 0 || job >= schedule->instance->job_count) {
        return -1;
    }
    return jssp_schedule_end(schedule, schedule->instance->job_first[job + 1] - 1);
}

const int32_t *jssp_schedule_machine_order(const jssp_schedule *schedule, int32_t machine,
                                           int32_t *count) {
    const int32_t length =
        jssp_instance_machine_operation_count(jssp_schedule_instance(schedule), machine);
    if (count != NULL) {
        *count = length;
    }
    if (schedule == NULL || length < 0) {
        return NULL;
    }
    return schedule->machine_order + schedule->instance->machine_first[machine];
}
