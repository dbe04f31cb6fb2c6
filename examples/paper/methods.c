#include "methods.h"

#include "program.h"

#include <math.h>
#include <time.h>

/* The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
const method_label method_labels[METHOD_COUNT] = {
    {"basic", "Basic GA", "#000000"},
    {"mio-fitness", "1: MIO fitness", "#E69F00"},
    {"mio-crossover", "2: MIO crossover", "#56B4E9"},
    {"mio-replacement", "3: MIO replacement", "#0072B2"},
    {"mio-start", "Basic GA from MIO", "#D55E00"},
    {"mio-alone", "MIO solution alone", "#BBBBBB"},
};

jssp_ga *create_engine(const jssp_instance *instance, method which, int run) {
    static const jssp_preset presets[GA_COUNT] = {JSSP_PRESET_BASIC, JSSP_PRESET_MIO_FITNESS,
                                                  JSSP_PRESET_MIO_CROSSOVER,
                                                  JSSP_PRESET_MIO_REPLACEMENT, JSSP_PRESET_BASIC};
    jssp_ga *ga = NULL;
    must(jssp_ga_create(&ga, instance, presets[which], &last_error));
    must(jssp_ga_set_seed(ga, (uint64_t)run + 1, &last_error));
    must(jssp_ga_set_generation_limit(ga, GENERATIONS, &last_error));
    if (which == MIO_START) {
        must(jssp_ga_set_initialization(ga, jssp_initialize_mio, NULL, &last_error));
    }
    return ga;
}

static int64_t makespan_of_mio_solution(const jssp_instance *instance) {
    jssp_chromosome *solution = NULL;
    jssp_decoder *decoder = NULL;
    int64_t makespan = 0;
    must(jssp_chromosome_create(&solution, instance, &last_error));
    must(jssp_mio_solution_chromosome(solution, JSSP_MIO_SIMPLEST, &last_error));
    must(jssp_decoder_create(&decoder, instance, JSSP_DECODING_SEMI_ACTIVE, &last_error));
    must(jssp_decode_makespan(decoder, solution, &makespan, &last_error));
    jssp_decoder_destroy(decoder);
    jssp_chromosome_destroy(solution);
    return makespan;
}

static int64_t makespan_of_run(const jssp_instance *instance, method which, int run) {
    if (which == MIO_ALONE) {
        return makespan_of_mio_solution(instance);
    }
    jssp_ga *ga = create_engine(instance, which, run);
    must(jssp_ga_run(ga, &last_error));
    const int64_t makespan = jssp_member_makespan(jssp_ga_best_member(ga));
    jssp_ga_destroy(ga);
    return makespan;
}

void add_run(tally *total, const jssp_instance *instance, method which) {
    const clock_t start = clock();
    const double makespan = (double)makespan_of_run(instance, which, total->runs);
    total->seconds += (double)(clock() - start) / CLOCKS_PER_SEC;
    total->best = total->runs > 0 ? fmin(total->best, makespan) : makespan;
    total->worst = fmax(total->worst, makespan);
    total->sum += makespan;
    total->sum_of_squares += makespan * makespan;
    total->runs++;
}

double mean_of(const tally *total) {
    return total->sum / total->runs;
}

double deviation_of(const tally *total) {
    const double scatter = total->sum_of_squares - total->sum * mean_of(total);
    return total->runs > 1 ? sqrt(fmax(scatter, 0) / (total->runs - 1)) : 0;
}

double improvement(double makespan, double basic) {
    return 100 * (basic - makespan) / basic;
}
