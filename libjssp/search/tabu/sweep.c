#include "search/tabu/sweep.h"

#include "base/memory.h"
#include "search/tuning.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

struct jssp_sweeper {
    jssp_graph *graph;
    jssp_ready_times heads, tails; /* Around a whole order. They never change. */
    double *before, *after;        /* By node: the graph's lengths on each side, smoothed. */
    jssp_node *placed;             /* The order that a sweep makes. */
    uint16_t *bucket, *bucket_start;
};

/* The graph as a sweep in one direction of time sees it. Routines that take one are inlined once
 * for each direction. The graph's order always runs in the direction of the sweep. */
typedef struct direction {
    ptrdiff_t step;             /* To the next node of a job. */
    jssp_node *previous, *next; /* On a machine. */
    double *end, *tail;
    const int32_t *duration;
    uint8_t *pending; /* Whether the sweep has yet to place a node. A border is never pending. */
    double temperature, smoothing, curvature;
} direction;

jssp_sweeper *jssp_sweeper_create(const jssp_instance *instance) {
    jssp_sweeper *sweeper = JSSP_NEW(jssp_sweeper, 1);
    if (sweeper == NULL) {
        return NULL;
    }
    const int32_t operations = jssp_graph_most_operations(instance);
    const int32_t nodes = jssp_graph_most_nodes(instance);
    bool ok = true;
    *sweeper = (jssp_sweeper){
        .graph = jssp_graph_create(instance),
        .heads = jssp_ready_times_allocate(instance, &ok),
        .tails = jssp_ready_times_allocate(instance, &ok),
        .before = JSSP_NEW_PART(double, nodes, &ok),
        .after = JSSP_NEW_PART(double, nodes, &ok),
        .placed = JSSP_NEW_PART(jssp_node, operations, &ok),
        .bucket = JSSP_NEW_PART(uint16_t, operations, &ok),
        .bucket_start = JSSP_NEW_PART(uint16_t, operations + 2, &ok),
    };
    if (!ok || sweeper->graph == NULL) {
        jssp_sweeper_destroy(sweeper);
        return NULL;
    }
    jssp_ready_times_open(sweeper->heads, instance);
    jssp_ready_times_close(sweeper->tails, instance, NULL);
    return sweeper;
}

void jssp_sweeper_destroy(jssp_sweeper *sweeper) {
    if (sweeper != NULL) {
        jssp_graph_destroy(sweeper->graph);
        jssp_ready_times_free(sweeper->heads);
        jssp_ready_times_free(sweeper->tails);
        free(sweeper->before);
        free(sweeper->after);
        free(sweeper->placed);
        free(sweeper->bucket);
        free(sweeper->bucket_start);
        free(sweeper);
    }
}

/* The greater of two lengths, plus up to a quarter of the smoothing if they are that close. Adding
 * the absolute value clips at zero without a branch. */
static inline double longer(const direction *to, double a, double b) {
    const double closeness = to->smoothing - fabs(a - b);
    const double clipped = closeness + fabs(closeness);
    return (a > b ? a : b) + clipped * clipped * to->curvature;
}

/* `first` precedes `second` on their machine, and has ended by `first_end`. */
static inline bool should_swap(const direction *to, ptrdiff_t first, double first_end,
                               ptrdiff_t second, jssp_random *random) {
    const double first_ready = to->end[first - to->step], first_rest = to->tail[first + to->step];
    const double second_ready = to->end[second - to->step];
    const double kept =
        longer(to, first_end + first_rest, longer(to, second_ready, first_end) + to->tail[second]);

    const double second_end =
        longer(to, second_ready, to->end[to->previous[first]]) + to->duration[second];
    const double through_first = longer(to, first_ready, second_end) + to->duration[first] +
                                 longer(to, first_rest, to->tail[to->next[second]]);
    const double swapped = longer(to, second_end + to->tail[second + to->step], through_first);
    return swapped < kept + to->temperature * jssp_random_exponential(random);
}

static inline void swap_links(const direction *to, jssp_node first, jssp_node second) {
    const jssp_node previous = to->previous[second] = to->previous[first];
    const jssp_node next = to->next[first] = to->next[second];
    to->next[previous] = to->previous[first] = second;
    to->previous[next] = to->next[second] = first;
}

static inline double end_of(const direction *to, ptrdiff_t node) {
    return longer(to, to->end[node - to->step], to->end[to->previous[node]]) + to->duration[node];
}

/* Places each node in turn. The next on its machine may go first if its job is ready for it, which
 * also rules out a cycle. */
