/* Solving and re-planning in one call, with options. */
#include "support/brute_force.h"
#include "support/engines.h"
#include "support/small_shop.h"

#include <math.h>
#include <pthread.h>
#include <stdatomic.h>

static jssp_error *const error = &test_error;
static jssp_instance *shop;
static jssp_solve_options *options;
static jssp_result *result;

static void set_up(void) {
    ASSERT_OK(jssp_instance_generate_named(&shop, "ta01", error));
    ASSERT_OK(jssp_solve_options_create(&options, error));
    result = NULL;
}

static void tear_down(void) {
    jssp_result_destroy(result);
    jssp_solve_options_destroy(options);
    jssp_instance_destroy(shop);
}

static void solve(void) {
    jssp_result_destroy(result);
    ASSERT_OK(jssp_solve_with(&result, shop, options, error));
    ASSERT_OK(jssp_schedule_validate(jssp_result_schedule(result), error));
}

static void use_small_shop(uint64_t seed, int32_t operations, unsigned features) {
    const small_shop small = random_small_shop(&(jssp_random){seed}, operations, features);
    jssp_instance_destroy(shop);
    shop = small_shop_instance(&small);
}

static bool same_starts(const jssp_schedule *one, const jssp_schedule *other) {
    for (int32_t operation = 0; operation < jssp_instance_operation_count(shop); operation++) {
        if (jssp_schedule_start(one, operation) != jssp_schedule_start(other, operation)) {
            return false;
        }
    }
    return true;
}

START_TEST(options_keep_good_values_and_refuse_bad_ones) {
    ck_assert(jssp_solve_options_time_limit(options) == 0 &&
              jssp_solve_options_generation_limit(options) == 0);
    ck_assert(jssp_solve_options_seed(options) == 1 && jssp_solve_options_threads(options) == 0);
    ck_assert(jssp_solve_options_target(options) == -INFINITY &&
              jssp_solve_options_proving(options));
    jssp_schedule *start = random_schedule(shop, 1);
    ASSERT_OK(jssp_solve_options_set_time_limit(options, 2.5, error));
    ASSERT_OK(jssp_solve_options_set_generation_limit(options, 3, error));
    ASSERT_OK(jssp_solve_options_set_target(options, -4, error));
    ASSERT_OK(jssp_solve_options_set_seed(options, UINT64_MAX, error));
    ASSERT_OK(jssp_solve_options_set_threads(options, 5, error));
    ASSERT_OK(jssp_solve_options_set_objective(options, JSSP_OBJECTIVE_LATENESS, error));
    ASSERT_OK(jssp_solve_options_set_proving(options, false, error));
    ASSERT_OK(jssp_solve_options_set_warm_start(options, start, error));

    const jssp_status bad = JSSP_ERROR_ARGUMENT;
    const int64_t zeros[225] = {0};
    jssp_schedule *broken = NULL;
    ASSERT_OK(jssp_schedule_create(&broken, shop, zeros, 225, error));
    ASSERT_FAILS(jssp_solve_options_set_time_limit(options, NAN, error), bad, "time limit");
    ASSERT_FAILS(jssp_solve_options_set_generation_limit(options, -1, error), bad, "generation");
    ASSERT_FAILS(jssp_solve_options_set_target(options, NAN, error), bad, "target");
    ASSERT_FAILS(jssp_solve_options_set_threads(options, -1, error), bad, "thread");
    ASSERT_FAILS(jssp_solve_options_set_objective(options, JSSP_OBJECTIVE_CUSTOM, error), bad,
                 "objective");
    ASSERT_FAILS(jssp_solve_options_set_warm_start(options, broken, error), JSSP_ERROR_SCHEDULE,
                 "job");

    jssp_solve_options *copy = NULL;
    ASSERT_OK(jssp_solve_options_clone(&copy, options, error));
    ASSERT_OK(jssp_solve_options_set_warm_start(options, NULL, error));
    ck_assert_ptr_null(jssp_solve_options_warm_start(options));
    ck_assert(jssp_solve_options_time_limit(copy) == 2.5 &&
              jssp_solve_options_generation_limit(copy) == 3);
    ck_assert(jssp_solve_options_target(copy) == -4 && jssp_solve_options_seed(copy) == UINT64_MAX);
    ck_assert(jssp_solve_options_threads(copy) == 5 && !jssp_solve_options_proving(copy));
    ck_assert_int_eq(jssp_solve_options_objective(copy), JSSP_OBJECTIVE_LATENESS);
    ck_assert(same_starts(jssp_solve_options_warm_start(copy), start));
    ASSERT_FAILS(jssp_solve_with(&result, shop, copy, error), bad, "due dates");
    ck_assert_ptr_null(result);
    jssp_solve_options_destroy(copy);
    jssp_schedule_destroy(broken);
    jssp_schedule_destroy(start);
}
END_TEST

