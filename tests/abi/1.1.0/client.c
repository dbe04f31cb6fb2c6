/* A client of libjssp 1.1.0. Never change this folder: each later 1.x must pass it as it is.
 * It runs in this folder, and holds no result of a search that a better search could change.
 *
 * orders.csv, pieces.csv and the four tables are a planner's input. 1.1.0 wrote the other files. */
#include <jssp/jssp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define START INT64_C(1930284000) /* Monday 2031-03-03 06:00 */

enum { SAW, LASER, PAINT };
enum { MACHINES = 3, JOBS = 3, STEPS = 2, OPERATIONS = JOBS * STEPS };
enum { NOW = 50, DAY = 1440, WEEK = 7 * DAY };

static const struct {
    const char *name;
    int64_t available_from, shift_length;
} machines[MACHINES] = {{"Saw", 0, 480}, {"Laser", 10, 960}, {"Paint", 0, 480}};

static const struct {
    const char *name;
    int64_t release, due_date;
    double weight;
} jobs[JOBS] = {{"Frame", 5, 90, 2.5}, {"T\xc3\xbcr", 0, 150, 1}, {"007", 0, JSSP_NO_DUE_DATE, 1}};

static const struct operation {
    const char *name, *family;
    int64_t wait;
    bool unbroken;
    int32_t after, alternative_count;
    struct {
        int32_t machine;
        int64_t duration, setup;
    } on[2];
} operations[OPERATIONS] = {
    {"Cut", "", 0, false, -1, 2, {{SAW, 30, 5}, {LASER, 20, 15}}},
    {"Coat", "red", 60, true, -1, 1, {{PAINT, 40, 3}}},
    {"", "", 0, false, -1, 1, {{SAW, 50, 0}}},
    {"Coat", "white", 0, false, -1, 1, {{PAINT, 25, 4}}},
    {"Weld", "", 0, false, 1, 1, {{LASER, 400, 0}}},
    {"Coat", "red", 0, false, -1, 1, {{PAINT, 10, 0}}},
};

/* The plan in the files. It needs each changeover and both records. No plan ends sooner, because
 * Weld cannot end before Paint closes on Monday. None is less late, because the only choice is
 * whether Frame is painted first. */
static const int32_t plan_machines[OPERATIONS] = {SAW, PAINT, SAW, PAINT, LASER, PAINT};
static const int64_t plan_setups[OPERATIONS] = {0, 7, 0, 35, 0, 12};
static const int64_t plan_setup_starts[OPERATIONS] = {10, 50, 45, 97, 157, 468};
static const int64_t plan_starts[OPERATIONS] = {10, 57, 45, 132, 157, 1440};
static const int64_t plan_ends[OPERATIONS] = {42, 97, 105, 157, 587, 1450};
#define LEAST_MAKESPAN 1450
#define LEAST_TARDINESS 24.5

static jssp_error error;

static void expect(bool holds, const char *what, int line) {
    if (!holds) {
        printf("line %d: %s; last message: %s\n", line, what, error.message);
        exit(EXIT_FAILURE);
    }
}

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) EXPECT((call) == JSSP_OK)

static bool same(const char *text, const char *expected) {
    return text != NULL && strcmp(text, expected) == 0;
}

/* ---- The shop, built and read */

static void add_operation(jssp_builder *builder, int32_t job, int32_t step) {
    const struct operation *each = &operations[job * STEPS + step];
    OK(jssp_builder_add_operation(builder, job, each->on[0].machine, each->on[0].duration, &error));
    for (int32_t i = 0; i < each->alternative_count; i++) {
        const int32_t machine = each->on[i].machine;
        if (i > 0) {
            OK(jssp_builder_add_alternative(builder, job, step, machine, each->on[i].duration,
                                            &error));
        }
        OK(jssp_builder_set_setup(builder, job, step, machine, each->on[i].setup, &error));
    }
    OK(jssp_builder_set_operation_name(builder, job, step, *each->name ? each->name : NULL,
                                       &error));
    OK(jssp_builder_set_family(builder, job, step, *each->family ? each->family : NULL, &error));
    OK(jssp_builder_set_wait(builder, job, step, each->wait, &error));
    OK(jssp_builder_set_unbroken(builder, job, step, each->unbroken, &error));
    if (each->after >= 0) {
        OK(jssp_builder_add_after(builder, job, step, each->after / STEPS, each->after % STEPS,
                                  &error));
    }
}

