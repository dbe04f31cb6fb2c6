/* What the paper's strategies share: their options, working memory and argument checks. */
#ifndef JSSP_STRATEGIES_SUPPORT_H
#define JSSP_STRATEGIES_SUPPORT_H

#include "ga/population.h"
#include "ga/toolkit.h"

#include <jssp/builtin.h>
#include <pthread.h>

/* What the adaptive MIO fitness divides by. Its first call sets them, under the lock. */
typedef struct jssp_means {
    pthread_mutex_t lock;
    bool known;
    double objective, score;
} jssp_means;

typedef struct jssp_options {
    int32_t tournament_size, elite_count;
    double roulette_offset;
    double mio_probability, mio_decay;
    jssp_mio_metric metric;
    double first_weight, last_weight, fitness_scale;
    jssp_means means;
    jssp_crossover_fn inner_crossover;
    void *inner_crossover_user;
    jssp_mutation_fn inner_mutation;
    void *inner_mutation_user;
} jssp_options;

/* Every engine gets its options when it is created, so that a strategy always finds them. */
jssp_status jssp_options_attach(jssp_ga *ga, jssp_error *error);
jssp_options *jssp_options_of(const jssp_context *context);

/* This worker's memory for one call, with any contents. NULL, with the context's error set to
 * JSSP_ERROR_MEMORY, on failure. */
void *jssp_strategy_room(jssp_context *context, size_t count, size_t size);

jssp_status jssp_check_child(jssp_context *context, const jssp_chromosome *child);

jssp_status jssp_check_family(jssp_context *context, const jssp_chromosome *first,
                              const jssp_chromosome *second, const jssp_chromosome *child);

/* For selection, or with `distinct` for survival: whether `count` members can be picked. */
jssp_status jssp_check_picking(jssp_context *context, const jssp_population *population,
                               const int32_t *picks, int32_t count, bool distinct);

#endif
