/* The options of the paper's strategies. */
#include "base/error.h"
#include "base/memory.h"
#include "strategies/support.h"

#include <math.h>

static void *create_options(const jssp_instance *instance, jssp_error *error) {
    (void)instance;
    jssp_options *options = JSSP_NEW(jssp_options, 1);
    if (options == NULL || pthread_mutex_init(&options->means.lock, NULL) != 0) {
        free(options);
        (void)JSSP_FAIL_MEMORY(error);
        return NULL;
    }
    options->tournament_size = 2;
    options->elite_count = 1;
    options->roulette_offset = 1;
    options->mio_probability = 0.9;
    options->mio_decay = 0.99;
    options->metric = JSSP_MIO_FOOTRULE;
    options->first_weight = 0.2;
    options->last_weight = 1;
    options->fitness_scale = 100;
    options->inner_crossover = jssp_cross_pmx;
    options->inner_mutation = jssp_mutate_swap;
    return options;
}

static void destroy_options(void *resource) {
    jssp_options *options = resource;
    pthread_mutex_destroy(&options->means.lock);
    free(options);
}

static const jssp_resource OPTIONS = {create_options, destroy_options};

jssp_status jssp_options_attach(jssp_ga *ga, jssp_error *error) {
    return jssp_ga_attach(ga, &OPTIONS, error) != NULL ? JSSP_OK : JSSP_ERROR_MEMORY;
}

jssp_options *jssp_options_of(const jssp_context *context) {
    return jssp_context_attachment(context, &OPTIONS);
}

static jssp_options *options(jssp_ga *ga) {
    return jssp_ga_attach(ga, &OPTIONS, NULL);
}

jssp_status jssp_ga_set_tournament_size(jssp_ga *ga, int32_t size, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("tournament size", size, 1, 1000, error));
    options(ga)->tournament_size = size;
    return JSSP_OK;
}

jssp_status jssp_ga_set_roulette_offset(jssp_ga *ga, double offset, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("roulette offset", offset, 1e-100, 1e100, error));
    options(ga)->roulette_offset = offset;
    return JSSP_OK;
}

jssp_status jssp_ga_set_elite_count(jssp_ga *ga, int32_t count, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("elite count", count, 0, INFINITY, error));
    options(ga)->elite_count = count;
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_probability(jssp_ga *ga, double probability, double decay,
                                        jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("MIO probability", probability, 0, 1, error));
    JSSP_TRY(jssp_check_range("decay", decay, 0, 1, error));
    options(ga)->mio_probability = probability;
    options(ga)->mio_decay = decay;
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_metric(jssp_ga *ga, jssp_mio_metric metric, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    if (metric != JSSP_MIO_FOOTRULE && metric != JSSP_MIO_RANK_FOOTRULE &&
        metric != JSSP_MIO_KENDALL) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "%d is not an MIO metric", (int)metric);
    }
    if (metric != options(ga)->metric) {
        options(ga)->metric = metric;
        options(ga)->means.known = false;
        jssp_ga_expire_fitness(ga);
    }
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_fitness_weights(jssp_ga *ga, double first, double last,
                                            jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("first weight", first, 0, 1, error));
    JSSP_TRY(jssp_check_range("last weight", last, 0, 1, error));
    options(ga)->first_weight = first;
    options(ga)->last_weight = last;
    jssp_ga_expire_fitness(ga);
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_fitness_scale(jssp_ga *ga, double scale, jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_TRY(jssp_check_range("fitness scale", scale, 1e-100, 1e100, error));
    options(ga)->fitness_scale = scale;
    jssp_ga_expire_fitness(ga);
    return JSSP_OK;
}

jssp_status jssp_ga_set_mio_crossover(jssp_ga *ga, jssp_crossover_fn inner, void *user,
                                      jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    JSSP_REQUIRE(error, inner);
    if (inner == jssp_cross_mio) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "the MIO crossover cannot wrap itself");
    }
    options(ga)->inner_crossover = inner;
    options(ga)->inner_crossover_user = user;
    return jssp_ga_set_crossover(ga, jssp_cross_mio, NULL, error);
}

jssp_status jssp_ga_set_mio_replacement(jssp_ga *ga, jssp_mutation_fn inner, void *user,
                                        jssp_error *error) {
    JSSP_TRY(jssp_ga_check_idle(ga, __func__, error));
    if (inner == jssp_mutate_mio_replacement) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "the MIO replacement cannot wrap itself");
    }
    options(ga)->inner_mutation = inner;
    options(ga)->inner_mutation_user = user;
    return jssp_ga_set_mutation(ga, jssp_mutate_mio_replacement, NULL, error);
}
