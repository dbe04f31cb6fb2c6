/* A run of the paper's basic GA on two threads against one. */
#include "bench/race.h"

#include <stdio.h>

static int64_t on_one(void *instance, int round) {
    return paper_run(instance, 1, round, NULL);
}

static int64_t on_two(void *instance, int round) {
    return paper_run(instance, 2, round, NULL);
}

int main(void) {
    static const int32_t sizes[][2] = {{6, 6}, {10, 10}, {20, 15}, {30, 20}, {100, 15}, {100, 100}};
    printf("\nA run of the basic GA, in milliseconds\n");
    printf("%14s %10s %10s %10s\n", "", "1 thread", "2 threads", "speed-up");
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        jssp_instance *instance = paper_instance(sizes[i][0], sizes[i][1]);
        const double seconds = 0.4 + sizes[i][0] * sizes[i][1] / 3000.0;
        race_result results[2];
        race((const contender_fn[]){on_two, on_one}, 2, instance, seconds, results);
        must_agree(&results[0], &results[1]);
        printf("%6d x %-5d %10.2f %10.2f %9.2fx\n", sizes[i][0], sizes[i][1],
               1e3 * results[1].seconds, 1e3 * results[0].seconds, results[1].slowdown);
        jssp_instance_destroy(instance);
    }
    return 0;
}