START_TEST(it_finds_what_the_engine_finds_at_any_thread_count) {
    jssp_instance_destroy(shop);
    shop = square_shop(8, 8);
    const int64_t generations = _i ? 30 : 1; /* Ample for a proof. */
    jssp_ga *ga = NULL;
    ASSERT_OK(jssp_ga_create(&ga, shop, JSSP_PRESET_MEMETIC, error));
    ASSERT_OK(jssp_ga_set_generation_limit(ga, generations, error));
    ASSERT_OK(jssp_ga_set_seed(ga, 7, error));
    ASSERT_OK(jssp_ga_set_proving(ga, _i, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ASSERT_OK(jssp_solve_options_set_generation_limit(options, generations, error));
    ASSERT_OK(jssp_solve_options_set_seed(options, 7, error));
    ASSERT_OK(jssp_solve_options_set_proving(options, _i, error));
    ASSERT_OK(jssp_solve_options_set_threads(options, 3, error));
    solve();
    ck_assert(same_starts(jssp_result_schedule(result), jssp_ga_best_schedule(ga)));
    ck_assert_int_eq(jssp_result_stopped_by(result),
                     _i ? JSSP_STOP_LOWER_BOUND : JSSP_STOP_GENERATIONS);
    ck_assert_double_eq(jssp_result_lower_bound(result), jssp_ga_lower_bound(ga));
    ck_assert(jssp_result_is_optimal(result) == (_i == 1));
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(the_defaults_prove_a_small_shop) {
    const small_shop small = random_small_shop(&(jssp_random){(uint64_t)_i}, 7, 0);
    jssp_instance *instance = small_shop_instance(&small);
    ASSERT_OK(jssp_solve_with(&result, instance, NULL, error));
    ck_assert_double_eq(jssp_result_objective(result), (double)brute_force_makespan(instance));
    ck_assert_double_eq(jssp_result_lower_bound(result), jssp_result_objective(result));
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_LOWER_BOUND);
    jssp_instance_destroy(instance);
}
END_TEST

START_TEST(a_target_or_the_time_ends_it_and_a_warm_start_is_kept) {
    ASSERT_OK(jssp_solve_options_set_time_limit(options, INFINITY, error));
    ASSERT_OK(jssp_solve_options_set_target(options, 1330, error));
    solve();
    const double found = jssp_result_objective(result);
    ck_assert(jssp_result_stopped_by(result) == JSSP_STOP_TARGET && found <= 1330);
    ASSERT_OK(jssp_solve_options_set_target(options, -INFINITY, error));
    ASSERT_OK(jssp_solve_options_set_time_limit(options, 1e-9, error));
    ASSERT_OK(jssp_solve_options_set_warm_start(options, jssp_result_schedule(result), error));
    solve();
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_TIME);
    ck_assert(jssp_result_objective(result) <= found && jssp_result_seconds(result) > 0);
    use_small_shop(1, 5, 0);
    jssp_result *refused = NULL;
    ASSERT_FAILS(jssp_solve_with(&refused, shop, options, error), JSSP_ERROR_ARGUMENT,
                 "another instance");
}
END_TEST

typedef struct history {
    int calls, most_calls;
    double objective, bound;
} history;

static bool follow(const jssp_result *so_far, void *user) {
    history *seen = user;
    const double objective = jssp_result_objective(so_far), bound = jssp_result_lower_bound(so_far);
    ck_assert_ptr_eq(jssp_schedule_instance(jssp_result_schedule(so_far)), shop);
    ASSERT_OK(jssp_schedule_validate(jssp_result_schedule(so_far), error));
    ck_assert_int_eq(jssp_result_stopped_by(so_far), JSSP_STOP_NONE);
    ck_assert(seen->calls == 0 || (objective <= seen->objective && bound >= seen->bound &&
                                   objective - bound < seen->objective - seen->bound));
    *seen = (history){seen->calls + 1, seen->most_calls, objective, bound};
    return seen->calls < seen->most_calls;
}

START_TEST(progress_shows_each_gain_and_can_end_the_search) {
    history seen = {.most_calls = 2};
    ASSERT_OK(jssp_solve_options_set_generation_limit(options, 1000, error));
    ASSERT_OK(jssp_solve_options_set_progress(options, follow, &seen, error));
    solve();
    ck_assert(seen.calls == 2 && jssp_result_stopped_by(result) == JSSP_STOP_REQUEST);
    ck_assert_double_eq(jssp_result_objective(result), seen.objective);
}
END_TEST

static atomic_bool asked, cancelled;

static bool is_cancelled(void *flag) {
    asked = true;
    return *(atomic_bool *)flag;
}

static void *cancel(void *unused) {
    while (!asked) {
        sleep_seconds(0.001);
    }
    cancelled = true;
    return unused;
}

/* Nothing else could end this search. */
START_TEST(another_thread_cancels) {
    pthread_t thread;
    ASSERT_OK(jssp_solve_options_set_time_limit(options, INFINITY, error));
    ASSERT_OK(jssp_solve_options_set_proving(options, false, error));
    ASSERT_OK(jssp_solve_options_set_threads(options, 2, error));
    ASSERT_OK(jssp_solve_options_set_stop_check(options, is_cancelled, &cancelled, error));
    ck_assert_int_eq(pthread_create(&thread, NULL, cancel, NULL), 0);
    solve();
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_REQUEST);
}
END_TEST

