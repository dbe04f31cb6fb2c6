/* Each allocation and each thread start fails in turn while shops are built, scored and solved. */
#include "faults.h"
#include "support/planted.h"

enum { PRESETS = JSSP_PRESET_MIO_REPLACEMENT + 1 };

static jssp_instance *shop;
static jssp_schedule *running;
static jssp_schedule *expected; /* What the first run without a failed step has found. */

/* Adds an urgent job to a copy of the instance. */
static jssp_instance *with_rush_order(const jssp_instance *instance) {
    jssp_builder *builder = NULL;
    jssp_instance *changed = NULL;
    int32_t job = 0, machine = 0;
    STEP(jssp_builder_create_from(&builder, instance, &test_error));
    STEP(jssp_builder_set_name(builder, "with a rush order", &test_error));
    STEP(jssp_builder_add_machine(builder, "packing", &machine, &test_error));
    STEP(jssp_builder_add_job(builder, "rush", &job, &test_error));
    STEP(jssp_builder_add_operation(builder, job, 0, 7, &test_error));
    STEP(jssp_builder_add_operation(builder, job, machine, 3, &test_error));
    STEP(jssp_builder_set_job_due_date(builder, job, 5, &test_error));
    STEP(jssp_builder_build(&changed, builder, &test_error));
    jssp_builder_destroy(builder);
    ck_assert_int_eq(jssp_instance_total_work(changed), jssp_instance_total_work(instance) + 10);
    return changed;
}

/* Gives a copy of a 4 x 4 shop with its rush order alternatives, and perhaps all else as well. */
static jssp_instance *widened(const jssp_instance *instance, bool general) {
    jssp_builder *builder = NULL;
    jssp_instance *changed = NULL;
    jssp_error *error = &test_error;
    STEP(jssp_builder_create_from(&builder, instance, error));
    for (int32_t job = 0; job < 4; job++) {
        STEP(jssp_builder_add_alternative(builder, job, 1, 4, 9, error));
    }
    STEP(jssp_builder_set_operation_name(builder, 0, 0, "Deburr", error));
    if (general) {
        const int32_t first = jssp_instance_operation_machine(instance, 0);
        STEP(jssp_builder_set_setup(builder, 1, 1, 4, 3, error));
        STEP(jssp_builder_set_family(builder, 2, 1, "red", error));
        STEP(jssp_builder_set_changeover(builder, 4, NULL, "red", 2, error));
        STEP(jssp_builder_set_wait(builder, 2, 0, 4, error));
        STEP(jssp_builder_set_unbroken(builder, 2, 2, true, error));
        STEP(jssp_builder_add_after(builder, 3, 2, 1, JSSP_LAST_STEP, error));
        STEP(jssp_builder_add_closure(builder, 1, 20, 30, error));
        STEP(jssp_builder_add_shift(builder, JSSP_ALL_MACHINES, 0, 25, 30, error));
        STEP(jssp_builder_set_now(builder, 2, error));
        STEP(jssp_builder_record_started(builder, 0, 0, first, 1, 5, error));
    }
    STEP(jssp_builder_build(&changed, builder, error));
    jssp_builder_destroy(builder);
    return changed;
}

static jssp_schedule *mio_schedule(const jssp_instance *instance, jssp_decoding decoding) {
    jssp_chromosome *chromosome = NULL;
    jssp_decoder *decoder = NULL;
    jssp_schedule *schedule = NULL;
    STEP(jssp_chromosome_create(&chromosome, instance, &test_error));
    STEP(jssp_mio_solution_chromosome(chromosome, 3, &test_error));
    STEP(jssp_decoder_create(&decoder, instance, decoding, &test_error));
    STEP(jssp_decode_schedule(&schedule, decoder, chromosome, &test_error));
    STEP(jssp_chromosome_set_schedule(chromosome, schedule, &test_error));
    STEP(jssp_schedule_validate(schedule, &test_error));
    jssp_decoder_destroy(decoder);
    jssp_chromosome_destroy(chromosome);
    return schedule;
}

static void build_decode_and_score(int metric) {
    jssp_instance *generated = NULL;
    jssp_mio_scorer *scorer = NULL;
    int64_t score = -1;
    STEP(jssp_instance_generate_taillard(&generated, 4, 3, 1, 2, &test_error));
    jssp_instance *instance = with_rush_order(generated);
    jssp_schedule *schedule = mio_schedule(instance, JSSP_DECODING_SEMI_ACTIVE);
    STEP(jssp_mio_scorer_create(&scorer, instance, (jssp_mio_metric)metric, &test_error));
    STEP(jssp_mio_score_schedule(scorer, schedule, &score, &test_error));
    ck_assert_int_eq(score, 0);
    jssp_mio_scorer_destroy(scorer);
    jssp_schedule_destroy(schedule);
    jssp_instance_destroy(instance);
    jssp_instance_destroy(generated);
}