static jssp_instance *build_shop(void) {
    jssp_builder *builder = NULL;
    jssp_instance *shop = NULL;
    OK(jssp_builder_create(&builder, &error));
    OK(jssp_builder_set_name(builder, "Week", &error));
    OK(jssp_builder_set_unit(builder, 60, &error));
    OK(jssp_builder_set_start(builder, START, &error));
    for (int32_t machine = 0; machine < MACHINES; machine++) {
        OK(jssp_builder_add_machine(builder, machines[machine].name, NULL, &error));
        OK(jssp_builder_set_machine_available_from(builder, machine,
                                                   machines[machine].available_from, &error));
    }
    for (int32_t job = 0; job < JOBS; job++) {
        OK(jssp_builder_add_job(builder, jobs[job].name, NULL, &error));
        OK(jssp_builder_set_job_release(builder, job, jobs[job].release, &error));
        OK(jssp_builder_set_job_due_date(builder, job, jobs[job].due_date, &error));
        OK(jssp_builder_set_job_weight(builder, job, jobs[job].weight, &error));
        for (int32_t step = 0; step < STEPS; step++) {
            add_operation(builder, job, step);
        }
    }
    OK(jssp_builder_set_changeover(builder, PAINT, NULL, "red", 7, &error));
    OK(jssp_builder_set_changeover(builder, PAINT, "red", "white", 35, &error));
    OK(jssp_builder_set_changeover(builder, JSSP_ALL_MACHINES, "white", "red", 12, &error));
    OK(jssp_builder_add_closure(builder, LASER, 240, 270, &error));
    OK(jssp_builder_add_closure(builder, JSSP_ALL_MACHINES, 1500, 1560, &error));
    for (int64_t day = 0; day < 5; day++) {
        OK(jssp_builder_add_shift(builder, JSSP_ALL_MACHINES, day * DAY, day * DAY + 480, WEEK,
                                  &error));
    }
    for (int64_t day = 0; day < 5; day++) {
        OK(jssp_builder_add_shift(builder, LASER, day * DAY, day * DAY + 960, WEEK, &error));
    }
    OK(jssp_builder_set_now(builder, NOW, &error));
    OK(jssp_builder_record_finished(builder, 0, 0, SAW, 10, 42, &error));
    OK(jssp_builder_record_started(builder, 1, 0, SAW, 45, 55, &error));
    OK(jssp_builder_build(&shop, builder, &error));
    jssp_builder_destroy(builder);
    return shop;
}

static jssp_instance *read_shop(const char *path) {
    jssp_instance *shop = NULL;
    OK(jssp_instance_read_file(&shop, path, NULL, &error));
    return shop;
}

static jssp_instance *read_with_tables(const char *orders) {
    static const struct {
        jssp_table_kind kind;
        const char *path;
    } tables[] = {{JSSP_TABLE_CHANGEOVERS, "changeovers.csv"},
                  {JSSP_TABLE_CLOSURES, "closures.csv"},
                  {JSSP_TABLE_SHIFTS, "shifts.csv"},
                  {JSSP_TABLE_PROGRESS, "progress.csv"}};
    jssp_read_options *options = NULL;
    jssp_read_report *report = NULL;
    jssp_instance *shop = NULL;
    OK(jssp_read_options_create(&options, &error));
    OK(jssp_read_report_create(&report, &error));
    OK(jssp_read_options_set_report(options, report, &error));
    OK(jssp_read_options_set_start(options, "2031-03-03T06:00", &error));
    OK(jssp_read_options_set_now(options, "2031-03-03T06:50", &error));
    OK(jssp_read_options_set_unit(options, 60, &error));
    OK(jssp_instance_read_file(&shop, orders, options, &error));
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        jssp_instance *before = shop;
        OK(jssp_instance_read_table_file(&shop, before, tables[i].kind, tables[i].path, options,
                                         &error));
        jssp_instance_destroy(before);
    }
    EXPECT(same(jssp_read_report_column_source(report, 0), orders));
    for (int32_t column = 0; column < jssp_read_report_column_count(report); column++) {
        EXPECT(!same(jssp_read_report_column_meaning(report, column), ""));
    }
    jssp_read_options_destroy(options);
    jssp_read_report_destroy(report);
    return shop;
}

