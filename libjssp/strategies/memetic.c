#include "strategies/memetic.h"

#include "base/error.h"

#include <jssp/builtin.h>
#include <jssp/memetic.h>

jssp_status jssp_preset_memetic(jssp_ga *ga, jssp_error *error) {
    jssp_ga_set_default_limits(ga, 0, 10);
    JSSP_TRY(jssp_ga_plan_by_budget(ga, error));
    JSSP_TRY(jssp_ga_set_initialization(ga, jssp_initialize_mixed, NULL, error));
    JSSP_TRY(jssp_ga_set_selection(ga, jssp_select_pairs, NULL, error));
    JSSP_TRY(jssp_ga_set_crossover(ga, jssp_cross_blend, NULL, error));
    JSSP_TRY(jssp_ga_set_mutation(ga, jssp_mutate_job_shift, NULL, error));
    JSSP_TRY(jssp_ga_set_mutation_rate(ga, 0.15, error));
    JSSP_TRY(jssp_ga_set_improvement(ga, jssp_improve_objective, NULL, error));
    JSSP_TRY(jssp_ga_set_fitness(ga, jssp_fitness_objective, NULL, error));
    return jssp_ga_set_survival(ga, jssp_survive_diverse, NULL, error);
}

jssp_status jssp_check_solving_time(double seconds, jssp_error *error) {
    if (!(seconds > 0)) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "the time limit is %g seconds, not above 0",
                         seconds);
    }
    return JSSP_OK;
}

static jssp_status run_and_keep_best(jssp_schedule **schedule, jssp_ga *ga, double seconds,
                                     jssp_error *error) {
    JSSP_TRY(jssp_ga_set_threads(ga, 0, error));
    JSSP_TRY(jssp_ga_set_time_limit(ga, seconds, error));
    JSSP_TRY(jssp_ga_run(ga, error));
    return jssp_schedule_clone(schedule, jssp_ga_best_schedule(ga), error);
}

jssp_status jssp_solve(jssp_schedule **schedule, const jssp_instance *instance, double seconds,
                       jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, schedule);
    JSSP_REQUIRE(error, instance);
    JSSP_TRY(jssp_check_solving_time(seconds, error));
    jssp_ga *ga = NULL;
    JSSP_TRY(jssp_ga_create(&ga, instance, JSSP_PRESET_MEMETIC, error));
    const jssp_status status = run_and_keep_best(schedule, ga, seconds, error);
    jssp_ga_destroy(ga);
    return status;
}
