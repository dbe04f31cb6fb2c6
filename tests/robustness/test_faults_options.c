/* Each allocation fails in turn in the calls that take options, and in an engine of one's own. */
#include "faults.h"
#include "inspect.h"
#include "support/engines.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static jssp_error *const error = &test_error;
static jssp_instance *shop;
static jssp_schedule *plan;

/* A 3 x 3 shop with a date, an alternative and a finished operation. */
static jssp_instance *dated_shop(void) {
    jssp_instance *plain = square_shop(3, 3), *dated = NULL;
    const int32_t first = jssp_instance_operation_machine(plain, 0);
    jssp_builder *builder = NULL;
    STEP(jssp_builder_create_from(&builder, plain, error));
    STEP(jssp_builder_set_unit(builder, 60, error));
    STEP(jssp_builder_set_start(builder, 86400, error));
    STEP(jssp_builder_remove_operation(builder, 2, jssp_builder_job_length(builder, 2) - 1, error));
    STEP(jssp_builder_set_duration(builder, 0, 0, first, 2, error));
    STEP(jssp_builder_add_alternative(
        builder, 1, 0, (jssp_instance_operation_machine(plain, 3) + 1) % 3, 9, error));
    STEP(jssp_builder_set_now(builder, 2, error));
    STEP(jssp_builder_record_finished(builder, 0, 0, first, 0, 2, error));
    STEP(jssp_builder_build(&dated, builder, error));
    jssp_builder_destroy(builder);
    jssp_instance_destroy(plain);
    return dated;
}

static void pass_arrays(int unused) {
    (void)unused;
    enum { COUNT = 8 };
    const int32_t genes[COUNT] = {0, 1, 2, 3, 4, 5, 6, 7}, jobs[COUNT] = {0, 0, 0, 1, 1, 1, 2, 2};
    int32_t machines[COUNT];
    int64_t starts[COUNT], of_genes = 0, of_jobs = -1;
    jssp_instance *instance = dated_shop();
    jssp_decoder *decoder = NULL;
    jssp_chromosome *chromosome = NULL;
    jssp_schedule *made = NULL, *bounded = NULL;
    STEP(jssp_decoder_create(&decoder, instance, JSSP_DECODING_ACTIVE, error));
    STEP(jssp_decode_makespan_of_genes(decoder, genes, COUNT, &of_genes, error));
    STEP(jssp_decode_makespan_of_jobs(decoder, jobs, COUNT, &of_jobs, error));
    STEP(jssp_schedule_get_operations(plan, machines, starts, NULL, COUNT, error));
    STEP(jssp_chromosome_create(&chromosome, instance, error));
    STEP(jssp_chromosome_set_machines(chromosome, machines, COUNT, error));
    STEP(jssp_chromosome_set_machine(chromosome, 3, machines[3], error));
    STEP(jssp_chromosome_get_machines(chromosome, machines, COUNT, error));
    STEP(jssp_schedule_create_with_machines(&made, instance, machines, starts, COUNT, error));
    STEP(jssp_schedule_clone_with_bound(&bounded, made, 1, error));
    ck_assert(of_genes == of_jobs &&
              jssp_schedule_makespan(bounded) == jssp_schedule_makespan(plan));
    ck_assert(instance_is_sound(instance, 1, 5) && schedule_is_sound(bounded, 1));
    jssp_schedule_destroy(bounded);
    jssp_schedule_destroy(made);
    jssp_chromosome_destroy(chromosome);
    jssp_decoder_destroy(decoder);
    jssp_instance_destroy(instance);
}

static bool end_at_first_result(const jssp_result *result, void *sound) {
    *(bool *)sound = jssp_schedule_validate(jssp_result_schedule(result), NULL) == JSSP_OK;
    return false;
}

/* The searches' own allocations are failed in test_faults_solving.c. */
static bool stop_at_once(void *user) {
    (void)user;
    return true;
}

