/* A client of libjssp 1.0.0. Never change this folder: each later 1.x must pass it as it is.
 * It runs in this folder, and holds no result of a search that a better search could change. */
#include <jssp/jssp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static jssp_error error;

static void expect(bool holds, const char *what, int line) {
    if (!holds) {
        printf("line %d: %s; last message: %s\n", line, what, error.message);
        exit(EXIT_FAILURE);
    }
}

#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) EXPECT((call) == JSSP_OK)

static void expect_file(const char *path, char *text) {
    char kept[4096] = "";
    FILE *file = fopen(path, "rb");
    EXPECT(file != NULL && fread(kept, 1, sizeof kept - 1, file) > 0 && fclose(file) == 0);
    EXPECT(strcmp(kept, text) == 0);
    jssp_string_destroy(text);
}

static void check_constants(void) {
    EXPECT(JSSP_VERSION_MAJOR == 1 && jssp_version_number() / 10000 == 1);
    EXPECT(sizeof error.message == 1024 && JSSP_ERROR_UNSUPPORTED == 11);
    EXPECT(JSSP_PRESET_MIO_REPLACEMENT == 4 && JSSP_WRITE_DROP_NAMES == 1 &&
           JSSP_MIO_SIMPLEST == 0);
    EXPECT(JSSP_NO_DUE_DATE == INT64_MAX && JSSP_MAX_TIME == INT64_C(1) << 53);
    EXPECT(strcmp(jssp_stop_name(JSSP_STOP_LOWER_BOUND), "lower_bound") == 0);
}

static void check_plain_shop(void) {
    const int32_t lengths[] = {2, 3}, machines[] = {0, 1, 1, 0, 1}, jobs[] = {0, 0, 1, 1, 1};
    const int64_t durations[] = {3, 2, 4, 1, 0};
    jssp_instance *shop = NULL, *read = NULL;
    jssp_mio_scorer *scorer = NULL;
    char *text = NULL;
    int64_t score = 0;
    EXPECT(jssp_instance_create(&shop, 2, 1, lengths, machines, durations, &error) ==
           JSSP_ERROR_ARGUMENT);
    OK(jssp_instance_create(&shop, 2, 2, lengths, machines, durations, &error));
    OK(jssp_instance_write_memory(&text, shop, JSSP_FORMAT_PAIRS, 0, NULL, &error));
    expect_file("shop.txt", text);
    OK(jssp_instance_read_file(&read, "shop.txt", NULL, &error));
    EXPECT(jssp_instance_operation_count(read) == 5 && jssp_instance_total_work(read) == 10);
    OK(jssp_mio_scorer_create(&scorer, read, JSSP_MIO_FOOTRULE, &error));
    OK(jssp_mio_score_jobs(scorer, jobs, 5, &score, &error));
    EXPECT(score == 2);
    jssp_mio_scorer_destroy(scorer);
    jssp_instance_destroy(read);
    jssp_instance_destroy(shop);
}

static void check_generators(void) {
    jssp_instance *shop = NULL;
    OK(jssp_instance_generate_named(&shop, "ta01", &error));
    EXPECT(jssp_instance_total_work(shop) == 11671);
    jssp_instance_destroy(shop);
    OK(jssp_instance_generate_random(&shop, 20, 20, 11, 40, 1, &error));
    EXPECT(jssp_instance_total_work(shop) == 9906);
    jssp_instance_destroy(shop);
}

static jssp_instance *build_named_shop(void) {
    jssp_builder *builder = NULL;
    jssp_instance *shop = NULL;
    int32_t saw = 0, lathe = 0, axle = 0, gear = 0;
    OK(jssp_builder_create(&builder, &error));
    OK(jssp_builder_set_name(builder, "Monday", &error));
    OK(jssp_builder_add_machine(builder, "S\xC3\xA4ge", &saw, &error));
    OK(jssp_builder_add_machine(builder, "Lathe <2>", &lathe, &error));
    OK(jssp_builder_add_job(builder, "Axle, 12\"", &axle, &error));
    OK(jssp_builder_add_job(builder, "=Gear", &gear, &error));
    OK(jssp_builder_add_operation(builder, axle, saw, 3, &error));
    OK(jssp_builder_add_operation(builder, axle, lathe, 2, &error));
    OK(jssp_builder_add_operation(builder, gear, lathe, 4, &error));
    OK(jssp_builder_add_operation(builder, gear, saw, 1, &error));
    OK(jssp_builder_set_job_release(builder, axle, 1, &error));
    OK(jssp_builder_set_job_due_date(builder, axle, 6, &error));
    OK(jssp_builder_set_job_weight(builder, axle, 2.5, &error));
    OK(jssp_builder_set_machine_available_from(builder, lathe, 2, &error));
    OK(jssp_builder_build(&shop, builder, &error));
    jssp_builder_destroy(builder);
    return shop;
}

