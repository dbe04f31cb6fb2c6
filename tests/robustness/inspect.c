#include "inspect.h"

#include <math.h>
#include <stdatomic.h>
#include <stdlib.h>

static bool is_below(int32_t index, int32_t count) {
    return index >= 0 && index < count;
}

static bool operation_is_sound(const jssp_instance *shop, int32_t operation) {
    const bool exists = is_below(operation, jssp_instance_operation_count(shop));
    const int32_t last = jssp_instance_alternative_count(shop, operation) - 1;
    const int32_t links = jssp_instance_after_count(shop, operation);
    return exists == (jssp_instance_alternative_machine(shop, operation, last) >= 0) &&
           exists == (jssp_instance_alternative_duration(shop, operation, last) >= 0) &&
           exists == (jssp_instance_alternative_setup(shop, operation, last) >= 0) &&
           exists == (jssp_instance_operation_name(shop, operation) != NULL) &&
           exists == (jssp_instance_operation_family(shop, operation) != NULL) &&
           exists == (jssp_instance_operation_wait(shop, operation) >= 0) &&
           (exists || !jssp_instance_operation_is_unbroken(shop, operation)) &&
           (links > 0) == (jssp_instance_after(shop, operation, 0) >= 0) &&
           jssp_instance_after(shop, operation, links) == -1;
}

static bool calendar_is_sound(const jssp_instance *shop, int32_t machine, int64_t time) {
    const int64_t open = jssp_instance_next_open(shop, machine, time);
    const int64_t closed = jssp_instance_next_closed(shop, machine, time);
    const int64_t worked = jssp_instance_working_time(shop, machine, 0, time);
    if (!is_below(machine, jssp_instance_machine_count(shop)) || time < 0 || time > JSSP_MAX_TIME) {
        return open == -1 && closed == -1 && worked == -1;
    }
    return (open == time ? closed > time : open > time && closed == time) && worked >= 0 &&
           worked <= time;
}

bool instance_is_sound(const jssp_instance *instance, int32_t index, int64_t time) {
    return operation_is_sound(instance, index) && calendar_is_sound(instance, index, time) &&
           (jssp_instance_now(instance) >= 0) == (instance != NULL) &&
           (jssp_instance_start(instance) == JSSP_NO_START || jssp_instance_unit(instance) > 0);
}

bool schedule_is_sound(const jssp_schedule *schedule, int32_t index) {
    const jssp_instance *shop = jssp_schedule_instance(schedule);
    const int64_t makespan = jssp_schedule_makespan(schedule);
    const int64_t due = jssp_instance_job_due_date(shop, index);
    const bool is_due = is_below(index, jssp_instance_job_count(shop)) && due != JSSP_NO_DUE_DATE;
    int64_t spent = 0;
    for (int use = 0; use <= JSSP_MACHINE_CLOSED; use++) {
        spent += jssp_schedule_machine_time(schedule, index, (jssp_machine_use)use);
    }
    return (is_below(index, jssp_instance_machine_count(shop)) ? spent == makespan : spent == -4) &&
           jssp_schedule_job_lateness(schedule, index) ==
               (is_due ? jssp_schedule_job_completion(schedule, index) - due : JSSP_NO_LATENESS) &&
           (jssp_schedule_setup(schedule, index) >= 0) ==
               is_below(index, jssp_instance_operation_count(shop)) &&
           jssp_schedule_setup_start(schedule, index) <= jssp_schedule_start(schedule, index) &&
           jssp_schedule_lower_bound(schedule) >= jssp_instance_lower_bound(shop) &&
           (schedule == NULL ||
            jssp_schedule_objective(schedule, JSSP_OBJECTIVE_MAKESPAN) <= (double)makespan);
}

/* None of these can be negative or NaN, but each is for NULL. */
static bool all_are_there(bool there, const double *values, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if ((values[i] >= 0) != there) {
            return false;
        }
    }
    return true;
}

#define ALL_ARE_THERE(handle, values) \
    all_are_there((handle) != NULL, values, sizeof(values) / sizeof *(values))

bool engine_is_sound(const jssp_ga *ga) {
    const double values[] = {
        jssp_ga_population_size(ga),
        jssp_ga_child_count(ga),
        jssp_ga_crossover_rate(ga),
        jssp_ga_mutation_rate(ga),
        (double)jssp_ga_generation_limit(ga),
        jssp_ga_time_limit(ga),
        (double)jssp_ga_stagnation_limit(ga),
        jssp_ga_warm_start_count(ga),
        (double)jssp_ga_generations_in_run(ga),
        (double)jssp_ga_search_iterations(ga),
        jssp_ga_tournament_size(ga),
        jssp_ga_roulette_offset(ga),
        jssp_ga_elite_count(ga),
        jssp_ga_mio_probability(ga),
        jssp_ga_mio_decay(ga),
        jssp_ga_mio_fitness_first_weight(ga),
        jssp_ga_mio_fitness_last_weight(ga),
        jssp_ga_mio_fitness_scale(ga),
    };
    const double best = jssp_member_objective(jssp_ga_best_member(ga));
    return ALL_ARE_THERE(ga, values) && (ga == NULL) == (isnan(jssp_ga_target(ga)) != 0) &&
           jssp_ga_decoding(ga) <= JSSP_DECODING_ACTIVE &&
           jssp_ga_mio_metric(ga) <= JSSP_MIO_KENDALL &&
           jssp_ga_objective(ga) <= JSSP_OBJECTIVE_LATENESS && !(best < jssp_ga_lower_bound(ga)) &&
           jssp_ga_is_optimal(ga) == (best == jssp_ga_lower_bound(ga)) &&
           (ga != NULL || (jssp_ga_seed(ga) == 0 && !jssp_ga_reweighing(ga) &&
                           !jssp_ga_proving(ga) && jssp_ga_shared_data(ga, &CALL_COUNT) == NULL));
}

