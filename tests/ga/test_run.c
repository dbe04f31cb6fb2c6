/* Limits, stepping and repeatability. */
#include "support/engines.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>

static jssp_error *const error = &test_error;

static void run_until(jssp_ga *ga, const char *reason) {
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert_str_eq(jssp_stop_name(jssp_ga_stopped_by(ga)), reason);
    const jssp_schedule *best = jssp_ga_best_schedule(ga);
    ASSERT_OK(jssp_schedule_validate(best, error));
    ck_assert_int_eq(jssp_schedule_makespan(best), jssp_member_makespan(jssp_ga_best_member(ga)));
}

/* Does nothing, slowly enough that every thread gets its share. */
static jssp_status dawdle(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)child;
    (void)user;
    sleep_seconds(20e-6 * jssp_context_random_unit(context));
    return JSSP_OK;
}

START_TEST(a_paper_run_has_the_papers_size) {
    jssp_ga *ga = engine_on_ta01((jssp_preset)_i, 0, 1);
    ck_assert(jssp_ga_best_schedule(ga) == NULL && jssp_ga_population(ga) == NULL);
    run_until(ga, "generations");
    ck_assert_int_eq(jssp_ga_generations(ga), 100);
    ck_assert_int_eq(jssp_ga_evaluations(ga), 100 + 100 * 40);
    ck_assert_int_eq(jssp_population_size(jssp_ga_population(ga)), 100);
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(threads_change_nothing) {
    uint64_t fingerprints[4];
    for (int32_t i = 0; i < 4; i++) {
        jssp_ga *ga = engine_on_ta01((jssp_preset)_i, 8, i + 1);
        ASSERT_OK(jssp_ga_set_seed(ga, i < 3 ? 7 : 8, error));
        ASSERT_OK(jssp_ga_set_child_count(ga, 21, error));
        ASSERT_OK(jssp_ga_set_improvement(ga, i == 1 ? dawdle : NULL, NULL, error));
        run_until(ga, "generations");
        fingerprints[i] = engine_fingerprint(ga);
        jssp_ga_destroy(ga);
    }
    ck_assert_uint_eq(fingerprints[0], fingerprints[1]);
    ck_assert_uint_eq(fingerprints[0], fingerprints[2]);
    ck_assert_uint_ne(fingerprints[0], fingerprints[3]);
}
END_TEST

START_TEST(threads_change_nothing_in_batches) {
    jssp_instance *shop = square_shop(60, 60);
    uint64_t fingerprints[2];
    for (int32_t i = 0; i < 2; i++) {
        jssp_ga *ga = NULL;
        ASSERT_OK(jssp_ga_create(&ga, shop, (jssp_preset)_i, error));
        ASSERT_OK(jssp_ga_set_generation_limit(ga, 4, error));
        ASSERT_OK(jssp_ga_set_threads(ga, 1 + 2 * i, error));
        run_until(ga, "generations");
        fingerprints[i] = engine_fingerprint(ga);
        jssp_ga_destroy(ga);
    }
    ck_assert_uint_eq(fingerprints[0], fingerprints[1]);
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(threads_change_nothing_when_the_target_cuts_a_generation_short) {
    uint64_t fingerprints[2];
    for (int32_t i = 0; i < 2; i++) {
        jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 1000, 1 + 3 * i);
        ASSERT_OK(jssp_ga_set_seed(ga, (uint64_t)_i, error));
        ASSERT_OK(jssp_ga_set_improvement(ga, i == 1 ? dawdle : NULL, NULL, error));
        ASSERT_OK(jssp_ga_set_target(ga, 1950, error));
        run_until(ga, "target");
        ck_assert_int_le(jssp_member_makespan(jssp_ga_best_member(ga)), 1950);
        ASSERT_OK(jssp_ga_set_target(ga, -INFINITY, error));
        ASSERT_OK(jssp_ga_set_generation_limit(ga, 2, error));
        run_until(ga, "generations");
        fingerprints[i] = engine_fingerprint(ga) + (uint64_t)jssp_ga_evaluations(ga);
        jssp_ga_destroy(ga);
    }
    ck_assert_uint_eq(fingerprints[0], fingerprints[1]);
}
END_TEST

START_TEST(steps_and_second_runs_continue) {
    jssp_ga *whole = engine_on_ta01(JSSP_PRESET_MIO_REPLACEMENT, 10, 1);
    jssp_ga *parts = engine_on_ta01(JSSP_PRESET_MIO_REPLACEMENT, 5, 1);
    run_until(whole, "generations");
    run_until(parts, "generations");
    ASSERT_OK(jssp_ga_set_threads(parts, 2, error));
    for (int64_t generation = 6; generation <= 10; generation++) {
        ASSERT_OK(jssp_ga_step(parts, error));
        ck_assert_int_eq(jssp_ga_generations(parts), generation);
        ck_assert_int_eq(jssp_ga_stopped_by(parts) == JSSP_STOP_NONE, generation < 10);
    }
    ck_assert_uint_eq(engine_fingerprint(whole), engine_fingerprint(parts));
    jssp_ga_destroy(whole);
    jssp_ga_destroy(parts);
}
END_TEST

typedef struct history {
    int64_t generations, shortest, last_improvement;
    double progress;
} history;

static jssp_status remember(jssp_context *context, const jssp_population *population, void *user) {
    history *seen = user;
    ck_assert_int_eq(jssp_context_generation(context), seen->generations);
    for (int32_t index = 0; index < jssp_population_size(population); index++) {
        const int64_t makespan = jssp_member_makespan(jssp_population_member(population, index));
        if (makespan < seen->shortest) {
            seen->shortest = makespan;
            seen->last_improvement = seen->generations;
        }
    }
    seen->generations++;
    seen->progress = jssp_context_progress(context);
    return JSSP_OK;
}

START_TEST(stagnation_ends_a_run_and_the_best_is_never_lost) {
    history seen = {.shortest = INT64_MAX};
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 1000, 1);
    ASSERT_OK(jssp_ga_set_child_count(ga, 100, error));
    ASSERT_OK(jssp_ga_set_survival(ga, jssp_survive_generational, NULL, error));
    ASSERT_OK(jssp_ga_set_stagnation_limit(ga, 6, error));
    ASSERT_OK(jssp_ga_set_observer(ga, remember, &seen, error));
    run_until(ga, "stagnation");
    ck_assert_int_eq(jssp_ga_generations(ga), seen.last_improvement + 6);
    ck_assert_int_eq(jssp_member_makespan(jssp_ga_best_member(ga)), seen.shortest);
    ck_assert_double_eq(seen.progress, (double)(jssp_ga_generations(ga) - 1) / 1000);
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(the_lower_bound_ends_every_run) {
    jssp_instance *shop = square_shop(5, 1);
    jssp_ga *ga = NULL;
    ASSERT_OK(jssp_ga_create(&ga, shop, JSSP_PRESET_BASIC, error));
    run_until(ga, "lower_bound");
    run_until(ga, "lower_bound");
    ck_assert_int_eq(jssp_ga_evaluations(ga), 1);
    jssp_ga_destroy(ga);
    jssp_instance_destroy(shop);
}
END_TEST

static jssp_status search_until_stopped(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)child;
    ++*(atomic_int *)user;
    while (!jssp_context_should_stop(context)) {
        sleep_seconds(0.001);
    }
    return JSSP_OK;
}

