/* The disjunctive graph of a schedule, or of a stretch of one, with its longest paths.
 *
 * Nodes 0 to count - 1 are operations. Each job and each machine is a ring of its operations and
 * one border node. A border's head is when the job or machine is free, and its tail is the work
 * that follows outside the graph. So no loop needs a test for "no neighbour". */
#ifndef JSSP_SEARCH_GRAPH_H
#define JSSP_SEARCH_GRAPH_H

#include "search/frontier.h"

/* Sixteen-bit nodes keep a benchmark-sized graph in the first-level cache. */
typedef uint16_t jssp_node;

/* Each operation may bring two borders. Larger instances are searched in windows. */
enum { JSSP_GRAPH_MAX_OPERATIONS = UINT16_MAX / 3 };

/* Up to this makespan no estimate overflows, and neither does the makespan after one more move. */
enum { JSSP_GRAPH_MAX_MAKESPAN = INT32_MAX / 4 };

/* The graph as seen in one direction of time, so that one routine serves both. */
typedef struct jssp_graph_side {
    jssp_node *job, *machine; /* Each node's neighbours on this side. */
    int32_t *length; /* The longest path on this side, own duration included: end time or tail. */
} jssp_graph_side;

typedef struct jssp_graph {
    const jssp_instance *instance;
    int32_t shift; /* Times are rounded to units of 2^shift, if they would not fit 32 bits. */

    int32_t count;
    int32_t makespan;
    jssp_graph_side before, after;
    int32_t *duration;
    int32_t *operation; /* The instance's number for each node. */
    jssp_node *order;   /* Topological. */
    jssp_node *place;   /* Each node's index in the order. */

    /* The borders where a longest path may end: all machines, then the jobs that have a tail. */
    jssp_node *exits;
    int32_t machine_exit_count, exit_count;

    /* Scratch. The first three are all zero between calls. */
    jssp_node *job_border, *machine_border;
    uint8_t *marked;
    jssp_node *deferred;
} jssp_graph;

/* Takes `node` past `anchor`, which is later on their machine if `later` and else earlier. */
typedef struct jssp_move {
    jssp_node node, anchor;
    bool later;
} jssp_move;

/* NULL if memory runs out. The capacity is at most JSSP_GRAPH_MAX_OPERATIONS. */
jssp_graph *jssp_graph_create(const jssp_instance *instance, int32_t capacity);
void jssp_graph_destroy(jssp_graph *graph);

/* Consecutive operations of a feasible order, and what lies around them. */
typedef struct jssp_window {
    int32_t *operations;
    int32_t count;
    jssp_frontier heads, tails;
    int64_t makespan; /* No path through the window is longer. */
} jssp_window;

void jssp_graph_load(jssp_graph *graph, const jssp_window *window);

/* Makes a move that closes no cycle, and updates the order, all lengths and the makespan. */
void jssp_graph_apply(jssp_graph *graph, jssp_move move);

/* Computes all lengths and the makespan from the order. */
void jssp_graph_measure(jssp_graph *graph);

/* The last operation before a border of `exits`. */
static inline jssp_node jssp_graph_last(const jssp_graph *graph, int32_t exit) {
    const jssp_node *previous =
        exit < graph->machine_exit_count ? graph->before.machine : graph->before.job;
    return previous[graph->exits[exit]];
}

#endif