START_TEST(building_decoding_and_scoring) {
    fail_each(FAULT_ALLOCATION, build_decode_and_score, _i);
}
END_TEST

static jssp_objective objective;
static int32_t threads, population;

/* A fallback, such as fewer threads, must not change the result. */
static void assert_expected(const jssp_schedule *best) {
    if (expected == NULL) {
        ASSERT_OK(jssp_schedule_clone(&expected, best, &test_error));
    }
    int32_t moved = 0;
    for (int32_t operation = 0; operation < jssp_instance_operation_count(shop); operation++) {
        moved += jssp_schedule_start(best, operation) != jssp_schedule_start(expected, operation);
    }
    ck_assert_int_eq(moved, 0);
}

static void solve(int preset) {
    jssp_ga *ga = NULL;
    jssp_schedule *start = mio_schedule(shop, JSSP_DECODING_ACTIVE);
    STEP(jssp_ga_create(&ga, shop, (jssp_preset)preset, &test_error));
    STEP(jssp_ga_set_objective(ga, objective, &test_error));
    STEP(jssp_ga_set_threads(ga, threads, &test_error));
    STEP(jssp_ga_set_population_size(ga, population, &test_error));
    STEP(jssp_ga_set_child_count(ga, population, &test_error));
    STEP(jssp_ga_set_generation_limit(ga, 1, &test_error));
    STEP(jssp_ga_set_search_iterations(ga, 10, &test_error));
    STEP(jssp_ga_add_schedule(ga, start, &test_error));
    STEP(jssp_ga_run(ga, &test_error));
    ASSERT_OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &test_error));
    if (!a_step_failed()) {
        assert_expected(jssp_ga_best_schedule(ga));
    }
    jssp_schedule_destroy(start);
    jssp_ga_destroy(ga);
}

static void begin_with_shop(int32_t jobs, int32_t machines) {
    jssp_instance *generated = NULL;
    ASSERT_OK(jssp_instance_generate_random(&generated, jobs, machines, 1, 20, 5, &test_error));
    shop = with_rush_order(generated);
    jssp_instance_destroy(generated);
}

static void end_with_shop(void) {
    jssp_schedule_destroy(expected);
    jssp_schedule_destroy(running);
    jssp_instance_destroy(shop);
    expected = running = NULL;
}

START_TEST(each_preset_and_objective) {
    begin_with_shop(4, 4);
    objective = (jssp_objective)(_i / PRESETS);
    threads = 2;
    population = 2;
    fail_each(FAULT_ALLOCATION, solve, _i % PRESETS);
    end_with_shop();
}
END_TEST

static void begin_with_wider_shop(bool general) {
    begin_with_shop(4, 4);
    jssp_instance *textbook = shop;
    shop = widened(textbook, general);
    jssp_instance_destroy(textbook);
}

START_TEST(each_preset_and_objective_on_wider_shops) {
    begin_with_wider_shop(_i >= 2 * PRESETS);
    objective = (jssp_objective)(_i / PRESETS % 2);
    threads = 2;
    population = 2;
    fail_each(FAULT_ALLOCATION, solve, _i % PRESETS);
    end_with_shop();
}
END_TEST

/* Large enough to be dispatched and searched in windows. Runs for tardiness are too
 * slow at that size to repeat for each allocation. */
START_TEST(large_shop) {
    begin_with_shop(60, _i == JSSP_OBJECTIVE_MAKESPAN ? 40 : 5);
    objective = (jssp_objective)_i;
    threads = 1;
    population = 0;
    fail_each(FAULT_ALLOCATION, solve, JSSP_PRESET_MEMETIC);
    end_with_shop();
}
END_TEST

/* Without a set number of iterations, a large shop is annealed in windows. With a population's
 * depth, its starts are annealed whole. */
static void anneal(int generations) {
    jssp_ga *ga = NULL;
    STEP(jssp_ga_create(&ga, shop, JSSP_PRESET_MEMETIC, &test_error));
    STEP(jssp_ga_set_threads(ga, 1, &test_error));
    STEP(jssp_ga_set_proving(ga, false, &test_error));
    STEP(jssp_ga_set_generation_limit(ga, generations, &test_error));
    STEP(jssp_ga_step(ga, &test_error));
    STEP(jssp_ga_step(ga, &test_error));
    ASSERT_OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &test_error));
    jssp_ga_destroy(ga);
}

START_TEST(annealing_by_sweeps) {
    begin_with_shop(16, 16);
    fail_each(FAULT_ALLOCATION, anneal, _i == 0 ? 2 : 6);
    end_with_shop();
}
END_TEST

