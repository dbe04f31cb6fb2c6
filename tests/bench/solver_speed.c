/* The default solver's pace: tabu iterations, the gain from a second thread, and stopping. */
#include "base/clock.h"
#include "bench/race.h"

#include <math.h>
#include <stdio.h>

static jssp_instance *taillard(const char *name) {
    jssp_instance *instance = NULL;
    must(jssp_instance_generate_named(&instance, name, &race_error));
    return instance;
}

static jssp_ga *memetic(const jssp_instance *instance, int32_t threads) {
    jssp_ga *ga = NULL;
    must(jssp_ga_create(&ga, instance, JSSP_PRESET_MEMETIC, &race_error));
    must(jssp_ga_set_threads(ga, threads, &race_error));
    return ga;
}

/* Starts from a random order each time, since some searches soon end at the lower bound. */
static double tabu_rate(const jssp_instance *instance) {
    jssp_tabu *tabu = NULL;
    jssp_decoder *decoder = NULL;
    jssp_chromosome *chromosome = NULL;
    must(jssp_tabu_create(&tabu, instance, &race_error));
    must(jssp_tabu_set_iteration_limit(tabu, 200000, &race_error));
    must(jssp_decoder_create(&decoder, instance, JSSP_DECODING_SEMI_ACTIVE, &race_error));
    must(jssp_chromosome_create(&chromosome, instance, &race_error));
    double seconds = 0;
    int64_t iterations = 0;
    for (uint64_t seed = 0; seconds < 2; seed++) {
        jssp_schedule *start = NULL;
        jssp_schedule *improved = NULL;
        must(jssp_chromosome_randomize(chromosome, seed, &race_error));
        must(jssp_decode_schedule(&start, decoder, chromosome, &race_error));
        const double begin = jssp_clock_seconds();
        must(jssp_tabu_improve(&improved, tabu, start, &race_error));
        seconds += jssp_clock_seconds() - begin;
        iterations += jssp_tabu_iterations(tabu);
        jssp_schedule_destroy(start);
        jssp_schedule_destroy(improved);
    }
    jssp_chromosome_destroy(chromosome);
    jssp_decoder_destroy(decoder);
    jssp_tabu_destroy(tabu);
    return (double)iterations / seconds;
}

static int64_t step(jssp_ga *ga) {
    must(jssp_ga_step(ga, &race_error));
    return jssp_member_makespan(jssp_ga_best_member(ga));
}

static int64_t step_first(void *engines, int round) {
    (void)round;
    return step(((jssp_ga **)engines)[0]);
}

static int64_t step_second(void *engines, int round) {
    (void)round;
    return step(((jssp_ga **)engines)[1]);
}

/* Two engines make the same generations, of about the size that the default 10 s would plan. */
static double two_thread_gain(const jssp_instance *instance) {
    jssp_ga *engines[] = {memetic(instance, 2), memetic(instance, 1)};
    for (int index = 0; index < 2; index++) {
        must(jssp_ga_set_generation_limit(engines[index], 1000, &race_error));
        must(jssp_ga_set_population_size(engines[index], 16, &race_error));
        must(jssp_ga_set_child_count(engines[index], 8, &race_error));
        must(jssp_ga_set_search_iterations(engines[index], 10000, &race_error));
    }
    race_result results[2];
    race((const contender_fn[]){step_first, step_second}, 2, engines, 10, results);
    must_agree(&results[0], &results[1]);
    jssp_ga_destroy(engines[0]);
    jssp_ga_destroy(engines[1]);
    return results[1].slowdown;
}

static double worst_overshoot(const jssp_instance *instance, double least_limit) {
    double worst = 0;
    for (int run = 0; run < 5; run++) {
        const double limit = least_limit * (1 + 0.7 * run);
        jssp_ga *ga = memetic(instance, 2);
        must(jssp_ga_set_time_limit(ga, limit, &race_error));
        const double begin = jssp_clock_seconds();
        must(jssp_ga_run(ga, &race_error));
        worst = fmax(worst, jssp_clock_seconds() - begin - limit);
        jssp_ga_destroy(ga);
    }
    return worst;
}

int main(void) {
    static const char *const names[] = {"ta11", "ta41", "ta71"};
    for (size_t index = 0; index < sizeof names / sizeof *names; index++) {
        jssp_instance *instance = taillard(names[index]);
        printf("%s, %dx%d: %.0f tabu iterations a second\n", names[index],
               jssp_instance_job_count(instance), jssp_instance_machine_count(instance),
               tabu_rate(instance));
        jssp_instance_destroy(instance);
    }

    jssp_instance *instance = taillard("ta41");
    printf("ta41: two threads do %.2fx the work of one\n", two_thread_gain(instance));
    jssp_instance_destroy(instance);

    static const struct {
        int32_t side;
        double least_limit;
    } sizes[] = {{25, 0.02}, {100, 0.05}, {316, 0.2}, {1000, 0.6}};
    for (size_t index = 0; index < sizeof sizes / sizeof *sizes; index++) {
        const int32_t side = sizes[index].side;
        instance = paper_instance(side, side);
        printf("%dx%d: five time limits overshot by at most %.1f ms\n", side, side,
               1000 * worst_overshoot(instance, sizes[index].least_limit));
        jssp_instance_destroy(instance);
    }
    return 0;
}
