/* Times a few contenders side by side, for the speed benchmarks. */
#ifndef TESTS_BENCH_RACE_H
#define TESTS_BENCH_RACE_H

#include <jssp/jssp.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { MOST_CONTENDERS = 4 };

/* Does one round's work, and returns something that depends on its result. */
typedef int64_t (*contender_fn)(void *user, int round);

typedef struct race_result {
    double seconds;   /* The median round. */
    double slowdown;  /* The median, over rounds, of its time divided by the first contender's. */
    int64_t checksum; /* The sum of what it returned. */
} race_result;

/* The contenders take turns for about `seconds`, so that a busy machine slows all alike. */
void race(const contender_fn *contenders, int count, void *user, double seconds,
          race_result *results);

/* Pass this to library calls. */
extern jssp_error race_error;

/* Ends the program if a library call has failed. */
void must(jssp_status status);

/* Ends the program unless the two contenders got the same results. */
void must_agree(const race_result *one, const race_result *other);

/* One of the paper's random instances. */
jssp_instance *paper_instance(int32_t jobs, int32_t machines);

/* One run of the paper's basic GA, from creation to destruction. Returns its best makespan. */
int64_t paper_run(const jssp_instance *instance, int32_t threads, int seed, int64_t *evaluations);

#ifdef __cplusplus
}
#endif
#endif
