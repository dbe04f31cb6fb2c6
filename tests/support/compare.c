#include "support/compare.h"

#include <stdlib.h>
#include <string.h>

bool same_operations(const jssp_instance *a, const jssp_instance *b) {
    bool same = jssp_instance_operation_count(a) == jssp_instance_operation_count(b) &&
                jssp_instance_machine_count(a) == jssp_instance_machine_count(b);
    for (int32_t at = 0; same && at < jssp_instance_operation_count(a); at++) {
        same = jssp_instance_operation_job(a, at) == jssp_instance_operation_job(b, at) &&
               jssp_instance_operation_machine(a, at) == jssp_instance_operation_machine(b, at) &&
               jssp_instance_operation_duration(a, at) == jssp_instance_operation_duration(b, at);
    }
    return same;
}

bool same_instance(const jssp_instance *a, const jssp_instance *b) {
    bool same = same_operations(a, b) && strcmp(jssp_instance_name(a), jssp_instance_name(b)) == 0;
    for (int32_t job = 0; same && job < jssp_instance_job_count(a); job++) {
        same = strcmp(jssp_instance_job_name(a, job), jssp_instance_job_name(b, job)) == 0 &&
               jssp_instance_job_release(a, job) == jssp_instance_job_release(b, job) &&
               jssp_instance_job_due_date(a, job) == jssp_instance_job_due_date(b, job) &&
               jssp_instance_job_weight(a, job) == jssp_instance_job_weight(b, job);
    }
    for (int32_t at = 0; same && at < jssp_instance_machine_count(a); at++) {
        same = strcmp(jssp_instance_machine_name(a, at), jssp_instance_machine_name(b, at)) == 0 &&
               jssp_instance_machine_available_from(a, at) ==
                   jssp_instance_machine_available_from(b, at);
    }
    return same;
}

bool same_starts(const jssp_schedule *a, const jssp_schedule *b) {
    bool same = a != NULL && jssp_schedule_instance(a) == jssp_schedule_instance(b);
    for (int32_t at = 0; same && at < jssp_instance_operation_count(jssp_schedule_instance(a));
         at++) {
        same = jssp_schedule_start(a, at) == jssp_schedule_start(b, at);
    }
    return same;
}

jssp_schedule *serial_schedule(const jssp_instance *instance) {
    const int32_t count = jssp_instance_operation_count(instance);
    int64_t *starts = calloc((size_t)count, sizeof *starts);
    int64_t now = 0;
    for (int32_t at = 0; starts != NULL && at < count; at++) {
        const int64_t release =
            jssp_instance_job_release(instance, jssp_instance_operation_job(instance, at));
        const int64_t opening = jssp_instance_machine_available_from(
            instance, jssp_instance_operation_machine(instance, at));
        now = release > now ? release : now;
        starts[at] = opening > now ? opening : now;
        now = starts[at] + jssp_instance_operation_duration(instance, at);
    }
    jssp_schedule *schedule = NULL;
    (void)jssp_schedule_create(&schedule, instance, starts, (size_t)count, NULL);
    free(starts);
    return schedule;
}