/* ---- What each file must hold */

static void check_routes(const jssp_instance *shop) {
    EXPECT(jssp_instance_job_count(shop) == JOBS && jssp_instance_machine_count(shop) == MACHINES);
    EXPECT(jssp_instance_operation_count(shop) == OPERATIONS);
    for (int32_t op = 0; op < OPERATIONS; op++) {
        const struct operation *each = &operations[op];
        EXPECT(jssp_instance_operation_job(shop, op) == op / STEPS);
        EXPECT(jssp_instance_alternative_count(shop, op) == each->alternative_count);
        for (int32_t i = 0; i < each->alternative_count; i++) {
            EXPECT(jssp_instance_alternative_machine(shop, op, i) == each->on[i].machine);
            EXPECT(jssp_instance_alternative_duration(shop, op, i) == each->on[i].duration);
        }
    }
}

static void check_orders(const jssp_instance *shop) {
    check_routes(shop);
    EXPECT(same(jssp_instance_name(shop), "Week") && jssp_instance_unit(shop) == 60);
    for (int32_t machine = 0; machine < MACHINES; machine++) {
        EXPECT(same(jssp_instance_machine_name(shop, machine), machines[machine].name));
        EXPECT(jssp_instance_machine_available_from(shop, machine) ==
               machines[machine].available_from);
    }
    for (int32_t job = 0; job < JOBS; job++) {
        EXPECT(same(jssp_instance_job_name(shop, job), jobs[job].name));
        EXPECT(jssp_instance_job_release(shop, job) == jobs[job].release);
        EXPECT(jssp_instance_job_due_date(shop, job) == jobs[job].due_date);
        EXPECT(jssp_instance_job_weight(shop, job) == jobs[job].weight);
    }
    for (int32_t op = 0; op < OPERATIONS; op++) {
        const struct operation *each = &operations[op];
        EXPECT(same(jssp_instance_operation_name(shop, op), each->name));
        EXPECT(same(jssp_instance_operation_family(shop, op), each->family));
        EXPECT(jssp_instance_operation_wait(shop, op) == each->wait);
        EXPECT(jssp_instance_operation_is_unbroken(shop, op) == each->unbroken);
        EXPECT(jssp_instance_after_count(shop, op) == (each->after >= 0));
        EXPECT(jssp_instance_after(shop, op, 0) == each->after);
        for (int32_t i = 0; i < each->alternative_count; i++) {
            EXPECT(jssp_instance_alternative_setup(shop, op, i) == each->on[i].setup);
        }
    }
}

/* Every minute of two weeks. */
static void check_calendar(const jssp_instance *shop) {
    EXPECT(jssp_instance_start(shop) == START && jssp_instance_now(shop) == NOW);
    for (int32_t machine = 0; machine < MACHINES; machine++) {
        for (int64_t time = 0; time / WEEK < 2; time++) {
            const bool in_shift =
                time % WEEK / DAY < 5 && time % DAY < machines[machine].shift_length;
            const bool closed =
                (time >= 1500 && time < 1560) || (machine == LASER && time >= 240 && time < 270);
            EXPECT((jssp_instance_next_open(shop, machine, time) == time) == (in_shift && !closed));
        }
    }
}