START_TEST(time_keeps_interrupted_members_and_drops_the_rest) {
    atomic_int started = 0;
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_MIO_FITNESS, 0, 2);
    ASSERT_OK(jssp_ga_set_improvement(ga, search_until_stopped, &started, error));
    ASSERT_OK(jssp_ga_set_time_limit(ga, _i == 0 ? 1e-9 : 0.02, error));
    run_until(ga, "time");
    ck_assert(started == 1 || started == 2);
    ck_assert_int_eq(jssp_population_size(jssp_ga_population(ga)), started);

    ASSERT_OK(jssp_ga_set_improvement(ga, NULL, NULL, error));
    ASSERT_OK(jssp_ga_set_time_limit(ga, 0, error));
    ASSERT_OK(jssp_ga_set_generation_limit(ga, 3, error));
    run_until(ga, "generations");
    ck_assert_int_eq(jssp_population_size(jssp_ga_population(ga)), 100);
    jssp_ga_destroy(ga);
}
END_TEST

static jssp_ga *_Atomic signalled_engine;

static void on_signal(int number) {
    (void)number;
    /* NOLINTNEXTLINE(bugprone-signal-handler,cert-sig30-c): the call is documented as safe. */
    jssp_ga_request_stop(signalled_engine);
}

static void *stop_once_started(void *started) {
    while (*(atomic_int *)started == 0) {
        sleep_seconds(0.001);
    }
    return raise(SIGTERM) == 0 ? started : NULL;
}