static void solve(int replans) {
    jssp_solve_options *options = NULL, *copy = NULL;
    jssp_result *result = NULL;
    bool shown = false;
    STEP(jssp_solve_options_create(&options, error));
    STEP(jssp_solve_options_set_time_limit(options, 0, error));
    STEP(jssp_solve_options_set_generation_limit(options, 1, error));
    STEP(jssp_solve_options_set_target(options, 1, error));
    STEP(jssp_solve_options_set_seed(options, 3, error));
    STEP(jssp_solve_options_set_threads(options, 1, error));
    STEP(jssp_solve_options_set_objective(options, JSSP_OBJECTIVE_FLOW_TIME, error));
    STEP(jssp_solve_options_set_proving(options, false, error));
    STEP(jssp_solve_options_set_warm_start(options, replans ? NULL : plan, error));
    STEP(jssp_solve_options_set_progress(options, end_at_first_result, &shown, error));
    STEP(jssp_solve_options_set_stop_check(options, stop_at_once, NULL, error));
    STEP(jssp_solve_options_clone(&copy, options, error));
    STEP(replans ? jssp_replan_solve_with(&result, plan, shop, 20, copy, error)
                 : jssp_solve_with(&result, shop, copy, error));
    ck_assert(shown && result_is_sound(result, options));
    jssp_result_destroy(result);
    jssp_solve_options_destroy(copy);
    jssp_solve_options_destroy(options);
}

static void run_own_engine(int variant) {
    jssp_ga *ga = NULL;
    jssp_tabu *tabu = NULL;
    void *calls = NULL;
    STEP(jssp_ga_create_empty(&ga, shop, error));
    STEP(jssp_ga_set_default_limits(ga, 1, 0, error));
    STEP(jssp_ga_set_planner(ga, jssp_plan_by_budget, NULL, error));
    STEP(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_FLOW_TIME, error));
    STEP(jssp_ga_set_population_size(ga, 2, error));
    STEP(jssp_ga_set_search_iterations(ga, 5, error));
    STEP(jssp_ga_set_proving(ga, false, error));
    STEP(jssp_ga_set_initialization(ga, jssp_initialize_insertion, NULL, error));
    STEP(jssp_ga_set_selection(ga, jssp_select_tournament, NULL, error));
    STEP(jssp_ga_set_crossover(ga, jssp_cross_machines, NULL, error));
    STEP(jssp_ga_set_mutation(ga, variant ? jssp_mutate_machine : use_whole_context, NULL, error));
    STEP(jssp_ga_set_improvement(ga, jssp_improve_and_prove, NULL, error));
    STEP(jssp_ga_set_fitness(ga, jssp_fitness_objective, NULL, error));
    STEP(jssp_ga_set_survival(ga, jssp_survive_elitist, NULL, error));
    STEP(jssp_ga_set_stop_check(ga, NULL, NULL, error));
    STEP(jssp_ga_expire_fitness(ga, error));
    STEP(jssp_ga_withdraw_stop(ga, error));
    STEP(jssp_ga_run(ga, error));
    STEP(jssp_ga_edit_shared_data(ga, &CALL_COUNT, &calls, error));
    STEP(jssp_tabu_create(&tabu, shop, error));
    STEP(jssp_tabu_withdraw_stop(tabu, error));
    ck_assert(engine_is_sound(ga) && tabu_is_sound(tabu) && (*(atomic_int *)calls == 0) == variant);
    jssp_tabu_destroy(tabu);
    jssp_ga_destroy(ga);
}

static char path[64];

static void write_texts(int unused) {
    (void)unused;
    jssp_write_options *writing = NULL;
    char *shop_text = NULL, *plan_text = NULL;
    STEP(jssp_write_options_create(&writing, error));
    STEP(jssp_write_options_set_byte_order_mark(writing, true, error));
    STEP(jssp_write_options_set_guard_names(writing, true, error));
    STEP(jssp_instance_write_memory_with(&shop_text, shop, JSSP_FORMAT_JSON, 0, writing, NULL,
                                         error));
    STEP(jssp_schedule_write_memory_with(&plan_text, plan, JSSP_FORMAT_CSV, writing, NULL, error));
    ck_assert(shop_text[0] == '{' && plan_text[0] == '\xEF');
    jssp_string_destroy(shop_text);
    jssp_string_destroy(plan_text);
    jssp_write_options_destroy(writing);
}

