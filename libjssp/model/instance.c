#include "model/instance.h"

#include "base/memory.h"

jssp_instance *jssp_instance_allocate(int32_t job_count, int32_t machine_count,
                                      int32_t operation_count) {
    jssp_instance *instance = JSSP_NEW(jssp_instance, 1);
    atomic_long *holders = JSSP_NEW(atomic_long, 1);
    if (instance == NULL || holders == NULL) {
        free(instance);
        free(holders);
        return NULL;
    }
    atomic_init(holders, 1);
    bool ok = true;
    *instance = (jssp_instance){
        .job_count = job_count,
        .machine_count = machine_count,
        .operation_count = operation_count,
        .job = JSSP_NEW_PART(int32_t, operation_count, &ok),
        .machine = JSSP_NEW_PART(int32_t, operation_count, &ok),
        .duration = JSSP_NEW_PART(int64_t, operation_count, &ok),
        .job_first = JSSP_NEW_PART(int32_t, job_count + 1, &ok),
        .release = JSSP_NEW_PART(int64_t, job_count, &ok),
        .due_date = JSSP_NEW_PART(int64_t, job_count, &ok),
        .weight = JSSP_NEW_PART(double, job_count, &ok),
        .machine_first = JSSP_NEW_PART(int32_t, machine_count + 1, &ok),
        .available_from = JSSP_NEW_PART(int64_t, machine_count, &ok),
        .holders = holders,
        .self = instance,
    };
    if (!ok) {
        jssp_instance_drop(instance);
        return NULL;
    }
    return instance;
}

const jssp_instance *jssp_instance_hold(const jssp_instance *instance) {
    atomic_fetch_add(instance->holders, 1);
    return instance;
}

void jssp_instance_drop(const jssp_instance *instance) {
    if (instance == NULL || atomic_fetch_sub(instance->holders, 1) > 1) {
        return;
    }
    jssp_instance *self = instance->self;
    free(self->job);
    free(self->machine);
    free(self->duration);
    free(self->job_first);
    free(self->release);
    free(self->due_date);
    free(self->weight);
    free(self->machine_first);
    free(self->available_from);
    free(self->name);
    jssp_names_free(&self->job_names);
    jssp_names_free(&self->machine_names);
    free(self->holders);
    free(self);
}

void jssp_instance_destroy(jssp_instance *instance) {
    jssp_instance_drop(instance);
}

static bool has_job(const jssp_instance *instance, int32_t job) {
    return instance != NULL && job >= 0 && job < instance->job_count;
}

static bool has_machine(const jssp_instance *instance, int32_t machine) {
    return instance != NULL && machine >= 0 && machine < instance->machine_count;
}

static bool has_operation(const jssp_instance *instance, int32_t operation) {
    return instance != NULL && operation >= 0 && operation < instance->operation_count;
}

const char *jssp_instance_name(const jssp_instance *instance) {
    if (instance == NULL) {
        return NULL;
    }
    return instance->name != NULL ? instance->name : "";
}

int32_t jssp_instance_job_count(const jssp_instance *instance) {
    return instance != NULL ? instance->job_count : -1;
}

int32_t jssp_instance_machine_count(const jssp_instance *instance) {
    return instance != NULL ? instance->machine_count : -1;
}

int32_t jssp_instance_operation_count(const jssp_instance *instance) {
    return instance != NULL ? instance->operation_count : -1;
}

int64_t jssp_instance_total_work(const jssp_instance *instance) {
    return instance != NULL ? instance->total_work : -1;
}

int64_t jssp_instance_lower_bound(const jssp_instance *instance) {
    return instance != NULL ? instance->lower_bound : -1;
}

int32_t jssp_instance_first_operation(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? instance->job_first[job] : -1;
}

int32_t jssp_instance_job_length(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? instance->job_first[job + 1] - instance->job_first[job] : -1;
}

const char *jssp_instance_job_name(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? jssp_names_get(&instance->job_names, job) : NULL;
}

int64_t jssp_instance_job_release(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? instance->release[job] : -1;
}

int64_t jssp_instance_job_due_date(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? instance->due_date[job] : -1;
}

double jssp_instance_job_weight(const jssp_instance *instance, int32_t job) {
    return has_job(instance, job) ? instance->weight[job] : -1;
}

int32_t jssp_instance_find_job(const jssp_instance *instance, const char *name) {
    return instance != NULL ? jssp_names_find(&instance->job_names, name) : -1;
}

const char *jssp_instance_machine_name(const jssp_instance *instance, int32_t machine) {
    return has_machine(instance, machine) ? jssp_names_get(&instance->machine_names, machine)
                                          : NULL;
}

int64_t jssp_instance_machine_available_from(const jssp_instance *instance, int32_t machine) {
    return has_machine(instance, machine) ? instance->available_from[machine] : -1;
}

int32_t jssp_instance_machine_operation_count(const jssp_instance *instance, int32_t machine) {
    return has_machine(instance, machine)
               ? instance->machine_first[machine + 1] - instance->machine_first[machine]
               : -1;
}

int32_t jssp_instance_find_machine(const jssp_instance *instance, const char *name) {
    return instance != NULL ? jssp_names_find(&instance->machine_names, name) : -1;
}

int32_t jssp_instance_operation_job(const jssp_instance *instance, int32_t operation) {
    return has_operation(instance, operation) ? instance->job[operation] : -1;
}

int32_t jssp_instance_operation_machine(const jssp_instance *instance, int32_t operation) {
    return has_operation(instance, operation) ? instance->machine[operation] : -1;
}

int64_t jssp_instance_operation_duration(const jssp_instance *instance, int32_t operation) {
    return has_operation(instance, operation) ? instance->duration[operation] : -1;
}
