#include "search/pace.h"

#include "search/graph.h"

#include <math.h>

enum {
    LEAST_DEPTH = 10, /* Operations in a window for each machine or job that can be busy at once. */
    FIRST_ITERATIONS = 256,
    MOST_ITERATIONS = 1 << 16,
    WHOLE_ORDER_FACTOR = 4, /* About the work of a sweep, whose windows overlap by half. */
};

static void try_all_again(jssp_pace *pace) {
    for (int32_t width = 0; width < pace->width_count; width++) {
        pace->gains[width] = INFINITY;
    }
}

void jssp_pace_init(jssp_pace *pace, const jssp_instance *instance) {
    const int32_t count = instance->operation_count;
    const int32_t busy = jssp_min32(instance->job_count, instance->machine_count);
    *pace = (jssp_pace){.iterations = FIRST_ITERATIONS};
    for (int32_t halvings = JSSP_PACE_MAX_WIDTHS - 1; halvings >= 0; halvings--) {
        const int32_t window = JSSP_GRAPH_MAX_OPERATIONS >> halvings;
        const bool wide_enough = window / LEAST_DEPTH >= busy;
        if (halvings == 0 || (wide_enough && window < count * 0.6)) {
            pace->windows[pace->width_count++] = window >= count ? 0 : window;
        }
    }
    try_all_again(pace);
}

jssp_effort jssp_pace_effort(const jssp_pace *pace) {
    const int32_t window = pace->windows[pace->current];
    return (jssp_effort){window, pace->iterations * (window == 0 ? WHOLE_ORDER_FACTOR : 1)};
}

void jssp_pace_record(jssp_pace *pace, double gain) {
    double *gains = pace->gains;
    gains[pace->current] = isinf(gains[pace->current]) ? gain : (gains[pace->current] + gain) / 2;
    pace->fruitless_rounds = gain > 0 ? 0 : pace->fruitless_rounds + 1;
    if (pace->fruitless_rounds == 2) {
        pace->fruitless_rounds = 0;
        pace->iterations = jssp_min64(pace->iterations * 2, MOST_ITERATIONS);
        try_all_again(pace);
    }
    pace->current = 0;
    for (int32_t width = 1; width < pace->width_count; width++) {
        pace->current = gains[width] > gains[pace->current] ? width : pace->current;
    }
}
