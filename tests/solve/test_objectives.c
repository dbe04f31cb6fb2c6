/* The default solver with every objective, on shops that mix all features. */
#include "support/brute_force.h"
#include "support/engines.h"
#include "support/small_shop.h"

#include <math.h>

/* Each built-in objective once more, from its definition. `user` points to which. */
static double by_definition(const jssp_instance *instance, const int64_t *completions, void *user) {
    const jssp_objective objective = *(const jssp_objective *)user;
    double values[] = {[JSSP_OBJECTIVE_LATENESS] = -INFINITY};
    for (int32_t job = 0; job < jssp_instance_job_count(instance); job++) {
        const double end = (double)completions[job];
        const double lateness = end - (double)jssp_instance_job_due_date(instance, job);
        const double weight = jssp_instance_job_weight(instance, job);
        values[JSSP_OBJECTIVE_MAKESPAN] = fmax(values[JSSP_OBJECTIVE_MAKESPAN], end);
        values[JSSP_OBJECTIVE_TARDINESS] += weight * fmax(lateness, 0);
        values[JSSP_OBJECTIVE_CUSTOM] += end * end;
        values[JSSP_OBJECTIVE_FLOW_TIME] +=
            weight * fmax(end - (double)jssp_instance_job_release(instance, job), 0);
        values[JSSP_OBJECTIVE_LATE_JOBS] += lateness > 0;
        values[JSSP_OBJECTIVE_LATENESS] = fmax(values[JSSP_OBJECTIVE_LATENESS], lateness);
    }
    return values[objective];
}

static jssp_ga *solver(const jssp_instance *instance, jssp_objective *objective,
                       int64_t generations) {
    jssp_ga *ga = NULL;
    ASSERT_OK(jssp_ga_create(&ga, instance, JSSP_PRESET_MEMETIC, &test_error));
    ASSERT_OK(jssp_ga_set_generation_limit(ga, generations, &test_error));
    ASSERT_OK(*objective == JSSP_OBJECTIVE_CUSTOM
                  ? jssp_ga_set_custom_objective(ga, by_definition, objective, &test_error)
                  : jssp_ga_set_objective(ga, *objective, &test_error));
    return ga;
}

static bool has_due_dates(const jssp_instance *instance) {
    bool found = false;
    for (int32_t job = 0; job < jssp_instance_job_count(instance); job++) {
        found |= jssp_instance_job_due_date(instance, job) != JSSP_NO_DUE_DATE;
    }
    return found;
}

START_TEST(agrees_with_brute_force) {
    jssp_objective objective = (jssp_objective)_i;
    jssp_random random = {(uint64_t)_i};
    for (int32_t number = 0; number < 60; number++) {
        const small_shop shop = random_small_shop(&random, 6, random_features(&random));
        jssp_instance *instance = small_shop_instance(&shop);
        if (has_due_dates(instance)) {
            const double optimum = slow_minimum(&shop, instance, by_definition, &objective);
            jssp_ga *ga = solver(instance, &objective, 300);
            ASSERT_OK(jssp_ga_set_search_iterations(ga, 200, &test_error));
            ASSERT_OK(jssp_ga_set_target(ga, optimum, &test_error));
            ASSERT_OK(jssp_ga_run(ga, &test_error));
            const jssp_schedule *best = jssp_ga_best_schedule(ga);
            ck_assert(slow_is_valid(&shop, best));
            ck_assert_double_eq(jssp_member_objective(jssp_ga_best_member(ga)), optimum);
            ck_assert(jssp_ga_lower_bound(ga) <= optimum);
            const double reported = jssp_schedule_objective(best, objective);
            ck_assert(objective == JSSP_OBJECTIVE_CUSTOM ? isnan(reported) : reported == optimum);
            jssp_ga_destroy(ga);
        }
        jssp_instance_destroy(instance);
    }
}
END_TEST

