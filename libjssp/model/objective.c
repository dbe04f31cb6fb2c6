#include "model/objective.h"

#include "base/error.h"

#include <math.h>

jssp_status jssp_check_built_in_objective(jssp_objective objective, jssp_error *error) {
    if ((unsigned)objective > JSSP_OBJECTIVE_LATENESS || objective == JSSP_OBJECTIVE_CUSTOM) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "%d is not an objective%s", (int)objective,
                         objective == JSSP_OBJECTIVE_CUSTOM
                             ? " that is built in; give your own to jssp_ga_set_custom_objective()"
                             : "");
    }
    return JSSP_OK;
}

jssp_status jssp_check_objective(const jssp_instance *instance, jssp_objective objective,
                                 jssp_error *error) {
    static const char *const needs_due_dates[] = {
        [JSSP_OBJECTIVE_TARDINESS] = "tardiness",
        [JSSP_OBJECTIVE_LATE_JOBS] = "the number of late jobs",
        [JSSP_OBJECTIVE_LATENESS] = "lateness",
    };
    JSSP_TRY(jssp_check_built_in_objective(objective, error));
    if (needs_due_dates[objective] != NULL && !instance->has_due_dates) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT,
                         "%s needs due dates, but no job of this instance has one",
                         needs_due_dates[objective]);
    }
    return JSSP_OK;
}

/* The objective of the jobs so far, from that of the jobs before this one. */
static inline double add_job(const jssp_instance *instance, jssp_objective objective, double value,
                             int32_t job, int64_t completion) {
    const double beyond = (double)(completion - jssp_objective_origin(instance, objective, job));
    if (jssp_objective_is_greatest(objective)) {
        return job == 0 || beyond > value ? beyond : value;
    }
    if (beyond <= 0) {
        return value;
    }
    return value + (objective == JSSP_OBJECTIVE_LATE_JOBS ? 1 : instance->weight[job] * beyond);
}

double jssp_objective_value(const jssp_instance *instance, jssp_objective objective,
                            const int64_t *completions) {
    double value = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        value = add_job(instance, objective, value, job, completions[job]);
    }
    return value;
}

/* Without due dates nothing is late, so that sum is 0. */
double jssp_schedule_weighted_tardiness(const jssp_schedule *schedule) {
    return schedule != NULL && !jssp_schedule_instance(schedule)->has_due_dates
               ? 0
               : jssp_schedule_objective(schedule, JSSP_OBJECTIVE_TARDINESS);
}

double jssp_schedule_objective(const jssp_schedule *schedule, jssp_objective objective) {
    const jssp_instance *instance = jssp_schedule_instance(schedule);
    if (instance == NULL || jssp_check_objective(instance, objective, NULL) != JSSP_OK) {
        return NAN;
    }
    double value = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        value =
            add_job(instance, objective, value, job, jssp_schedule_job_completion(schedule, job));
    }
    return value;
}

double jssp_objective_bound(const jssp_instance *instance, jssp_objective objective) {
    return objective == JSSP_OBJECTIVE_MAKESPAN
               ? (double)instance->lower_bound
               : jssp_objective_value(instance, objective, instance->earliest_completion);
}
