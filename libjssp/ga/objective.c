/* What a run minimizes, and what a chromosome costs. */
#include "base/error.h"
#include "base/numbers.h"
#include "ga/engine.h"
#include "model/decoder.h"
#include "model/instance.h"

#include <math.h>

static double makespan(const jssp_instance *instance, const int64_t *completions, void *user) {
    (void)user;
    int64_t latest = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        latest = jssp_max64(latest, completions[job]);
    }
    return (double)latest;
}

static double tardiness(const jssp_instance *instance, const int64_t *completions, void *user) {
    (void)user;
    double total = 0;
    for (int32_t job = 0; job < instance->job_count; job++) {
        total += jssp_instance_tardiness(instance, job, completions[job]);
    }
    return total;
}

void jssp_ga_aim_at(jssp_ga *ga, jssp_aim_kind kind, jssp_objective_fn custom, void *user) {
    const jssp_aim aims[] = {
        [JSSP_AIM_MAKESPAN] = {kind, makespan, NULL, (double)ga->instance->lower_bound, 0},
        [JSSP_AIM_TARDINESS] = {kind, tardiness, NULL, 0, 0},
        [JSSP_AIM_CUSTOM] = {kind, custom, user, -INFINITY, 0},
    };
    ga->aim = aims[kind];
    ga->aim.goal = fmax(ga->aim.lower_bound, ga->target);
}

jssp_status jssp_ga_cost(const jssp_ga *ga, const int64_t *completions, double *objective,
                         jssp_error *error) {
    const double cost = ga->aim.objective(ga->instance, completions, ga->aim.user);
    if (isfinite(cost)) {
        *objective = cost;
        return JSSP_OK;
    }
    if (ga->aim.kind != JSSP_AIM_CUSTOM) {
        return JSSP_FAIL(error, JSSP_ERROR_OVERFLOW, "the weighted tardiness overflows a double");
    }
    return JSSP_FAIL(error, JSSP_ERROR_CALLBACK, "the objective is %s, but must be finite",
                     isnan(cost) ? "NaN" : "infinite");
}

jssp_status jssp_ga_evaluate(const jssp_context *context, const jssp_chromosome *chromosome,
                             jssp_member *member, jssp_error *error) {
    member->makespan = jssp_decoder_run(context->decoder, chromosome, NULL);
    return jssp_ga_cost(context->ga, jssp_decoder_completions(context->decoder), &member->objective,
                        error);
}
