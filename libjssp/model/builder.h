/* The inside of a builder. */
#ifndef JSSP_MODEL_BUILDER_H
#define JSSP_MODEL_BUILDER_H

#include "model/names.h"

#include <jssp/builder.h>

typedef struct jssp_draft_job {
    int64_t release, due_date;
    double weight;
    int32_t length;
} jssp_draft_job;

typedef struct jssp_draft_operation {
    int32_t job, machine;
    int64_t duration;
} jssp_draft_operation;

struct jssp_builder {
    char *name;
    jssp_names job_names, machine_names; /* Their counts are the numbers of jobs and machines. */
    jssp_names removed_names; /* Re-planning would take a new job with one of these for the old. */
    jssp_draft_job *jobs;
    int64_t *available_from;
    jssp_draft_operation *operations; /* In the order that they were added. */
    size_t job_capacity, machine_capacity, operation_capacity;
    int32_t operation_count;
    int64_t total_work;
};

/* Adds the instance's name, machines and jobs, but no operations, to an empty builder. */
jssp_status jssp_builder_add_outline(jssp_builder *builder, const jssp_instance *instance,
                                     jssp_error *error);

#endif
