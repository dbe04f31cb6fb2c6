#include "base/pool.h"
#include "support/engines.h"

#include <stdatomic.h>

enum { THREADS = 3, MOST_TASKS = 50 };

typedef struct tally {
    int runs[MOST_TASKS];
    atomic_int inside[THREADS], clashes, arrived;
} tally;

static void count_run(int32_t index, int32_t worker, void *user) {
    tally *seen = user;
    seen->clashes += seen->inside[worker]++;
    seen->runs[index]++;
    seen->inside[worker]--;
}

START_TEST(each_task_runs_once) {
    jssp_pool *pool = _i > 0 ? jssp_pool_create(_i) : NULL;
    int wrong = 0;
    for (int32_t round = 0; round < 500; round++) {
        tally seen = {.runs = {0}};
        jssp_pool_run(pool, round % MOST_TASKS, count_run, &seen);
        wrong += seen.clashes;
        for (int32_t index = 0; index < MOST_TASKS; index++) {
            wrong += seen.runs[index] != (index < round % MOST_TASKS);
        }
    }
    ck_assert_int_eq(wrong, 0);
    jssp_pool_destroy(pool);
}
END_TEST

static void meet(int32_t index, int32_t worker, void *user) {
    (void)index;
    tally *seen = user;
    seen->runs[worker]++;
    for (seen->arrived++; seen->arrived < THREADS;) {
        sleep_seconds(0.001);
    }
}

START_TEST(sleeping_workers_wake_and_run_at_once) {
    jssp_pool *pool = jssp_pool_create(THREADS);
    for (int round = 0; round < 3; round++) {
        tally seen = {.runs = {0}};
        jssp_pool_run(pool, THREADS, meet, &seen);
        ck_assert(seen.runs[0] == 1 && seen.runs[1] == 1 && seen.runs[2] == 1);
        sleep_seconds(0.005);
    }
    jssp_pool_destroy(pool);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_task_runs_once, 0, THREADS + 1);
    tcase_add_test(tests, sleeping_workers_wake_and_run_at_once);
}