/* Each job is due at `factor` times its work. A closure makes it a general shop. */
static jssp_instance *shop_with_dates(int32_t jobs, int32_t machines, double factor, bool general) {
    jssp_instance *instance = square_shop(jobs, machines);
    jssp_builder *builder = NULL;
    ASSERT_OK(jssp_builder_create_from(&builder, instance, &test_error));
    for (int32_t job = 0; job < jobs; job++) {
        double work = 0;
        for (int32_t step = 0; step < machines; step++) {
            work += (double)jssp_instance_operation_duration(instance, job * machines + step);
        }
        ASSERT_OK(
            jssp_builder_set_job_due_date(builder, job, (int64_t)(factor * work), &test_error));
        ASSERT_OK(jssp_builder_set_job_weight(builder, job, 1 + job % 3, &test_error));
    }
    if (general) {
        ASSERT_OK(jssp_builder_add_closure(builder, 0, 0, 1, &test_error));
    }
    jssp_instance_destroy(instance);
    ASSERT_OK(jssp_builder_build(&instance, builder, &test_error));
    jssp_builder_destroy(builder);
    return instance;
}

/* A population and a single member, each in a textbook and in a general shop. */
START_TEST(improves_on_its_starts_alike_at_any_thread_count) {
    jssp_objective objective = JSSP_OBJECTIVE_TARDINESS;
    const bool single = _i / 2 == 1;
    jssp_instance *instance = shop_with_dates(single ? 40 : 20, single ? 20 : 8, 1.3, _i % 2 == 1);
    uint64_t fingerprints[2];
    for (int32_t run = 0; run < 2; run++) {
        jssp_ga *ga = solver(instance, &objective, single ? 5 : 15);
        ASSERT_OK(jssp_ga_set_threads(ga, 1 + 2 * run, &test_error));
        ASSERT_OK(jssp_ga_set_search_iterations(ga, 100, &test_error));
        ASSERT_OK(jssp_ga_step(ga, &test_error));
        const double first = jssp_member_objective(jssp_ga_best_member(ga));
        ASSERT_OK(jssp_ga_run(ga, &test_error));
        ASSERT_OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &test_error));
        ck_assert_double_lt(jssp_member_objective(jssp_ga_best_member(ga)), first);
        ck_assert_int_eq(jssp_population_size(jssp_ga_population(ga)) == 1, single);
        fingerprints[run] = engine_fingerprint(ga);
        jssp_ga_destroy(ga);
    }
    ck_assert_uint_eq(fingerprints[0], fingerprints[1]);
    jssp_instance_destroy(instance);
}
END_TEST

/* With dates so loose that nothing is late, the makespan decides. */
START_TEST(a_general_shop_with_nothing_late_gets_the_shortest_schedule) {
    jssp_objective objective = JSSP_OBJECTIVE_TARDINESS;
    jssp_instance *instance = shop_with_dates(4, 3, 100, true);
    const int64_t opens[] = {1, 0, 0};
    const double shortest = brute_force_minimum((brute_force_problem){
        .instance = instance, .objective = latest_completion, .busy_until = opens});
    int32_t hits = 0;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        jssp_ga *ga = solver(instance, &objective, 100);
        ASSERT_OK(jssp_ga_set_seed(ga, seed, &test_error));
        ASSERT_OK(jssp_ga_run(ga, &test_error));
        ck_assert_int_eq(jssp_ga_stopped_by(ga), JSSP_STOP_LOWER_BOUND);
        hits += (double)jssp_schedule_makespan(jssp_ga_best_schedule(ga)) == shortest;
        jssp_ga_destroy(ga);
    }
    ck_assert_int_eq(hits, 20);
    jssp_instance_destroy(instance);
}
END_TEST

START_TEST(objectives_of_due_dates_need_some) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_MEMETIC, 1, 1);
    ASSERT_FAILS(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_LATENESS, &test_error),
                 JSSP_ERROR_ARGUMENT, "due dates");
    ASSERT_FAILS(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_LATE_JOBS, &test_error),
                 JSSP_ERROR_ARGUMENT, "due dates");
    ASSERT_OK(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_FLOW_TIME, &test_error));
    jssp_ga_destroy(ga);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, agrees_with_brute_force, 0, JSSP_OBJECTIVE_LATENESS + 1);
    tcase_add_loop_test(tests, improves_on_its_starts_alike_at_any_thread_count, 0, 4);
    tcase_add_test(tests, a_general_shop_with_nothing_late_gets_the_shortest_schedule);
    tcase_add_test(tests, objectives_of_due_dates_need_some);
}
