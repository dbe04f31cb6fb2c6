/* Turns a builder, or plain arrays, into an instance. */
#include "base/error.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "model/builder.h"
#include "model/instance.h"

static jssp_status check_jobs(const jssp_builder *builder, jssp_error *error) {
    if (builder->job_names.count == 0) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "the instance has no jobs");
    }
    for (int32_t job = 0; job < builder->job_names.count; job++) {
        if (builder->jobs[job].length == 0) {
            return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "job %s has no operations",
                             jssp_names_get(&builder->job_names, job));
        }
    }
    return JSSP_OK;
}

static int64_t horizon_of(const jssp_builder *builder) {
    int64_t latest_opening = 0;
    for (int32_t job = 0; job < builder->job_names.count; job++) {
        latest_opening = jssp_max64(latest_opening, builder->jobs[job].release);
    }
    for (int32_t machine = 0; machine < builder->machine_names.count; machine++) {
        latest_opening = jssp_max64(latest_opening, builder->available_from[machine]);
    }
    return latest_opening + builder->total_work;
}

static void copy_jobs(jssp_instance *instance, const jssp_builder *builder) {
    /* job_first[j + 1] starts as job j's first place, and is its end once the job is placed. */
    int32_t placed = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        const jssp_draft_job *draft = &builder->jobs[job];
        instance->job_first[job + 1] = placed;
        placed += draft->length;
        instance->release[job] = draft->release;
        instance->due_date[job] = draft->due_date;
        instance->weight[job] = draft->weight;
        instance->has_due_dates |= draft->due_date != JSSP_NO_DUE_DATE;
        instance->longest_job = jssp_max32(instance->longest_job, draft->length);
    }
    for (int32_t added = 0; added < instance->operation_count; added++) {
        const jssp_draft_operation *draft = &builder->operations[added];
        const int32_t operation = instance->job_first[draft->job + 1]++;
        instance->job[operation] = draft->job;
        instance->machine[operation] = draft->machine;
        instance->duration[operation] = draft->duration;
    }
}

static void copy_machines(jssp_instance *instance, const jssp_builder *builder) {
    for (int32_t operation = 0; operation < instance->operation_count; operation++) {
        instance->machine_first[instance->machine[operation] + 1]++;
    }
    for (int32_t machine = 0; machine < instance->machine_count; machine++) {
        instance->machine_first[machine + 1] += instance->machine_first[machine];
        instance->available_from[machine] = builder->available_from[machine];
    }
}

static bool copy_names(jssp_instance *instance, const jssp_builder *builder) {
    if (builder->name != NULL) {
        instance->name = jssp_copy_text(builder->name);
        if (instance->name == NULL) {
            return false;
        }
    }
    return jssp_names_copy(&instance->job_names, &builder->job_names) &&
           jssp_names_copy(&instance->machine_names, &builder->machine_names);
}

jssp_status jssp_builder_build(jssp_instance **instance, const jssp_builder *builder,
                               jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, instance);
    JSSP_REQUIRE(error, builder);
    JSSP_TRY(check_jobs(builder, error));
    const int64_t horizon = horizon_of(builder);
    if (horizon > JSSP_MAX_TIME) {
        return JSSP_FAIL(
            error, JSSP_ERROR_OVERFLOW,
            "the durations and the latest release or available-from time add up to more than 2^53");
    }
    jssp_instance *built = jssp_instance_allocate(
        builder->job_names.count, builder->machine_names.count, builder->operation_count);
    if (built == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    built->total_work = builder->total_work;
    built->horizon = horizon;
    copy_jobs(built, builder);
    copy_machines(built, builder);
    if (!copy_names(built, builder) || !jssp_instance_compute_lower_bound(built)) {
        jssp_instance_destroy(built);
        return JSSP_FAIL_MEMORY(error);
    }
    *instance = built;
    return JSSP_OK;
}

static jssp_status check_sizes(int32_t job_count, int32_t machine_count, const int32_t *job_lengths,
                               jssp_error *error) {
    if (job_count < 1 || machine_count < 1) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT,
                         "an instance needs a job and a machine, not %d jobs and %d machines",
                         job_count, machine_count);
    }
    int64_t operation_count = 0;
    for (int32_t job = 0; job < job_count && operation_count <= JSSP_MAX_OPERATIONS; job++) {
        const int32_t length = job_lengths != NULL ? job_lengths[job] : machine_count;
        if (length < 1) {
            return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "job %d has %d operations", job, length);
        }
        operation_count += length;
    }
    if (operation_count > JSSP_MAX_OPERATIONS || machine_count > JSSP_MAX_OPERATIONS) {
        return JSSP_FAIL(error, JSSP_ERROR_OVERFLOW, "more than %d operations or machines",
                         JSSP_MAX_OPERATIONS);
    }
    return JSSP_OK;
}

jssp_status jssp_instance_create(jssp_instance **instance, int32_t job_count, int32_t machine_count,
                                 const int32_t *job_lengths, const int32_t *machines,
                                 const int64_t *durations, jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, instance);
    JSSP_REQUIRE(error, machines);
    JSSP_REQUIRE(error, durations);
    JSSP_TRY(check_sizes(job_count, machine_count, job_lengths, error));
    jssp_builder *builder = NULL;
    jssp_status status = jssp_builder_create(&builder, error);
    for (int32_t machine = 0; status == JSSP_OK && machine < machine_count; machine++) {
        status = jssp_builder_add_machine(builder, NULL, NULL, error);
    }
    for (int32_t job = 0, operation = 0; status == JSSP_OK && job < job_count; job++) {
        status = jssp_builder_add_job(builder, NULL, NULL, error);
        const int32_t end = operation + (job_lengths != NULL ? job_lengths[job] : machine_count);
        for (; status == JSSP_OK && operation < end; operation++) {
            status = jssp_builder_add_operation(builder, job, machines[operation],
                                                durations[operation], error);
        }
    }
    if (status == JSSP_OK) {
        status = jssp_builder_build(instance, builder, error);
    }
    jssp_builder_destroy(builder);
    return status;
}
