#include "bench/race.h"

#include "base/clock.h"
#include "base/random.h"

#include <stdio.h>
#include <stdlib.h>

enum { FEWEST_ROUNDS = 3, MOST_ROUNDS = 1000 };

jssp_error race_error;

static int compare(const void *one, const void *other) {
    const double a = *(const double *)one;
    const double b = *(const double *)other;
    return (a > b) - (a < b);
}

static double median(double *values, int count) {
    qsort(values, (size_t)count, sizeof *values, compare);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

void race(const contender_fn *contenders, int count, void *user, double seconds,
          race_result *results) {
    double times[MOST_CONTENDERS][MOST_ROUNDS];
    double ratios[MOST_CONTENDERS][MOST_ROUNDS];
    int64_t checksums[MOST_CONTENDERS] = {0};
    const double end = jssp_clock_seconds() + seconds;
    jssp_random random = {1};
    int rounds = 0;
    for (; rounds < FEWEST_ROUNDS || (rounds < MOST_ROUNDS && jssp_clock_seconds() < end);
         rounds++) {
        const int first = jssp_random_below(&random, count);
        for (int turn = 0; turn < count; turn++) {
            /* In a fixed order, one contender can fall in step with the system's time slices. */
            const int i = (turn + first) % count;
            const double start = jssp_clock_seconds();
            checksums[i] += contenders[i](user, rounds);
            times[i][rounds] = jssp_clock_seconds() - start;
        }
        for (int i = 0; i < count; i++) {
            ratios[i][rounds] = times[i][rounds] / times[0][rounds];
        }
    }
    for (int i = 0; i < count; i++) {
        results[i] =
            (race_result){median(times[i], rounds), median(ratios[i], rounds), checksums[i]};
    }
}

static void give_up(const char *message) {
    (void)fprintf(stderr, "%s\n", message);
    exit(EXIT_FAILURE);
}

void must(jssp_status status) {
    if (status != JSSP_OK) {
        give_up(race_error.message);
    }
}

void must_agree(const race_result *one, const race_result *other) {
    if (one->checksum != other->checksum) {
        give_up("the contenders' results differ");
    }
}

jssp_instance *paper_instance(int32_t jobs, int32_t machines) {
    jssp_instance *instance = NULL;
    must(jssp_instance_generate_random(&instance, jobs, machines, 11, 40, 1, &race_error));
    return instance;
}

int64_t paper_run(const jssp_instance *instance, int32_t threads, int seed, int64_t *evaluations) {
    jssp_ga *ga = NULL;
    must(jssp_ga_create(&ga, instance, JSSP_PRESET_BASIC, &race_error));
    must(jssp_ga_set_threads(ga, threads, &race_error));
    must(jssp_ga_set_seed(ga, (uint64_t)seed, &race_error));
    must(jssp_ga_run(ga, &race_error));
    const int64_t makespan = jssp_member_makespan(jssp_ga_best_member(ga));
    if (evaluations != NULL) {
        *evaluations = jssp_ga_evaluations(ga);
    }
    jssp_ga_destroy(ga);
    return makespan;
}