/* One file a scenario, since each is synced, which is slow. */
static void write_file(int kind) {
    STEP(jssp_summary_check_path(path, error));
    if (kind == 0) {
        STEP(jssp_instance_write_file_with(shop, path, JSSP_FORMAT_JSON, 0, NULL, error));
    } else if (kind == 1) {
        STEP(jssp_schedule_write_file_with(plan, path, NULL, error));
    } else {
        STEP(jssp_summary_write_file(plan, JSSP_SUMMARY_BY_JOB, path, NULL, error));
    }
    ck_assert_int_eq(remove(path), 0);
}

static void put_in_file(const char *text) {
    FILE *file = fopen(path, "w");
    ck_assert(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
}

static void read_files(int unused) {
    (void)unused;
    jssp_read_options *reading = NULL;
    jssp_read_report *report = NULL;
    jssp_schedule *again = NULL;
    jssp_instance *later = NULL, *closed = NULL;
    char *text = NULL;
    STEP(jssp_read_options_create(&reading, error));
    STEP(jssp_read_report_create(&report, error));
    STEP(jssp_read_options_set_report(reading, report, error));
    STEP(jssp_read_options_set_date_order(reading, JSSP_DATE_ORDER_DMY, error));
    STEP(jssp_read_options_set_unit(reading, 60, error));
    STEP(jssp_read_options_set_per_piece(reading, true, error));
    ASSERT_OK(jssp_schedule_write_memory(&text, plan, JSSP_FORMAT_CSV, NULL, error));
    put_in_file(text);
    STEP(jssp_schedule_read_file_with(&again, shop, path, reading, error));
    ck_assert_int_eq(remove(path), 0);
    put_in_file("machine,from,to\n0,50,60\n");
    STEP(jssp_instance_read_table_file(&closed, shop, JSSP_TABLE_CLOSURES, path, reading, error));
    ck_assert_int_eq(remove(path), 0);
    STEP(jssp_read_options_set_now(reading, "1 h", error));
    STEP(jssp_instance_clone_with_options(&later, closed, reading, error));
    ck_assert(jssp_instance_now(later) == 60 && jssp_instance_next_open(later, 0, 50) == 60);
    ck_assert(jssp_schedule_makespan(again) == jssp_schedule_makespan(plan) &&
              report_is_sound(report, 0));
    jssp_string_destroy(text);
    jssp_instance_destroy(later);
    jssp_instance_destroy(closed);
    jssp_schedule_destroy(again);
    jssp_read_report_destroy(report);
    jssp_read_options_destroy(reading);
}

static const struct {
    void (*run)(int variant);
    int variants;
} SCENARIOS[] = {{solve, 2},       {run_own_engine, 2}, {pass_arrays, 1},
                 {write_texts, 1}, {write_file, 3},     {read_files, 1}};

START_TEST(each_scenario) {
    char folder[] = "/tmp/jssp-faults-XXXXXX";
    ck_assert_ptr_nonnull(mkdtemp(folder));
    (void)snprintf(path, sizeof path, "%s/file.csv", folder);
    shop = dated_shop();
    plan = random_schedule(shop, 1);
    for (int variant = 0; variant < SCENARIOS[_i].variants; variant++) {
        fail_each(FAULT_ALLOCATION, SCENARIOS[_i].run, variant);
    }
    jssp_schedule_destroy(plan);
    jssp_instance_destroy(shop);
    ck_assert_int_eq(rmdir(folder), 0); /* So no half-written file is left. */
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_scenario, 0, sizeof SCENARIOS / sizeof *SCENARIOS);
}
