/* Plays a shift: the morning's plan, then a rush order and a cancellation, and a new plan within
 * 100 ms. It writes the charts shift-before.svg and shift-after.svg to the current folder. */
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L /* For clock_gettime(). */
#endif

#include <inttypes.h>
#include <jssp/jssp.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { SAW, LATHE, MILL, DRILL, GRINDER, MACHINES, STEPS = 4, RUSH_ARRIVES = 120 };

/* Times are minutes into the shift. */
typedef struct order {
    const char *name;
    int64_t due;
    double weight;
    int32_t machines[STEPS];
    int64_t minutes[STEPS];
} order;

static const char *const machine_names[MACHINES] = {"Saw", "Lathe", "Mill", "Drill", "Grinder"};

static const order morning[] = {
    {"Shaft", 300, 1, {SAW, LATHE, MILL, GRINDER}, {25, 60, 35, 45}},
    {"Gear", 360, 1, {LATHE, MILL, DRILL, GRINDER}, {40, 70, 25, 40}},
    {"Case", 420, 1, {MILL, DRILL, LATHE, GRINDER}, {65, 50, 35, 30}},
    {"Flange", 300, 1, {SAW, DRILL, LATHE, MILL}, {40, 45, 45, 30}},
    {"Hub", 420, 1, {DRILL, SAW, LATHE, GRINDER}, {35, 50, 55, 40}},
    {"Lever", 480, 1, {GRINDER, SAW, MILL, DRILL}, {50, 45, 40, 55}},
    {"Roller", 480, 1, {SAW, GRINDER, DRILL, LATHE}, {55, 50, 40, 50}},
    {"Cam", 480, 1, {GRINDER, MILL, SAW, DRILL}, {45, 45, 55, 40}},
};
static const order rush = {"RUSH", 320, 10, {SAW, LATHE, MILL, GRINDER}, {30, 40, 35, 30}};

static jssp_error error;

static void check(jssp_status status) {
    if (status != JSSP_OK) {
        (void)fprintf(stderr, "shift: %s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

static void add_order(jssp_builder *builder, const order *added) {
    int32_t job = 0;
    check(jssp_builder_add_job(builder, added->name, &job, &error));
    check(jssp_builder_set_job_due_date(builder, job, added->due, &error));
    check(jssp_builder_set_job_weight(builder, job, added->weight, &error));
    for (int step = 0; step < STEPS; step++) {
        check(jssp_builder_add_operation(builder, job, added->machines[step], added->minutes[step],
                                         &error));
    }
}

static jssp_instance *build_and_destroy(jssp_builder *builder) {
    jssp_instance *shop = NULL;
    check(jssp_builder_build(&shop, builder, &error));
    jssp_builder_destroy(builder);
    return shop;
}

static jssp_schedule *plan_the_morning(void) {
    jssp_builder *builder = NULL;
    check(jssp_builder_create(&builder, &error));
    check(jssp_builder_set_name(builder, "Morning", &error));
    for (int machine = 0; machine < MACHINES; machine++) {
        check(jssp_builder_add_machine(builder, machine_names[machine], NULL, &error));
    }
    for (size_t i = 0; i < sizeof morning / sizeof *morning; i++) {
        add_order(builder, &morning[i]);
    }
    jssp_instance *shop = build_and_destroy(builder);

    jssp_ga *ga = NULL;
    jssp_schedule *plan = NULL;
    check(jssp_ga_create(&ga, shop, JSSP_PRESET_MEMETIC, &error));
    check(jssp_ga_set_objective(ga, JSSP_OBJECTIVE_TARDINESS, &error));
    check(jssp_ga_set_time_limit(ga, 0.2, &error));
    check(jssp_ga_run(ga, &error));
    check(jssp_schedule_clone(&plan, jssp_ga_best_schedule(ga), &error));
    jssp_ga_destroy(ga);
    jssp_instance_destroy(shop);
    return plan;
}

static jssp_schedule *take_the_rush_order(const jssp_schedule *running) {
    jssp_builder *builder = NULL;
    check(jssp_builder_create_from(&builder, jssp_schedule_instance(running), &error));
    check(jssp_builder_remove_job(builder, jssp_builder_find_job(builder, "Cam"), &error));
    check(jssp_builder_set_name(builder, "Re-planned", &error));
    add_order(builder, &rush);
    jssp_instance *shop = build_and_destroy(builder);

    jssp_schedule *plan = NULL;
    check(jssp_replan_solve(&plan, running, shop, RUSH_ARRIVES, JSSP_OBJECTIVE_TARDINESS, 0.05,
                            &error));
    jssp_instance_destroy(shop);
    return plan;
}

static void show(const jssp_schedule *plan, const char *chart) {
    const jssp_instance *shop = jssp_schedule_instance(plan);
    check(jssp_schedule_validate(plan, &error));
    check(jssp_schedule_write_file(plan, chart, &error));
    for (int32_t job = 0; job < jssp_instance_job_count(shop); job++) {
        printf("  %-7s ends at %3" PRId64 ", due at %" PRId64 "\n",
               jssp_instance_job_name(shop, job), jssp_schedule_job_completion(plan, job),
               jssp_instance_job_due_date(shop, job));
    }
    printf("  weighted tardiness %g; chart in %s\n", jssp_schedule_weighted_tardiness(plan), chart);
}

static double milliseconds(void) {
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

int main(void) {
    jssp_schedule *before = plan_the_morning();
    printf("The morning's plan:\n");
    show(before, "shift-before.svg");

    const double start = milliseconds();
    jssp_schedule *after = take_the_rush_order(before);
    printf("At minute %d a rush order arrives and Cam is cancelled. Re-planned in %.1f ms:\n",
           RUSH_ARRIVES, milliseconds() - start);
    show(after, "shift-after.svg");

    jssp_schedule_destroy(before);
    jssp_schedule_destroy(after);
    return EXIT_SUCCESS;
}
