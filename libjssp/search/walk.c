#include "search/walk.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

enum {
    ARC_HASH_BITS = 15, /* A collision only forbids one more arc for a while. */
    NODES_BETWEEN_POLLS = 100000,
    LONGEST_TENURE = 5,
    LONGEST_HOMEWARD_TENURE = 120,
};

jssp_walk *jssp_walk_create(const jssp_instance *instance) {
    jssp_walk *walk = JSSP_NEW(jssp_walk, 1);
    if (walk == NULL) {
        return NULL;
    }
    bool ok = jssp_neighborhood_init(&walk->neighborhood, jssp_graph_most_operations(instance));
    walk->graph = jssp_graph_create(instance);
    walk->heads = jssp_frontier_allocate(instance, &ok);
    walk->tails = jssp_frontier_allocate(instance, &ok);
    walk->best_place = JSSP_NEW_PART(jssp_node, jssp_graph_most_nodes(instance), &ok);
    walk->forbidden_until = JSSP_NEW_PART(uint32_t, 1 << ARC_HASH_BITS, &ok);
    if (!ok || walk->graph == NULL) {
        jssp_walk_destroy(walk);
        return NULL;
    }
    return walk;
}

void jssp_walk_destroy(jssp_walk *walk) {
    if (walk != NULL) {
        jssp_graph_destroy(walk->graph);
        jssp_neighborhood_free(&walk->neighborhood);
        jssp_frontier_free(walk->heads);
        jssp_frontier_free(walk->tails);
        free(walk->best_place);
        free(walk->forbidden_until);
        free(walk);
    }
}

/* The entry for `node` being later than `other`, or earlier. */
static uint32_t *arc_entry(const jssp_walk *walk, jssp_node node, jssp_node other, bool later) {
    const uint32_t arc = later ? (uint32_t)other << 16 | node : (uint32_t)node << 16 | other;
    return &walk->forbidden_until[arc * UINT32_C(0x9E3779B1) >> (32 - ARC_HASH_BITS)];
}

static bool is_forbidden(const jssp_walk *walk, jssp_candidate candidate) {
    const jssp_node *path = walk->neighborhood.path;
    const int32_t from = jssp_candidate_from(candidate);
    const int32_t to = jssp_candidate_to(candidate);
    const int32_t step = to < from ? 1 : -1;
    for (int32_t place = to; place != from; place += step) {
        if (*arc_entry(walk, path[from], path[place], to < from) > walk->now) {
            return true;
        }
    }
    return false;
}

static void forbid_undoing(jssp_walk *walk, jssp_candidate candidate, uint32_t until) {
    const jssp_node *path = walk->neighborhood.path;
    const int32_t from = jssp_candidate_from(candidate);
    const int32_t to = jssp_candidate_to(candidate);
    const int32_t step = to < from ? 1 : -1;
    for (int32_t place = to; place != from; place += step) {
        *arc_entry(walk, path[from], path[place], to > from) = until;
    }
}

/* The best allowed move, or a random one if none is allowed. */
static jssp_candidate choose(const jssp_walk *walk, jssp_random *random) {
    const jssp_candidate *candidates = walk->neighborhood.candidates;
    const int32_t count = walk->neighborhood.count;
    const uint64_t salt = jssp_random_bits(random) >> 32; /* Shuffles equal estimates. */
    uint64_t floor = 0;
    for (int32_t tried = 0; tried < count; tried++) {
        /* Those already tried are below the floor, and wrap round to the top. */
        uint64_t least = UINT64_MAX;
#pragma GCC unroll 4
        for (int32_t i = 0; i < count; i++) {
            const uint64_t rank = (candidates[i] ^ salt) - floor;
            least = rank < least ? rank : least;
        }
        const jssp_candidate best = (floor + least) ^ salt;
        if (jssp_candidate_estimate(best) < walk->best_makespan || !is_forbidden(walk, best)) {
            return best;
        }
        floor += least + 1;
    }
    return candidates[jssp_random_below(random, count)];
}

/* A move back toward the best order is protected for longer, which keeps the walk near it. */
static uint32_t tenure(const jssp_walk *walk, jssp_move move, jssp_random *random) {
    const bool homeward =
        (walk->best_place[move.node] > walk->best_place[move.anchor]) == move.later;
    return (uint32_t)(1 + jssp_random_below(random,
                                            homeward ? LONGEST_HOMEWARD_TENURE : LONGEST_TENURE));
}

static void keep_as_best(jssp_walk *walk) {
    const jssp_graph *graph = walk->graph;
    walk->best_makespan = graph->makespan;
    memcpy(walk->best_place, graph->place, (size_t)graph->node_count * sizeof *graph->place);
}

/* False if the walk can go no further. */
static bool iterate(jssp_walk *walk, jssp_random *random) {
    jssp_neighborhood_list(&walk->neighborhood, walk->graph, random);
    if (walk->neighborhood.count == 0) {
        return false;
    }
    const jssp_candidate chosen = choose(walk, random);
    const jssp_move move = jssp_candidate_move(&walk->neighborhood, chosen);
    walk->now++;
    forbid_undoing(walk, chosen, walk->now + tenure(walk, move, random));
    jssp_graph_apply(walk->graph, move);
    if (walk->graph->makespan <= walk->best_makespan) {
        keep_as_best(walk);
    }
    return walk->graph->makespan <= JSSP_GRAPH_MAX_MAKESPAN;
}

void jssp_walk_window(jssp_walk *walk, const jssp_window *window, const jssp_walk_limits *limits,
                      jssp_random *random) {
    jssp_graph *graph = walk->graph;
    jssp_graph_load(graph, window);
    memset(walk->forbidden_until, 0, sizeof *walk->forbidden_until << ARC_HASH_BITS);
    walk->now = 0;
    keep_as_best(walk);

    /* Rounded times cannot tell when the goal is reached. */
    const int64_t goal = graph->shift == 0 ? limits->goal : 0;
    const int64_t iterations = jssp_min64(limits->iterations, INT32_MAX);
    const uint32_t poll_interval = NODES_BETWEEN_POLLS / (uint32_t)(graph->count + 100);
    uint32_t next_poll = poll_interval;
    while (walk->now < iterations && walk->best_makespan > goal && iterate(walk, random)) {
        if (walk->now == next_poll) {
            if (jssp_interrupted(limits->interrupt)) {
                break;
            }
            next_poll += poll_interval;
        }
    }
    walk->iterations += walk->now;
    for (int32_t place = 0; place < graph->count; place++) {
        const jssp_node node = graph->order[place];
        window->operations[walk->best_place[node]] = graph->operation[node];
    }
}

void jssp_walk_whole(jssp_walk *walk, int32_t *order, const jssp_walk_limits *limits,
                     jssp_random *random) {
    const jssp_instance *instance = walk->graph->instance;
    const jssp_window window = {order, instance->operation_count, walk->heads, walk->tails,
                                jssp_order_makespan(instance, order, walk->heads)};
    jssp_frontier_open(walk->heads, instance);
    jssp_walk_window(walk, &window, limits, random);
}
