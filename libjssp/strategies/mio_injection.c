/* The paper's methods 2 and 3, which bring the simplest MIO solution into the population. */
#include "base/error.h"
#include "base/memory.h"
#include "mio/solution.h"
#include "model/chromosome.h"
#include "strategies/support.h"

/* The chance falls with each use, so one decision depends on all before it. Each worker replays
 * them from the seed, at one random number a link, and so needs no lock and no fixed order. */
typedef struct chain {
    uint64_t seed;
    double first_chance, decay;
    int64_t links; /* Decided so far. */
    jssp_random random;
    double chance;
    bool used; /* The latest decision. */
} chain;

enum { CROSSOVER, REPLACEMENT, METHODS };

typedef struct injector {
    jssp_chromosome *solution;
    chain chains[METHODS];
} injector;

static void *create_injector(const jssp_instance *instance, jssp_error *error) {
    injector *created = JSSP_NEW(injector, 1);
    if (created == NULL || jssp_chromosome_create(&created->solution, instance, error) != JSSP_OK) {
        free(created);
        (void)JSSP_FAIL_MEMORY(error);
        return NULL;
    }
    jssp_mio_fill(instance, NULL, created->solution->genes);
    return created;
}

static void destroy_injector(void *resource) {
    jssp_chromosome_destroy(((injector *)resource)->solution);
    free(resource);
}

static const jssp_resource INJECTOR = {create_injector, destroy_injector};

static bool uses_solution(const jssp_context *context, injector *own, int method, int64_t link) {
    const jssp_options *options = jssp_options_of(context);
    const uint64_t seed = jssp_context_seed(context);
    chain *replay = &own->chains[method];
    if (replay->links == 0 || replay->links > link + 1 || replay->seed != seed ||
        replay->first_chance != options->mio_probability || replay->decay != options->mio_decay) {
        *replay = (chain){.seed = seed,
                          .first_chance = options->mio_probability,
                          .decay = options->mio_decay,
                          .random = jssp_random_stream(seed, UINT64_MAX, (uint64_t)method),
                          .chance = options->mio_probability};
    }
    for (; replay->links <= link; replay->links++) {
        replay->used = jssp_random_unit(&replay->random) < replay->chance;
        replay->chance *= replay->used ? replay->decay : 1;
    }
    return replay->used;
}

jssp_status jssp_cross_mio(jssp_context *context, const jssp_chromosome *first,
                           const jssp_chromosome *second, jssp_chromosome *child, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_family(context, first, second, child));
    injector *own = jssp_context_workspace(context, &INJECTOR);
    if (own == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    /* A pair makes two calls with its parents exchanged, and the same parent gives way in both. */
    const int64_t call = jssp_context_call_number(context);
    if (uses_solution(context, own, CROSSOVER, call / 2)) {
        *(call % 2 == 0 ? &second : &first) = own->solution;
    }
    JSSP_TRY(jssp_chromosome_copy(child, first, jssp_context_error(context)));
    const jssp_options *options = jssp_options_of(context);
    return options->inner_crossover(context, first, second, child, options->inner_crossover_user);
}

jssp_status jssp_mutate_mio_replacement(jssp_context *context, jssp_chromosome *child, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_child(context, child));
    injector *own = jssp_context_workspace(context, &INJECTOR);
    if (own == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    if (uses_solution(context, own, REPLACEMENT, jssp_context_call_number(context))) {
        JSSP_TRY(jssp_chromosome_copy(child, own->solution, jssp_context_error(context)));
    }
    const jssp_options *options = jssp_options_of(context);
    if (options->inner_mutation == NULL) {
        return JSSP_OK;
    }
    return options->inner_mutation(context, child, options->inner_mutation_user);
}