static void check_schedule_file(const jssp_instance *shop, const char *path) {
    jssp_schedule *plan = NULL;
    char *text = NULL;
    OK(jssp_schedule_read_file(&plan, shop, path, &error));
    OK(jssp_schedule_validate(plan, &error));
    EXPECT(jssp_schedule_makespan(plan) == 8 && jssp_schedule_weighted_tardiness(plan) == 5.0);
    OK(jssp_schedule_write_memory(&text, plan, JSSP_FORMAT_CSV, NULL, &error));
    expect_file("plan.csv", text);
    jssp_schedule_destroy(plan);
}

static void check_named_files(const jssp_instance *shop, bool reads_json) {
    jssp_instance *read = NULL;
    char *text = NULL;
    OK(jssp_instance_write_memory(&text, shop, JSSP_FORMAT_CSV, 0, NULL, &error));
    expect_file("shop.csv", text);
    OK(jssp_instance_read_file(&read, "shop.csv", NULL, &error));
    OK(jssp_instance_write_memory(&text, read, JSSP_FORMAT_CSV, 0, NULL, &error));
    expect_file("shop.csv", text);
    EXPECT(jssp_instance_find_job(read, "=Gear") == 1);
    check_schedule_file(read, "plan.csv");
    if (reads_json) {
        check_schedule_file(read, "plan.json");
    }
    jssp_instance_destroy(read);
}

static jssp_status count_and_swap(jssp_context *context, jssp_chromosome *child, void *calls) {
    ++*(int *)calls;
    return jssp_mutate_swap(context, child, NULL);
}

static void check_tabu(const jssp_schedule *start) {
    jssp_tabu *tabu = NULL;
    jssp_schedule *improved = NULL;
    OK(jssp_tabu_create(&tabu, jssp_schedule_instance(start), &error));
    OK(jssp_tabu_set_iteration_limit(tabu, 100, &error));
    OK(jssp_tabu_improve(&improved, tabu, start, &error));
    EXPECT(jssp_schedule_makespan(improved) <= jssp_schedule_makespan(start));
    jssp_schedule_destroy(improved);
    jssp_tabu_destroy(tabu);
}

static void check_engine(jssp_preset preset) {
    jssp_instance *shop = NULL;
    jssp_ga *ga = NULL;
    int calls = 0;
    OK(jssp_instance_generate_named(&shop, "ta01", &error));
    OK(jssp_ga_create(&ga, shop, preset, &error));
    jssp_instance_destroy(shop);
    OK(jssp_ga_set_population_size(ga, 2, &error));
    OK(jssp_ga_set_generation_limit(ga, 1, &error));
    OK(jssp_ga_set_mutation(ga, count_and_swap, &calls, &error));
    OK(jssp_ga_set_mutation_rate(ga, 1.0, &error));
    OK(jssp_ga_run(ga, &error));
    EXPECT(calls > 0 && jssp_ga_stopped_by(ga) == JSSP_STOP_GENERATIONS);
    OK(jssp_schedule_validate(jssp_ga_best_schedule(ga), &error));
    check_tabu(jssp_ga_best_schedule(ga));
    jssp_ga_destroy(ga);
}

static void check_solving_and_replanning(const jssp_instance *shop) {
    jssp_schedule *plan = NULL, *revised = NULL;
    OK(jssp_solve(&plan, shop, 0.05, &error));
    OK(jssp_replan_solve(&revised, plan, shop, 3, JSSP_OBJECTIVE_TARDINESS, 0.05, &error));
    OK(jssp_schedule_validate(revised, &error));
    for (int32_t operation = 0; operation < jssp_instance_operation_count(shop); operation++) {
        const int64_t before = jssp_schedule_start(plan, operation);
        const int64_t after = jssp_schedule_start(revised, operation);
        EXPECT(before < 3 ? after == before : after >= 3);
    }
    jssp_schedule_destroy(revised);
    jssp_schedule_destroy(plan);
}

/* Given the argument "json", it expects a library that reads JSON. */
int main(int argc, char **argv) {
    check_constants();
    check_plain_shop();
    check_generators();
    jssp_instance *shop = build_named_shop();
    check_named_files(shop, argc > 1 && strcmp(argv[1], "json") == 0);
    check_solving_and_replanning(shop);
    jssp_instance_destroy(shop);
    for (int preset = JSSP_PRESET_MEMETIC; preset <= JSSP_PRESET_MIO_REPLACEMENT; preset++) {
        check_engine((jssp_preset)preset);
    }
    return EXIT_SUCCESS;
}