static inline __attribute__((always_inline)) void sweep(jssp_sweeper *sweeper, const direction *to,
                                                        jssp_random *random) {
    const jssp_node *order = sweeper->graph->order;
    const ptrdiff_t count = sweeper->graph->count;
    for (ptrdiff_t place = count - 1; place >= 0; place--) {
        const ptrdiff_t node = order[place];
        to->tail[node] =
            longer(to, to->tail[node + to->step], to->tail[to->next[node]]) + to->duration[node];
        to->pending[node] = 1;
    }
    jssp_node *placed = sweeper->placed;
    for (ptrdiff_t place = 0; place < count; place++) {
        const jssp_node node = order[place];
        if (!to->pending[node]) {
            continue;
        }
        double end = end_of(to, node);
        for (jssp_node next = to->next[node]; to->pending[next] && !to->pending[next - to->step] &&
                                              should_swap(to, node, end, next, random);
             next = to->next[node]) {
            swap_links(to, node, next);
            to->end[next] = end_of(to, next);
            to->pending[next] = 0;
            *placed++ = next;
            end = end_of(to, node);
        }
        to->end[node] = end;
        to->pending[node] = 0;
        *placed++ = node;
    }
}

/* Makes the placed nodes the graph's order, roughly by their ends. In that order, a node that could
 * start before the one ahead of it has ended is found ready. The counting sort is stable, so the
 * order stays topological. */
static void sort_by_end(jssp_sweeper *sweeper, const double *end) {
    const jssp_node *placed = sweeper->placed;
    const int32_t count = sweeper->graph->count;
    const int32_t last_bucket = count / 2;
    /* The last order was sorted too, so its ends give the range well enough. */
    const double earliest = end[placed[0]];
    const double scale = last_bucket / (fabs(end[placed[count - 1]] - earliest) + 1);
    uint16_t *start = memset(sweeper->bucket_start, 0, (size_t)(last_bucket + 2) * sizeof *start);
    for (int32_t place = 0; place < count; place++) {
        const double scaled = (end[placed[place]] - earliest) * scale;
        const double clipped = scaled > 0 ? scaled : 0;
        sweeper->bucket[place] = (uint16_t)(clipped < last_bucket ? clipped : last_bucket);
        start[sweeper->bucket[place] + 1]++;
    }
    for (int32_t bucket = 1; bucket <= last_bucket; bucket++) {
        start[bucket] = (uint16_t)(start[bucket] + start[bucket - 1]);
    }
    for (int32_t place = 0; place < count; place++) {
        sweeper->graph->order[start[sweeper->bucket[place]]++] = placed[place];
    }
}

static inline __attribute__((always_inline)) void
turn_and_sweep(jssp_sweeper *sweeper, direction to, jssp_interrupt interrupt, jssp_random *random) {
    jssp_node *order = sweeper->graph->order;
    for (int32_t front = 0, back = sweeper->graph->count - 1; front < back; front++, back--) {
        const jssp_node node = order[front];
        order[front] = order[back];
        order[back] = node;
    }
    for (int32_t done = 0; done < JSSP_SWEEPS_EACH_WAY && !jssp_interrupted(interrupt); done++) {
        sweep(sweeper, &to, random);
        sort_by_end(sweeper, to.end);
    }
}

void jssp_sweep_window(jssp_sweeper *sweeper, const jssp_window *window,
                       jssp_sweep_settings settings, jssp_interrupt interrupt,
                       jssp_random *random) {
    jssp_graph *graph = sweeper->graph;
    /* Earlier sweeps may have lengthened the schedule, but not beyond the horizon. */
    jssp_window lengthened = *window;
    lengthened.makespan = graph->instance->horizon;
    jssp_graph_load(graph, &lengthened);
    int64_t work = 1;
    for (int32_t node = 0; node < graph->node_count + graph->border_count; node++) {
        sweeper->before[node] = graph->before.length[node];
        sweeper->after[node] = graph->after.length[node];
        work += graph->duration[node];
    }
    const double mean = (double)work / graph->count;
    const direction forward = {.step = 1,
                               .previous = graph->before.machine,
                               .next = graph->after.machine,
                               .end = sweeper->before,
                               .tail = sweeper->after,
                               .duration = graph->duration,
                               .pending = graph->marked,
                               .temperature = settings.temperature * mean,
                               .smoothing = settings.smoothing * mean,
                               .curvature = 1 / (16 * settings.smoothing * mean)};
    direction backward = forward;
    backward.step = -1;
    backward.previous = forward.next;
    backward.next = forward.previous;
    backward.end = forward.tail;
    backward.tail = forward.end;

    jssp_random stream = *random; /* A local copy can stay in a register. */
    turn_and_sweep(sweeper, backward, interrupt, &stream);
    turn_and_sweep(sweeper, forward, interrupt, &stream);
    *random = stream;
    for (int32_t place = 0; place < graph->count; place++) {
        window->operations[place] = graph->alternative[graph->order[place]];
    }
}

void jssp_sweep_whole(jssp_sweeper *sweeper, int32_t *order, jssp_sweep_settings settings,
                      jssp_interrupt interrupt, jssp_random *random) {
    const jssp_instance *instance = sweeper->graph->instance;
    jssp_window window = {
        .count = instance->operation_count, .heads = sweeper->heads, .tails = sweeper->tails};
    window.operations = order;
    jssp_sweep_window(sweeper, &window, settings, interrupt, random);
}
