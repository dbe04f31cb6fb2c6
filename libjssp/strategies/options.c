#include "strategies/options.h"
#include "base/error.h"
#include "base/memory.h"

#include <math.h>

/* The paper's constants. */
static const jssp_options DEFAULTS = {
    .tournament_size = 2,
    .elite_count = 1,
    .roulette_offset = 1,
    .mio_probability = 0.9,
    .mio_decay = 0.99,
    .metric = JSSP_MIO_FOOTRULE,
    .first_weight = 0.2,
    .last_weight = 1,
    .fitness_scale = 100,
    .inner_crossover = jssp_cross_pmx,
    .inner_mutation = jssp_mutate_swap,
};

static void *create_options(const jssp_instance *instance) {
    (void)instance;
    jssp_options *options = JSSP_NEW(jssp_options, 1);
    if (options == NULL) {
        return NULL;
    }
    *options = DEFAULTS;
    if (pthread_mutex_init(&options->means.lock, NULL) != 0) {
        free(options);
        return NULL;
    }
    return options;
}

static void destroy_options(void *data) {
    jssp_options *options = data;
    pthread_mutex_destroy(&options->means.lock);
    free(options);
}

static const jssp_data_type OPTIONS = {create_options, destroy_options};

jssp_options *jssp_options_of(jssp_context *context) {
    return jssp_context_shared_data(context, &OPTIONS);
}

jssp_status jssp_options_open(jssp_options **options, jssp_ga *ga, jssp_error *error) {
    void *data = NULL;
    const jssp_status status = jssp_ga_edit_shared_data(ga, &OPTIONS, &data, error);
    *options = data;
    return status;
}

jssp_status jssp_ga_set_tournament_size(jssp_ga *ga, int32_t size, jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("tournament size", size, 1, 1000, error));
    options->tournament_size = size;
    return JSSP_OK;
}

jssp_status jssp_ga_set_roulette_offset(jssp_ga *ga, double offset, jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("roulette offset", offset, 1e-100, 1e100, error));
    options->roulette_offset = offset;
    return JSSP_OK;
}

jssp_status jssp_ga_set_elite_count(jssp_ga *ga, int32_t count, jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("elite count", count, 0, INFINITY, error));
    options->elite_count = count;
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_probability(jssp_ga *ga, double probability, double decay,
                                        jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("MIO probability", probability, 0, 1, error));
    JSSP_TRY(jssp_check_range("decay", decay, 0, 1, error));
    options->mio_probability = probability;
    options->mio_decay = decay;
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_metric(jssp_ga *ga, jssp_mio_metric metric, jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    if (metric != JSSP_MIO_FOOTRULE && metric != JSSP_MIO_RANK_FOOTRULE &&
        metric != JSSP_MIO_KENDALL) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "%d is not an MIO metric", (int)metric);
    }
    if (metric != options->metric) {
        options->metric = metric;
        options->means.known = false;
        return jssp_ga_expire_fitness(ga, error);
    }
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_fitness_weights(jssp_ga *ga, double first, double last,
                                            jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("first weight", first, 0, 1, error));
    JSSP_TRY(jssp_check_range("last weight", last, 0, 1, error));
    options->first_weight = first;
    options->last_weight = last;
    return jssp_ga_expire_fitness(ga, error);
}

jssp_status jssp_ga_set_mio_fitness_scale(jssp_ga *ga, double scale, jssp_error *error) {
    jssp_options *options = NULL;
    JSSP_TRY(jssp_options_open(&options, ga, error));
    JSSP_TRY(jssp_check_range("fitness scale", scale, 1e-100, 1e100, error));
    options->fitness_scale = scale;
    return jssp_ga_expire_fitness(ga, error);
}

static const jssp_options *in_force(const jssp_ga *ga) {
    const jssp_options *options = jssp_ga_shared_data(ga, &OPTIONS);
    return options != NULL ? options : &DEFAULTS;
}

int32_t jssp_ga_tournament_size(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->tournament_size : -1;
}

double jssp_ga_roulette_offset(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->roulette_offset : NAN;
}

int32_t jssp_ga_elite_count(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->elite_count : -1;
}

double jssp_ga_mio_probability(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->mio_probability : NAN;
}

double jssp_ga_mio_decay(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->mio_decay : NAN;
}

jssp_mio_metric jssp_ga_mio_metric(const jssp_ga *ga) {
    return in_force(ga)->metric;
}

double jssp_ga_mio_fitness_first_weight(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->first_weight : NAN;
}

double jssp_ga_mio_fitness_last_weight(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->last_weight : NAN;
}

double jssp_ga_mio_fitness_scale(const jssp_ga *ga) {
    return ga != NULL ? in_force(ga)->fitness_scale : NAN;
}
