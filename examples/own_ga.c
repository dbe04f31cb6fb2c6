/* MIO in a genetic algorithm that you already have. This one keeps its own arrays, decoder and
 * loop, and takes only the instance, the scorer and MIO solutions from libjssp. */
#include <jssp/generate.h>
#include <jssp/mio.h>

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { JOBS = 20, MACHINES = 15, GENES = JOBS * MACHINES, SIZE = 50, BIRTHS = 3000, RUNS = 3 };

typedef struct individual {
    int32_t jobs[GENES]; /* Each job's number, once for each of its operations. */
    int64_t makespan, cost;
} individual;

static jssp_instance *shop;
static jssp_mio_scorer *scorer;
static jssp_error error;
static uint64_t random_state;

static void check(jssp_status status) {
    if (status != JSSP_OK) {
        (void)fprintf(stderr, "own_ga: %s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

static int random_below(int bound) {
    random_state = random_state * UINT64_C(6364136223846793005) + 1;
    return (int)((random_state >> 33) % (uint64_t)bound);
}

static void swap_with_random(int32_t *jobs, int place, int bound) {
    const int other = random_below(bound);
    const int32_t job = jobs[place];
    jobs[place] = jobs[other];
    jobs[other] = job;
}

static void initialize(individual *one, bool mio_start) {
    if (mio_start) { /* MIO, first use: start from solutions that score 0. */
        const uint64_t seed = 1 + (uint64_t)random_below(1000000);
        check(jssp_mio_solution_jobs(shop, seed, one->jobs, GENES, &error));
        return;
    }
    for (int place = 0; place < GENES; place++) {
        one->jobs[place] = place % JOBS;
        swap_with_random(one->jobs, place, place + 1);
    }
}

static void evaluate(individual *one, bool mio_score) {
    int64_t job_free[JOBS] = {0}, machine_free[MACHINES] = {0};
    int32_t steps[JOBS] = {0};
    one->makespan = 0;
    for (int place = 0; place < GENES; place++) {
        const int32_t job = one->jobs[place], operation = job * MACHINES + steps[job]++;
        int64_t *machine = &machine_free[jssp_instance_operation_machine(shop, operation)];
        const int64_t start = job_free[job] > *machine ? job_free[job] : *machine;
        job_free[job] = *machine = start + jssp_instance_operation_duration(shop, operation);
        one->makespan = *machine > one->makespan ? *machine : one->makespan;
    }
    int64_t score = 0;
    if (mio_score) { /* MIO, second use: prefer machines that take early operations first. */
        check(jssp_mio_score_jobs(scorer, one->jobs, GENES, &score, &error));
    }
    one->cost = one->makespan + score;
}

/* Half of the jobs keep their places; the others come in the order of the second parent. */
static void cross(individual *child, const individual *first, const individual *second) {
    const int kept = random_below(1 << JOBS);
    *child = *first;
    for (int from = 0, to = 0; from < GENES; from++) {
        if (!(kept >> second->jobs[from] & 1)) {
            while (kept >> first->jobs[to] & 1) {
                to++;
            }
            child->jobs[to++] = second->jobs[from];
        }
    }
}

static int64_t run_ga(bool mio_start, bool mio_score) {
    static individual population[SIZE];
    int64_t best = INT64_MAX;
    for (int birth = 0; birth < BIRTHS; birth++) {
        individual child, *rival = &population[birth % SIZE];
        if (birth < SIZE) {
            initialize(&child, mio_start);
        } else {
            cross(&child, rival, &population[random_below(SIZE)]);
            swap_with_random(child.jobs, random_below(GENES), GENES);
        }
        evaluate(&child, mio_score);
        if (birth < SIZE || child.cost <= rival->cost) {
            *rival = child;
        }
        best = child.makespan < best ? child.makespan : best;
    }
    return best;
}

static double mean_makespan(bool mio_start, bool mio_score) {
    int64_t sum = 0;
    random_state = 1;
    for (int run = 0; run < RUNS; run++) {
        sum += run_ga(mio_start, mio_score);
    }
    return (double)sum / RUNS;
}

int main(void) {
    check(jssp_instance_generate_random(&shop, JOBS, MACHINES, 11, 40, 1, &error));
    check(jssp_mio_scorer_create(&scorer, shop, JSSP_MIO_KENDALL, &error));

    printf("Mean makespan of %d runs on %d jobs and %d machines\n", RUNS, JOBS, MACHINES);
    printf("without MIO: %.0f\n", mean_makespan(false, false));
    printf("with the MIO score: %.0f\n", mean_makespan(false, true));
    printf("with MIO starts: %.0f\n", mean_makespan(true, false));
    printf("with both: %.0f\n", mean_makespan(true, true));

    jssp_mio_scorer_destroy(scorer);
    jssp_instance_destroy(shop);
    return EXIT_SUCCESS;
}