static void replan(const jssp_schedule *running, int64_t now) {
    jssp_result_destroy(result);
    ASSERT_OK(jssp_replan_solve_with(&result, running, shop, now, options, error));
    const jssp_schedule *plan = jssp_result_schedule(result);
    ASSERT_OK(jssp_schedule_validate(plan, error));
    ck_assert_double_eq(jssp_result_objective(result),
                        jssp_schedule_objective(plan, jssp_solve_options_objective(options)));
    ck_assert_double_le(jssp_result_lower_bound(result), jssp_result_objective(result));
    for (int32_t operation = 0; operation < jssp_instance_operation_count(shop); operation++) {
        const int64_t was = jssp_schedule_start(running, operation);
        ck_assert(was < now ? jssp_schedule_start(plan, operation) == was
                            : jssp_schedule_start(plan, operation) >= now);
    }
}

/* What remains of a shop has later releases, which must not shorten its flow time. */
START_TEST(a_replan_speaks_of_the_whole_shop) {
    jssp_instance_destroy(shop);
    shop = square_shop(5, 4);
    jssp_schedule *running = random_schedule(shop, 3);
    const int64_t now = jssp_schedule_makespan(running) / 3;
    history seen = {.most_calls = 99};
    ASSERT_OK(jssp_solve_options_set_generation_limit(options, 1, error));
    ASSERT_OK(jssp_solve_options_set_objective(options, JSSP_OBJECTIVE_FLOW_TIME, error));
    ASSERT_OK(jssp_solve_options_set_progress(options, follow, &seen, error));
    replan(running, now);
    const double found = jssp_result_objective(result);
    ck_assert(seen.objective == found &&
              found < jssp_schedule_objective(running, JSSP_OBJECTIVE_FLOW_TIME));
    double earliest = 0;
    for (int32_t job = 0; job < 5; job++) {
        earliest += fmin((double)now, (double)jssp_schedule_job_completion(running, job));
    }
    ck_assert_double_ge(jssp_result_lower_bound(result), earliest);

    ASSERT_OK(jssp_solve_options_set_progress(options, NULL, NULL, error));
    ASSERT_OK(jssp_solve_options_set_target(options, found - 1, error));
    replan(running, now);
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_GENERATIONS);
    ASSERT_OK(jssp_solve_options_set_target(options, found, error));
    replan(running, now);
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_TARGET);

    ASSERT_OK(jssp_solve_options_set_time_limit(options, 1e-12, error));
    replan(running, now);
    ck_assert_int_eq(jssp_result_stopped_by(result), JSSP_STOP_TIME);
    replan(running, jssp_schedule_makespan(running));
    ck_assert(jssp_result_is_optimal(result) &&
              jssp_result_stopped_by(result) == JSSP_STOP_LOWER_BOUND);

    jssp_result *refused = NULL;
    ASSERT_OK(jssp_solve_options_set_warm_start(options, running, error));
    ASSERT_FAILS(jssp_replan_solve_with(&refused, running, shop, now, options, error),
                 JSSP_ERROR_ARGUMENT, "warm start");
    jssp_schedule_destroy(running);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, options_keep_good_values_and_refuse_bad_ones);
    tcase_add_loop_test(tests, it_finds_what_the_engine_finds_at_any_thread_count, 0, 2);
    tcase_add_loop_test(tests, the_defaults_prove_a_small_shop, 1, 5);
    tcase_add_test(tests, a_target_or_the_time_ends_it_and_a_warm_start_is_kept);
    tcase_add_test(tests, progress_shows_each_gain_and_can_end_the_search);
    tcase_add_test(tests, another_thread_cancels);
    tcase_add_test(tests, a_replan_speaks_of_the_whole_shop);
}