START_TEST(fully_loaded_shop) {
    shop = planted_shop(10, 400, 1);
    objective = JSSP_OBJECTIVE_MAKESPAN;
    threads = 1;
    population = 0;
    fail_each(FAULT_ALLOCATION, solve, JSSP_PRESET_MEMETIC);
    end_with_shop();
}
END_TEST

/* The engine starts threads only where a generation is work enough. */
START_TEST(each_thread_start) {
    begin_with_shop(60, 40);
    objective = JSSP_OBJECTIVE_MAKESPAN;
    threads = 3;
    population = _i == JSSP_PRESET_MEMETIC ? 4 : 100;
    fail_each(FAULT_THREAD, solve, _i);
    end_with_shop();
}
END_TEST

static void improve(int iterations) {
    jssp_tabu *tabu = NULL;
    jssp_schedule *improved = NULL;
    STEP(jssp_tabu_create(&tabu, shop, &test_error));
    STEP(jssp_tabu_set_iteration_limit(tabu, iterations, &test_error));
    STEP(jssp_tabu_improve(&improved, tabu, running, &test_error));
    assert_expected(improved);
    jssp_schedule_destroy(improved);
    jssp_tabu_destroy(tabu);
}

START_TEST(tabu_search_by_itself) {
    begin_with_shop(_i == 0 ? 6 : 80, _i == 0 ? 6 : 50);
    running = mio_schedule(shop, JSSP_DECODING_SEMI_ACTIVE);
    fail_each(FAULT_ALLOCATION, improve, 10);
    end_with_shop();
}
END_TEST

static void replan_in_parts(int now) {
    jssp_replan *replan = NULL;
    jssp_schedule *merged = NULL;
    STEP(jssp_replan_create(&replan, running, shop, now, &test_error));
    STEP(jssp_replan_hold_machine(replan, 1, now + 10, &test_error));
    STEP(jssp_replan_merge(&merged, replan, jssp_replan_old_order(replan), &test_error));
    ASSERT_OK(jssp_schedule_validate(merged, &test_error));
    jssp_schedule_destroy(merged);
    jssp_replan_destroy(replan);
}

/* The time is short, since the searches' own allocations are failed above. */
static void solve_in_one_call(int replans) {
    const double seconds = 1e-4;
    jssp_schedule *plan = NULL;
    STEP(replans ? jssp_replan_solve(&plan, running, shop, 15, JSSP_OBJECTIVE_TARDINESS, seconds,
                                     &test_error)
                 : jssp_solve(&plan, shop, seconds, &test_error));
    ASSERT_OK(jssp_schedule_validate(plan, &test_error));
    jssp_schedule_destroy(plan);
}

START_TEST(replanning_and_one_call_solving) {
    jssp_instance *before = NULL;
    ASSERT_OK(jssp_instance_generate_random(&before, 4, 4, 1, 20, 5, &test_error));
    running = mio_schedule(before, JSSP_DECODING_ACTIVE);
    shop = with_rush_order(before);
    jssp_instance_destroy(before);
    fail_each(FAULT_ALLOCATION, replan_in_parts, 15 + 40 * _i);
    fail_each(FAULT_ALLOCATION, solve_in_one_call, _i);
    end_with_shop();
}
END_TEST

static void widen_and_replan(int general) {
    jssp_instance *textbook = shop;
    shop = widened(textbook, general);
    running = mio_schedule(shop, JSSP_DECODING_ACTIVE);
    replan_in_parts(2);
    replan_in_parts(15);
    jssp_schedule_destroy(running);
    running = NULL;
    jssp_instance_destroy(shop);
    shop = textbook;
}

START_TEST(building_and_replanning_wider_shops) {
    begin_with_shop(4, 4);
    fail_each(FAULT_ALLOCATION, widen_and_replan, _i);
    end_with_shop();
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, building_and_replanning_wider_shops, 0, 2);
    tcase_add_loop_test(tests, each_preset_and_objective_on_wider_shops, 0, 4 * PRESETS);
    tcase_add_loop_test(tests, replanning_and_one_call_solving, 0, 2);
    tcase_add_loop_test(tests, building_decoding_and_scoring, 0, JSSP_MIO_KENDALL + 1);
    tcase_add_loop_test(tests, each_preset_and_objective, 0, 2 * PRESETS);
    tcase_add_loop_test(tests, large_shop, 0, JSSP_OBJECTIVE_TARDINESS + 1);
    tcase_add_loop_test(tests, annealing_by_sweeps, 0, 2);
    tcase_add_test(tests, fully_loaded_shop);
    tcase_add_loop_test(tests, each_thread_start, 0, PRESETS);
    tcase_add_loop_test(tests, tabu_search_by_itself, 0, 2);
}