static void check_plan(const jssp_instance *shop, const char *path) {
    jssp_schedule *plan = NULL;
    int32_t on[OPERATIONS];
    int64_t starts[OPERATIONS], ends[OPERATIONS];
    OK(jssp_schedule_read_file(&plan, shop, path, &error));
    OK(jssp_schedule_validate(plan, &error));
    OK(jssp_schedule_get_operations(plan, on, starts, ends, OPERATIONS, &error));
    for (int32_t op = 0; op < OPERATIONS; op++) {
        EXPECT(on[op] == plan_machines[op]);
        EXPECT(starts[op] == plan_starts[op] && ends[op] == plan_ends[op]);
        EXPECT(jssp_schedule_setup(plan, op) == plan_setups[op]);
        EXPECT(jssp_schedule_setup_start(plan, op) == plan_setup_starts[op]);
    }
    EXPECT(jssp_schedule_makespan(plan) == LEAST_MAKESPAN);
    EXPECT(jssp_schedule_weighted_tardiness(plan) == LEAST_TARDINESS);
    EXPECT(jssp_schedule_job_lateness(plan, 0) == 7 && jssp_schedule_job_lateness(plan, 1) == 7);
    EXPECT(jssp_schedule_job_lateness(plan, 2) == JSSP_NO_LATENESS);
    EXPECT(jssp_schedule_machine_time(plan, PAINT, JSSP_MACHINE_WORKING) == 75);
    EXPECT(jssp_schedule_machine_time(plan, PAINT, JSSP_MACHINE_SETUP) == 54);
    EXPECT(jssp_schedule_machine_time(plan, PAINT, JSSP_MACHINE_IDLE) == 361);
    EXPECT(jssp_schedule_machine_time(plan, PAINT, JSSP_MACHINE_CLOSED) == 960);
    jssp_schedule_destroy(plan);
}

/* Changeovers and records have no getters. They show in the plan, and in the shop's JSON, which
 * must be that of the shop that was built. Frees the shop. */
static void check_whole_shop(jssp_instance *shop, const char *expected_json) {
    char *json = NULL;
    check_orders(shop);
    check_calendar(shop);
    check_plan(shop, "plan.csv");
    check_plan(shop, "plan_spreadsheet.csv");
    check_plan(shop, "plan.json");
    OK(jssp_instance_write_memory(&json, shop, JSSP_FORMAT_JSON, 0, NULL, &error));
    EXPECT(same(json, expected_json));
    jssp_string_destroy(json);
    jssp_instance_destroy(shop);
}

static void check_files(const jssp_instance *built) {
    char *json = NULL;
    OK(jssp_instance_write_memory(&json, built, JSSP_FORMAT_JSON, 0, NULL, &error));
    check_whole_shop(build_shop(), json);
    check_whole_shop(read_shop("shop.json"), json);
    check_whole_shop(read_with_tables("orders.csv"), json);
    check_whole_shop(read_with_tables("shop.csv"), json);
    jssp_string_destroy(json);

    jssp_instance *orders = read_shop("shop.csv"), *routes = read_shop("shop.fjs");
    check_orders(orders);
    check_routes(routes);
    jssp_instance_destroy(orders);
    jssp_instance_destroy(routes);
}

/* ---- Searches, which may find any valid schedule */

static bool count_progress(const jssp_result *result, void *calls) {
    OK(jssp_schedule_validate(jssp_result_schedule(result), &error));
    ++*(int *)calls;
    return true;
}

static void check_solving(const jssp_instance *shop, const jssp_schedule *plan) {
    jssp_solve_options *options = NULL;
    jssp_result *result = NULL;
    int calls = 0;
    int64_t bound = 0;
    OK(jssp_solve_options_create(&options, &error));
    OK(jssp_solve_options_set_generation_limit(options, 1, &error));
    OK(jssp_solve_options_set_seed(options, 7, &error));
    OK(jssp_solve_options_set_threads(options, 2, &error));
    OK(jssp_solve_options_set_progress(options, count_progress, &calls, &error));
    OK(jssp_solve_with(&result, shop, options, &error));
    OK(jssp_schedule_validate(jssp_result_schedule(result), &error));
    EXPECT(calls > 0 && jssp_result_stopped_by(result) != JSSP_STOP_NONE);
    EXPECT(jssp_result_objective(result) >= LEAST_MAKESPAN);
    EXPECT(jssp_result_lower_bound(result) <= LEAST_MAKESPAN);
    EXPECT(!jssp_result_is_optimal(result) || jssp_result_objective(result) == LEAST_MAKESPAN);
    jssp_result_destroy(result);

    /* A result is never worse than its warm start. */
    OK(jssp_solve_options_set_objective(options, JSSP_OBJECTIVE_TARDINESS, &error));
    OK(jssp_solve_options_set_warm_start(options, plan, &error));
    OK(jssp_solve_with(&result, shop, options, &error));
    EXPECT(jssp_result_objective(result) == LEAST_TARDINESS);
    jssp_result_destroy(result);
    jssp_solve_options_destroy(options);

    OK(jssp_prove_lower_bound(shop, plan, 0.05, &bound, &error));
    EXPECT(bound >= jssp_instance_lower_bound(shop) && bound <= LEAST_MAKESPAN);
}

