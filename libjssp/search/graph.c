/* Creating and loading a graph. */
#include "search/graph.h"

#include "base/memory.h"
#include "base/numbers.h"

static jssp_graph_side allocate_side(int32_t nodes, bool *ok) {
    return (jssp_graph_side){JSSP_NEW_PART(jssp_node, nodes, ok),
                             JSSP_NEW_PART(jssp_node, nodes, ok),
                             JSSP_NEW_PART(int32_t, nodes, ok)};
}

static void free_side(jssp_graph_side side) {
    free(side.job);
    free(side.machine);
    free(side.length);
}

jssp_graph *jssp_graph_create(const jssp_instance *instance, int32_t capacity) {
    jssp_graph *graph = JSSP_NEW(jssp_graph, 1);
    if (graph == NULL) {
        return NULL;
    }
    const int32_t borders =
        jssp_min32(capacity, instance->job_count) + jssp_min32(capacity, instance->machine_count);
    const int32_t nodes = capacity + borders;
    bool ok = true;
    *graph = (jssp_graph){
        .instance = instance,
        .before = allocate_side(nodes, &ok),
        .after = allocate_side(nodes, &ok),
        .duration = JSSP_NEW_PART(int32_t, nodes, &ok),
        .operation = JSSP_NEW_PART(int32_t, capacity, &ok),
        .order = JSSP_NEW_PART(jssp_node, capacity, &ok),
        .place = JSSP_NEW_PART(jssp_node, capacity, &ok),
        .exits = JSSP_NEW_PART(jssp_node, borders, &ok),
        .job_border = JSSP_NEW_PART(jssp_node, instance->job_count, &ok),
        .machine_border = JSSP_NEW_PART(jssp_node, instance->machine_count, &ok),
        .marked = JSSP_NEW_PART(uint8_t, nodes, &ok),
        .deferred = JSSP_NEW_PART(jssp_node, capacity, &ok),
    };
    if (!ok) {
        jssp_graph_destroy(graph);
        return NULL;
    }
    return graph;
}

void jssp_graph_destroy(jssp_graph *graph) {
    if (graph == NULL) {
        return;
    }
    free_side(graph->before);
    free_side(graph->after);
    free(graph->duration);
    free(graph->operation);
    free(graph->order);
    free(graph->place);
    free(graph->exits);
    free(graph->job_border);
    free(graph->machine_border);
    free(graph->marked);
    free(graph->deferred);
    free(graph);
}

/* Jobs or machines: the two kinds of ring are built alike. */
typedef struct ring_kind {
    const int32_t *owner; /* By operation. */
    jssp_node *border;    /* By owner. */
    jssp_node *previous, *next;
    const int64_t *heads, *tails; /* By owner. */
    bool always_exit;
} ring_kind;

/* Returns the next unused node. */
static jssp_node link_rings(jssp_graph *graph, ring_kind kind, jssp_node unused) {
    for (jssp_node node = 0; node < graph->count; node++) {
        const int32_t owner = kind.owner[graph->operation[node]];
        if (kind.border[owner] == 0) {
            const jssp_node border = kind.border[owner] = unused++;
            const int64_t tail = kind.tails[owner];
            kind.previous[border] = border;
            graph->duration[border] = 0;
            graph->before.length[border] = (int32_t)(kind.heads[owner] >> graph->shift);
            graph->after.length[border] = (int32_t)(tail >> graph->shift);
            if (kind.always_exit || tail > 0) {
                graph->exits[graph->exit_count++] = border;
            }
        }
        const jssp_node border = kind.border[owner];
        const jssp_node last = kind.previous[border];
        kind.next[last] = kind.previous[border] = node;
        kind.previous[node] = last;
        kind.next[node] = border;
    }
    for (int32_t node = 0; node < graph->count; node++) {
        kind.border[kind.owner[graph->operation[node]]] = 0;
    }
    return unused;
}

void jssp_graph_load(jssp_graph *graph, const jssp_window *window) {
    const int32_t *operations = window->operations;
    const int32_t count = window->count;
    const jssp_instance *instance = graph->instance;
    graph->count = count;
    graph->shift = 0;
    while (window->makespan >> graph->shift > JSSP_GRAPH_MAX_MAKESPAN / 2) {
        graph->shift++;
    }
    for (jssp_node node = 0; node < count; node++) {
        graph->operation[node] = operations[node];
        graph->duration[node] = (int32_t)(instance->duration[operations[node]] >> graph->shift);
        graph->order[node] = graph->place[node] = node;
    }
    const ring_kind machines = {
        .owner = instance->machine,
        .border = graph->machine_border,
        .previous = graph->before.machine,
        .next = graph->after.machine,
        .heads = window->heads.machine,
        .tails = window->tails.machine,
        .always_exit = true,
    };
    const ring_kind jobs = {
        .owner = instance->job,
        .border = graph->job_border,
        .previous = graph->before.job,
        .next = graph->after.job,
        .heads = window->heads.job,
        .tails = window->tails.job,
    };
    graph->exit_count = 0;
    const jssp_node unused = link_rings(graph, machines, (jssp_node)count);
    graph->machine_exit_count = graph->exit_count;
    link_rings(graph, jobs, unused);
    jssp_graph_measure(graph);
}
