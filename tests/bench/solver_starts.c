/* The default solver from different first generations, with the same instances, seeds and time. */
#include "bench/race.h"

#include <stdio.h>

enum { RUNS = 6, STARTS = 3 };

static const double seconds = 0.5;

static double final_makespan(const jssp_instance *instance, jssp_initialization_fn start) {
    jssp_ga *ga = NULL;
    must(jssp_ga_create(&ga, instance, JSSP_PRESET_MEMETIC, &race_error));
    must(jssp_ga_set_initialization(ga, start, NULL, &race_error));
    must(jssp_ga_set_threads(ga, 2, &race_error));
    must(jssp_ga_set_time_limit(ga, seconds, &race_error));
    must(jssp_ga_run(ga, &race_error));
    const double makespan = (double)jssp_member_makespan(jssp_ga_best_member(ga));
    jssp_ga_destroy(ga);
    return makespan;
}

int main(void) {
    static const int32_t sizes[][2] = {{15, 15}, {30, 20}, {50, 20}, {100, 20}, {100, 100}};
    static const jssp_initialization_fn starts[STARTS] = {
        jssp_initialize_random, jssp_initialize_mio, jssp_initialize_mixed};
    printf("Mean makespan against random starts, on %d Taillard-style instances, %g s each\n\n",
           RUNS, seconds);
    printf("| Size | The paper's MIO solutions | The default starts |\n|---|---|---|\n");
    for (size_t size = 0; size < sizeof sizes / sizeof *sizes; size++) {
        double sums[STARTS] = {0};
        for (uint64_t seed = 0; seed < RUNS; seed++) {
            jssp_instance *instance = NULL;
            must(jssp_instance_generate_random(&instance, sizes[size][0], sizes[size][1], 1, 99,
                                               seed, &race_error));
            for (int start = 0; start < STARTS; start++) {
                sums[start] += final_makespan(instance, starts[start]);
            }
            jssp_instance_destroy(instance);
        }
        printf("| %dx%d | %+.2f%% | %+.2f%% |\n", sizes[size][0], sizes[size][1],
               100 * (sums[1] / sums[0] - 1), 100 * (sums[2] / sums[0] - 1));
    }
    return 0;
}