static void check_replanning(const jssp_instance *shop, const jssp_schedule *plan) {
    const int64_t later = 100;
    jssp_builder *builder = NULL;
    jssp_instance *changed = NULL;
    jssp_solve_options *options = NULL;
    jssp_result *result = NULL;
    int32_t rush = 0;
    OK(jssp_builder_create_from(&builder, shop, &error));
    OK(jssp_builder_add_job(builder, "Rush", &rush, &error));
    OK(jssp_builder_add_operation(builder, rush, LASER, 15, &error));
    OK(jssp_builder_build(&changed, builder, &error));
    OK(jssp_solve_options_create(&options, &error));
    OK(jssp_solve_options_set_generation_limit(options, 1, &error));
    OK(jssp_replan_solve_with(&result, plan, changed, later, options, &error));
    const jssp_schedule *revised = jssp_result_schedule(result);
    OK(jssp_schedule_validate(revised, &error));
    for (int32_t op = 0; op <= OPERATIONS; op++) {
        if (op < OPERATIONS && plan_starts[op] < later) {
            EXPECT(jssp_schedule_start(revised, op) == plan_starts[op]);
        } else {
            EXPECT(jssp_schedule_setup_start(revised, op) >= later);
        }
    }
    jssp_result_destroy(result);
    jssp_solve_options_destroy(options);
    jssp_instance_destroy(changed);
    jssp_builder_destroy(builder);
}

static jssp_status plan_sizes(jssp_context *context, int32_t *population_size, int32_t *child_count,
                              void *user) {
    (void)context;
    (void)user;
    *population_size = 4;
    *child_count = 2;
    return JSSP_OK;
}

static jssp_status use_laser(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)user;
    return jssp_chromosome_set_machine(child, 0, LASER, jssp_context_error(context));
}

static void check_strategies(void) {
    jssp_instance *routes = read_shop("shop.fjs");
    jssp_ga *ga = NULL;
    OK(jssp_ga_create(&ga, routes, JSSP_PRESET_MEMETIC, &error));
    OK(jssp_ga_set_planner(ga, plan_sizes, NULL, &error));
    OK(jssp_ga_set_improvement(ga, use_laser, NULL, &error));
    OK(jssp_ga_set_generation_limit(ga, 2, &error));
    OK(jssp_ga_run(ga, &error));
    OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &error));
    EXPECT(jssp_schedule_machine(jssp_ga_best_schedule(ga), 0) == LASER);
    EXPECT(jssp_population_size(jssp_ga_population(ga)) <= 4);
    jssp_ga_destroy(ga);
    jssp_instance_destroy(routes);
}

/* The first operation takes the laser, where it ends first, and the last job follows it there. */
static void check_arrays(void) {
    const int32_t order[OPERATIONS] = {0, 0, 1, 1, 2, 2};
    jssp_instance *routes = read_shop("shop.fjs");
    jssp_decoder *decoder = NULL;
    int64_t makespan = 0;
    OK(jssp_decoder_create(&decoder, routes, JSSP_DECODING_SEMI_ACTIVE, &error));
    OK(jssp_decode_makespan_of_jobs(decoder, order, OPERATIONS, &makespan, &error));
    EXPECT(makespan == 20 + 400 + 10);
    jssp_decoder_destroy(decoder);
    jssp_instance_destroy(routes);
}

int main(void) {
    jssp_instance *shop = build_shop();
    jssp_schedule *plan = NULL;
    EXPECT(jssp_version_number() >= 10100 && jssp_version_number() < 20000);
    EXPECT(JSSP_ALL_MACHINES == -2 && JSSP_LAST_STEP == -2 && JSSP_AS_PLANNED == -1);
    EXPECT(JSSP_NO_START == INT64_MIN && JSSP_NO_LATENESS == INT64_MIN);
    OK(jssp_schedule_create_with_machines(&plan, shop, plan_machines, plan_starts, OPERATIONS,
                                          &error));
    check_files(shop);
    check_solving(shop, plan);
    check_replanning(shop, plan);
    check_strategies();
    check_arrays();
    jssp_schedule_destroy(plan);
    jssp_instance_destroy(shop);
    return EXIT_SUCCESS;
}