START_TEST(a_signal_on_another_thread_stops_one_run) {
    atomic_int started = 0;
    pthread_t thread;
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 2, 2);
    signalled_engine = ga;
    ck_assert(signal(SIGTERM, on_signal) != SIG_ERR);
    ASSERT_OK(jssp_ga_set_improvement(ga, search_until_stopped, &started, error));
    ck_assert_int_eq(pthread_create(&thread, NULL, stop_once_started, &started), 0);
    run_until(ga, "request");
    pthread_join(thread, NULL);
    ASSERT_OK(jssp_ga_set_improvement(ga, NULL, NULL, error));
    run_until(ga, "generations");
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(an_early_request_still_gives_a_schedule) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 0, 2);
    jssp_ga_request_stop(ga);
    run_until(ga, "request");
    ck_assert_int_eq(jssp_ga_evaluations(ga), 1);
    jssp_ga_destroy(ga);
}
END_TEST

typedef struct last_words {
    jssp_ga *ga;
    bool changes_child;
} last_words;

static jssp_status improve_and_stop(jssp_context *context, jssp_chromosome *child, void *user) {
    const last_words *words = user;
    jssp_ga_request_stop(words->ga);
    return words->changes_child ? jssp_chromosome_randomize(child, 1, jssp_context_error(context))
                                : JSSP_OK;
}

START_TEST(a_stop_decodes_a_long_child_only_if_it_has_changed) {
    jssp_instance *shop = square_shop(450, 450);
    last_words words = {NULL, _i == 1};
    ASSERT_OK(jssp_ga_create(&words.ga, shop, JSSP_PRESET_BASIC, error));
    ASSERT_OK(jssp_ga_set_population_size(words.ga, 1, error));
    ASSERT_OK(jssp_ga_set_child_count(words.ga, 1, error));
    ASSERT_OK(jssp_ga_set_crossover_rate(words.ga, 0, error));
    ASSERT_OK(jssp_ga_set_mutation_rate(words.ga, 0, error));
    ASSERT_OK(jssp_ga_step(words.ga, error));
    ASSERT_OK(jssp_ga_set_improvement(words.ga, improve_and_stop, &words, error));
    run_until(words.ga, "request");
    ck_assert_int_eq(jssp_ga_evaluations(words.ga), 1 + words.changes_child);
    jssp_ga_destroy(words.ga);
    jssp_instance_destroy(shop);
}
END_TEST

START_TEST(odd_shops_and_sizes_run) {
    jssp_random random = {3};
    for (int32_t round = 0; round < 100; round++) {
        jssp_instance *shop = random_shop(&random, (shop_shape){5, 3, 4, true, true, false});
        jssp_ga *ga = NULL;
        ASSERT_OK(jssp_ga_create(&ga, shop, (jssp_preset)(1 + round % 4), error));
        ASSERT_OK(jssp_ga_set_decoding(ga, (jssp_decoding)(round / 4 % 2), error));
        ASSERT_OK(jssp_ga_set_generation_limit(ga, 3, error));
        for (int run = 0; run < 3; run++) {
            ASSERT_OK(jssp_ga_set_population_size(ga, 1 + jssp_random_below(&random, 6), error));
            ASSERT_OK(jssp_ga_set_child_count(ga, 1 + jssp_random_below(&random, 6), error));
            ASSERT_OK(jssp_ga_run(ga, error));
            ASSERT_OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), error));
        }
        jssp_ga_destroy(ga);
        jssp_instance_destroy(shop);
    }
}
END_TEST

void add_tests(TCase *tests) {
    const int first = JSSP_PRESET_BASIC;
    const int end = JSSP_PRESET_MIO_REPLACEMENT + 1;
    tcase_add_loop_test(tests, a_paper_run_has_the_papers_size, first, end);
    tcase_add_loop_test(tests, threads_change_nothing, first, end);
    tcase_add_loop_test(tests, threads_change_nothing_in_batches, first, end);
    tcase_add_loop_test(tests, threads_change_nothing_when_the_target_cuts_a_generation_short, 0,
                        3);
    tcase_add_test(tests, steps_and_second_runs_continue);
    tcase_add_test(tests, stagnation_ends_a_run_and_the_best_is_never_lost);
    tcase_add_test(tests, the_lower_bound_ends_every_run);
    tcase_add_loop_test(tests, time_keeps_interrupted_members_and_drops_the_rest, 0, 2);
    tcase_add_test(tests, a_signal_on_another_thread_stops_one_run);
    tcase_add_test(tests, an_early_request_still_gives_a_schedule);
    tcase_add_loop_test(tests, a_stop_decodes_a_long_child_only_if_it_has_changed, 0, 2);
    tcase_add_test(tests, odd_shops_and_sizes_run);
}