bool tabu_is_sound(const jssp_tabu *tabu) {
    const double values[] = {(double)jssp_tabu_iteration_limit(tabu), jssp_tabu_time_limit(tabu),
                             (double)jssp_tabu_target(tabu)};
    return ALL_ARE_THERE(tabu, values) && (tabu != NULL || jssp_tabu_seed(tabu) == 0);
}

bool report_is_sound(const jssp_read_report *report, int32_t index) {
    const bool column = is_below(index, jssp_read_report_column_count(report));
    const bool warning = is_below(index, jssp_read_report_warning_count(report));
    return column == (jssp_read_report_column_source(report, index) != NULL) &&
           column == (jssp_read_report_column_header(report, index) != NULL) &&
           column == (jssp_read_report_column_meaning(report, index) != NULL) &&
           warning == (jssp_read_report_warning(report, index) != NULL) &&
           warning == (jssp_read_report_warning_kind(report, index) != NULL) &&
           warning == (jssp_read_report_warning_line(report, index) >= 0);
}

bool result_is_sound(const jssp_result *result, const jssp_solve_options *options) {
    const double values[] = {jssp_solve_options_time_limit(options),
                             (double)jssp_solve_options_generation_limit(options),
                             jssp_solve_options_threads(options)};
    if (!ALL_ARE_THERE(options, values) ||
        (options == NULL &&
         (jssp_solve_options_seed(options) != 0 || jssp_solve_options_proving(options)))) {
        return false;
    }
    const jssp_schedule *schedule = jssp_result_schedule(result);
    const jssp_objective objective = jssp_solve_options_objective(options);
    const double value = jssp_result_objective(result), bound = jssp_result_lower_bound(result);
    const jssp_stop stop = jssp_result_stopped_by(result);
    if (result == NULL) {
        return schedule == NULL && isnan(value) && isnan(bound) && stop == JSSP_STOP_NONE;
    }
    return jssp_schedule_validate(schedule, NULL) == JSSP_OK && jssp_result_seconds(result) >= 0 &&
           value == jssp_schedule_objective(schedule, objective) && bound <= value &&
           !(value > jssp_schedule_objective(jssp_solve_options_warm_start(options), objective)) &&
           (stop != JSSP_STOP_TARGET || value <= jssp_solve_options_target(options)) &&
           (stop == JSSP_STOP_NONE ||
            jssp_result_is_optimal(result) == (stop == JSSP_STOP_LOWER_BOUND));
}

static void *create_count(const jssp_instance *instance) {
    (void)instance;
    return calloc(1, sizeof(atomic_int));
}

static void *create_completions(const jssp_instance *instance) {
    return calloc((size_t)jssp_instance_job_count(instance), sizeof(int64_t));
}

const jssp_data_type CALL_COUNT = {create_count, free};
static const jssp_data_type COMPLETIONS = {create_completions, free};

static jssp_status find_cost(jssp_context *context, int32_t index, void *user) {
    (void)index;
    (void)user;
    const size_t jobs = (size_t)jssp_instance_job_count(jssp_context_instance(context));
    const int64_t *completions = jssp_context_workspace(context, &COMPLETIONS);
    double cost = 0;
    return completions != NULL ? jssp_context_cost(context, completions, jobs, &cost)
                               : JSSP_ERROR_MEMORY;
}

jssp_status use_whole_context(jssp_context *context, jssp_chromosome *child, void *user) {
    const jssp_ga *ga = jssp_context_ga(context);
    atomic_int *calls = jssp_context_shared_data(context, &CALL_COUNT);
    if (calls == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    ++*calls;
    if (calls != jssp_ga_shared_data(ga, &CALL_COUNT) ||
        jssp_chromosome_instance(child) != jssp_context_instance(context) ||
        !is_below(jssp_context_member_index(context), jssp_context_member_count(context)) ||
        jssp_context_raise_lower_bound(context, NAN) != JSSP_ERROR_ARGUMENT ||
        jssp_context_raise_lower_bound(context, jssp_ga_lower_bound(ga)) != JSSP_OK) {
        abort(); /* Check's assertions cannot run on the engine's threads. */
    }
    return jssp_context_parallel_for(context, 2, find_cost, user);
}
