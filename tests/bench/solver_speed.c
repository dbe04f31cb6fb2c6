/* The default solver's pace: tabu iterations, the gain from a second thread, and stopping. */
#include "base/clock.h"
#include "bench/race.h"

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <time.h>

enum { MOMENTS = 10 };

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

/* Two engines make the same generations, like those halfway through the default 10 s. */
static double two_thread_gain(const jssp_instance *instance) {
    jssp_ga *engines[] = {memetic(instance, 2), memetic(instance, 1)};
    for (int index = 0; index < 2; index++) {
        must(jssp_ga_set_generation_limit(engines[index], 1000, &race_error));
        must(jssp_ga_set_population_size(engines[index], 16, &race_error));
        must(jssp_ga_set_child_count(engines[index], 6, &race_error));
        must(jssp_ga_set_search_iterations(engines[index], 10000, &race_error));
    }
    race_result results[2];
    race((const contender_fn[]){step_first, step_second}, 2, engines, 10, results);
    must_agree(&results[0], &results[1]);
    jssp_ga_destroy(engines[0]);
    jssp_ga_destroy(engines[1]);
    return results[1].slowdown;
}

typedef struct alarm_clock {
    jssp_ga *ga;
    double seconds, rang_at;
} alarm_clock;

static void *request_stop_later(void *user) {
    alarm_clock *timer = user;
    const struct timespec delay = {(time_t)timer->seconds, (long)(fmod(timer->seconds, 1) * 1e9)};
    nanosleep(&delay, NULL);
    timer->rang_at = jssp_clock_seconds();
    jssp_ga_request_stop(timer->ga);
    return NULL;
}

/* How long a run goes on after a time limit, or after a request at that time. */
static double stopping_delay(const jssp_instance *instance, double seconds, bool by_request) {
    jssp_ga *ga = memetic(instance, 2);
    must(jssp_ga_set_time_limit(ga, by_request ? 60 : seconds, &race_error));
    alarm_clock timer = {ga, seconds, jssp_clock_seconds() + seconds};
    pthread_t thread;
    if (by_request && pthread_create(&thread, NULL, request_stop_later, &timer) != 0) {
        must(JSSP_ERROR_MEMORY);
    }
    must(jssp_ga_run(ga, &race_error));
    const double end = jssp_clock_seconds();
    if (by_request) {
        pthread_join(thread, NULL);
    }
    jssp_ga_destroy(ga);
    return end - timer.rang_at;
}

/* The moments are spread out, to fall in the starts, the sweeps and the work between them. */
static double worst_delay(const jssp_instance *instance, double spacing, bool by_request) {
    double worst = 0;
    for (int moment = 1; moment <= MOMENTS; moment++) {
        worst = fmax(worst, stopping_delay(instance, moment * spacing, by_request));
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
        double spacing;
    } sizes[] = {{25, 0.01}, {100, 0.02}, {316, 0.1}, {1000, 0.45}};
    for (size_t index = 0; index < sizeof sizes / sizeof *sizes; index++) {
        const int32_t side = sizes[index].side;
        instance = paper_instance(side, side);
        const double after_limit = worst_delay(instance, sizes[index].spacing, false);
        const double after_request = worst_delay(instance, sizes[index].spacing, true);
        printf("%dx%d: at worst, a run ends %.1f ms after its limit and %.1f ms after a request\n",
               side, side, 1000 * after_limit, 1000 * after_request);
        jssp_instance_destroy(instance);
    }
    return 0;
}
