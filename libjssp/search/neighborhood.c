#include "search/neighborhood.h"

#include "base/memory.h"
#include "base/numbers.h"

bool jssp_neighborhood_init(jssp_neighborhood *neighborhood, int32_t capacity) {
    bool ok = true;
    neighborhood->path = JSSP_NEW_PART(jssp_node, capacity, &ok);
    neighborhood->block_ends = JSSP_NEW_PART(jssp_node, capacity, &ok);
    neighborhood->candidates = JSSP_NEW_PART(jssp_candidate, 4 * capacity, &ok);
    return ok;
}

void jssp_neighborhood_free(jssp_neighborhood *neighborhood) {
    free(neighborhood->path);
    free(neighborhood->block_ends);
    free(neighborhood->candidates);
}

static int32_t choose_exit(const jssp_graph *graph, jssp_random *random) {
    int32_t exit = jssp_random_below(random, graph->exit_count);
    while (graph->before.length[jssp_graph_last(graph, exit)] +
               graph->after.length[graph->exits[exit]] !=
           graph->makespan) {
        exit = exit + 1 < graph->exit_count ? exit + 1 : 0;
    }
    return exit;
}

/* Walks back from `node` to a border, and returns the number of blocks. Each bit of `coins` settles
 * one tie between job and machine. */
static int32_t trace_path(jssp_neighborhood *neighborhood, const jssp_graph *graph, jssp_node node,
                          uint64_t coins) {
    const jssp_graph_side before = graph->before;
    const int32_t count = graph->count;
    int32_t length = 0;
    int32_t blocks = 0;
    while (node < count) {
        const jssp_node in_job = before.job[node];
        const jssp_node on_machine = before.machine[node];
        neighborhood->path[length] = node;
        if (before.length[in_job] + (int32_t)(coins & 1) > before.length[on_machine]) {
            node = in_job;
            neighborhood->block_ends[blocks++] = (jssp_node)length;
        } else {
            node = on_machine;
        }
        coins = coins >> 1 | coins << 63;
        length++;
    }
    if (blocks == 0 || neighborhood->block_ends[blocks - 1] != length - 1) {
        neighborhood->block_ends[blocks++] = (jssp_node)(length - 1);
    }
    return blocks;
}

static inline jssp_candidate pack(int32_t estimate, int32_t from, int32_t to) {
    return (uint64_t)estimate << 32 | (uint32_t)from << 16 | (uint32_t)to;
}

/* Lists the moves that change which operation is at one edge of a block: the edge operation goes
 * past each other one, and each other one comes to the edge. `outer` is the side beyond that edge.
 *
 * The estimate is that of Balas and Vazacopoulos (1998): the longest path through the shifted
 * operations, taking their job neighbours as unchanged. Running maxima make it constant time.
 *
 * A move closes a cycle only if a path leads from the node's job neighbour to the anchor. Such a
 * path would be no shorter than the anchor's own, which holds with zero durations too. */
static inline __attribute__((always_inline)) jssp_candidate *
list_edge(jssp_candidate *next, const jssp_graph *graph, const jssp_node *path,
          jssp_graph_side outer, jssp_graph_side inner, int32_t edge, int32_t stop, int32_t step) {
    const int32_t *duration = graph->duration;
    const jssp_node first = path[edge];
    const jssp_node first_follower = inner.job[first];
    const int32_t first_duration = duration[first];
    const int32_t first_ready = outer.length[outer.job[first]];
    const int32_t first_rest = inner.length[first_follower];
    const int32_t first_end = outer.length[first];
    const int32_t machine_ready = outer.length[outer.machine[first]];
    int32_t cycle_length = first_rest - duration[first_follower];

    int32_t advanced_end = machine_ready; /* Of the passed operations, once `first` has left. */
    int32_t advanced_path = 0;            /* The longest path that leaves them by a job. */
    int32_t passed_work = first_duration; /* From `first` up to, not including, this operation. */
    int32_t passed_tail = first_duration + first_rest;
    for (int32_t place = edge + step; place != stop; place += step) {
        const jssp_node node = path[place];
        const jssp_node leader = outer.job[node];
        const int32_t own = duration[node];
        const int32_t ready = outer.length[leader];
        const int32_t rest = inner.length[inner.job[node]];
        const int32_t machine_rest = inner.length[inner.machine[node]];

        advanced_end = jssp_max32(advanced_end, ready) + own;
        advanced_path = jssp_max32(advanced_path, advanced_end + rest);
        const int32_t through_first = jssp_max32(advanced_end, first_ready) + first_duration +
                                      jssp_max32(first_rest, machine_rest);
        cycle_length = node == first_follower ? INT32_MAX : cycle_length;
        *next = pack(jssp_max32(advanced_path, through_first), edge, place);
        next += inner.length[node] > cycle_length;

        const int32_t end_at_edge = jssp_max32(machine_ready, ready) + own;
        const int32_t through_passed = jssp_max32(end_at_edge, first_ready) +
                                       jssp_max32(passed_tail, passed_work + machine_rest);
        *next = pack(jssp_max32(end_at_edge + rest, through_passed), place, edge);
        next += (place != edge + step) & (leader != first) & (first_end > ready - duration[leader]);

        passed_work += own;
        passed_tail = jssp_max32(passed_tail, passed_work + rest);
    }
    return next;
}

/* If the machine's border alone holds the node back, another one at the edge would gain nothing. */
static bool rests_on_border(const jssp_graph *graph, jssp_graph_side side, jssp_node node) {
    const jssp_node neighbor = side.machine[node];
    return neighbor >= graph->count && side.length[neighbor] >= side.length[side.job[node]];
}

void jssp_neighborhood_list(jssp_neighborhood *neighborhood, const jssp_graph *graph,
                            jssp_random *random) {
    const jssp_node last = jssp_graph_last(graph, choose_exit(graph, random));
    const int32_t blocks = trace_path(neighborhood, graph, last, jssp_random_bits(random));
    const jssp_node *path = neighborhood->path;
    jssp_candidate *next = neighborhood->candidates;
    for (int32_t block = 0, back = 0; block < blocks; block++) {
        const int32_t front = neighborhood->block_ends[block];
        if (front > back) {
            int32_t stop = front + 1;
            if (!rests_on_border(graph, graph->before, path[front])) {
                next =
                    list_edge(next, graph, path, graph->before, graph->after, front, back - 1, -1);
                stop = front; /* The moves from end to end are listed already. */
            }
            if (!rests_on_border(graph, graph->after, path[back])) {
                next = list_edge(next, graph, path, graph->after, graph->before, back, stop, 1);
            }
        }
        back = front + 1;
    }
    neighborhood->count = (int32_t)(next - neighborhood->candidates);
}
