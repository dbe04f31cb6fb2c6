#include "base/error.h"
#include "base/memory.h"
#include "model/chromosome.h"
#include "strategies/support.h"

#include <math.h>
#include <string.h>

enum { REMEMBERED = 2048 };

/* Survivors are weighed every generation, so their scores are remembered by member id. */
typedef struct score_cache {
    jssp_mio_scorer *scorer;
    jssp_mio_metric metric;
    struct {
        int64_t id, score;
    } entries[REMEMBERED];
} score_cache;

static void *create_cache(const jssp_instance *instance, jssp_error *error) {
    (void)instance;
    score_cache *cache = JSSP_NEW(score_cache, 1);
    if (cache == NULL) {
        (void)JSSP_FAIL_MEMORY(error);
    }
    return cache;
}

static void destroy_cache(void *resource) {
    jssp_mio_scorer_destroy(((score_cache *)resource)->scorer);
    free(resource);
}

static jssp_status mio_score(jssp_context *context, const jssp_member *member, int64_t *score) {
    static const jssp_resource kind = {create_cache, destroy_cache};
    jssp_error *error = jssp_context_error(context);
    score_cache *cache = jssp_context_workspace(context, &kind);
    if (cache == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    const jssp_mio_metric metric = jssp_options_of(context)->metric;
    if (cache->scorer == NULL || cache->metric != metric) {
        jssp_mio_scorer_destroy(cache->scorer);
        JSSP_TRY(
            jssp_mio_scorer_create(&cache->scorer, member->chromosome->instance, metric, error));
        cache->metric = metric;
        memset(cache->entries, -1, sizeof cache->entries);
    }
    const int64_t place = member->id % REMEMBERED;
    if (cache->entries[place].id != member->id) {
        JSSP_TRY(jssp_mio_score_chromosome(cache->scorer, member->chromosome,
                                           &cache->entries[place].score, error));
        cache->entries[place].id = member->id;
    }
    *score = cache->entries[place].score;
    return JSSP_OK;
}

static double divisor(double sum, int32_t count) {
    return sum != 0 ? fabs(sum / count) : 1;
}

/* If the run has to stop first, the members scored so far stand for the rest. */
static jssp_status measure_means(jssp_context *context, jssp_means *means) {
    const jssp_population *population = jssp_context_population(context);
    double objectives = 0;
    double scores = 0;
    int32_t count = 0;
    for (; count < population->size && (count == 0 || !jssp_context_should_stop(context));
         count++) {
        int64_t score = 0;
        JSSP_TRY(mio_score(context, &population->members[count], &score));
        objectives += population->members[count].objective;
        scores += (double)score;
    }
    means->objective = divisor(objectives, count);
    means->score = divisor(scores, count);
    means->known = count > 0;
    return JSSP_OK;
}

static jssp_status check_weighing(jssp_context *context, const jssp_member *member,
                                  const double *fitness) {
    JSSP_REQUIRE(jssp_context_error(context), member);
    JSSP_REQUIRE(jssp_context_error(context), fitness);
    return jssp_check_child(context, member->chromosome);
}

jssp_status jssp_fitness_objective(jssp_context *context, const jssp_member *member,
                                   double *fitness, void *user) {
    (void)user;
    JSSP_TRY(check_weighing(context, member, fitness));
    *fitness = member->objective;
    return JSSP_OK;
}

jssp_status jssp_fitness_adaptive_mio(jssp_context *context, const jssp_member *member,
                                      double *fitness, void *user) {
    (void)user;
    int64_t score = 0;
    JSSP_TRY(check_weighing(context, member, fitness));
    JSSP_TRY(mio_score(context, member, &score));

    jssp_options *options = jssp_options_of(context);
    jssp_means *means = &options->means;
    pthread_mutex_lock(&means->lock);
    const jssp_status status = means->known ? JSSP_OK : measure_means(context, means);
    const double mean_objective = means->objective;
    const double mean_score = means->score;
    pthread_mutex_unlock(&means->lock);
    JSSP_TRY(status);

    const double growth = options->last_weight - options->first_weight;
    const double weight = options->first_weight + growth * jssp_context_progress(context);
    *fitness = options->fitness_scale * (weight * member->objective / mean_objective +
                                         (1 - weight) * (double)score / mean_score);
    return JSSP_OK;
}
