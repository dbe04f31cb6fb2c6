#include "search/sweep.h"

#include "base/memory.h"

jssp_sweep *jssp_sweep_create(const jssp_instance *instance) {
    jssp_sweep *sweep = JSSP_NEW(jssp_sweep, 1);
    if (sweep == NULL) {
        return NULL;
    }
    bool ok = true;
    sweep->instance = instance;
    for (int32_t index = 0; index <= JSSP_SWEEP_MAX_LANES; index++) {
        sweep->stretches[index].heads = jssp_frontier_allocate(instance, &ok);
        sweep->stretches[index].tails = jssp_frontier_allocate(instance, &ok);
    }
    sweep->job_tail = JSSP_NEW_PART(int64_t, instance->operation_count, &ok);
    sweep->machine_tail = JSSP_NEW_PART(int64_t, instance->operation_count, &ok);
    if (!ok) {
        jssp_sweep_destroy(sweep);
        return NULL;
    }
    return sweep;
}

void jssp_sweep_destroy(jssp_sweep *sweep) {
    if (sweep == NULL) {
        return;
    }
    for (int32_t index = 0; index <= JSSP_SWEEP_MAX_LANES; index++) {
        jssp_frontier_free(sweep->stretches[index].heads);
        jssp_frontier_free(sweep->stretches[index].tails);
    }
    free(sweep->job_tail);
    free(sweep->machine_tail);
    free(sweep);
}

static void place_cuts(jssp_sweep *sweep, jssp_random *random) {
    const int32_t count = sweep->instance->operation_count;
    sweep->lane_count = 2;
    while (sweep->lane_count < JSSP_SWEEP_MAX_LANES &&
           count / sweep->window >= 8 * sweep->lane_count) {
        sweep->lane_count *= 2;
    }
    const int32_t share = count / sweep->lane_count;
    int32_t cut = jssp_random_below(random, share + 1);
    for (int32_t index = 0; index < sweep->lane_count; index++, cut += share) {
        sweep->stretches[index].end = sweep->stretches[index + 1].begin = cut;
    }
    sweep->stretches[sweep->lane_count].end = count;
}

/* Gives each stretch the heads at its beginning and the tails at its end. False if interrupted. */
static bool measure_cuts(jssp_sweep *sweep, jssp_interrupt interrupt) {
    const jssp_instance *instance = sweep->instance;
    jssp_stretch *stretches = sweep->stretches;
    jssp_frontier_open(stretches[0].heads, instance);
    for (int32_t index = 1; index <= sweep->lane_count; index++) {
        const jssp_stretch *passed = &stretches[index - 1];
        jssp_frontier_copy(stretches[index].heads, passed->heads, instance);
        for (int32_t place = passed->begin; place < passed->end; place++) {
            if (jssp_interrupted_at(interrupt, place)) {
                return false;
            }
            jssp_frontier_fetch_ahead(instance, sweep->order, place, passed->end - 1);
            jssp_frontier_pass(stretches[index].heads, instance, sweep->order[place]);
        }
    }
    jssp_frontier_clear(stretches[sweep->lane_count].tails, instance);
    for (int32_t index = sweep->lane_count - 1; index >= 0; index--) {
        const jssp_stretch *passed = &stretches[index + 1];
        jssp_frontier_copy(stretches[index].tails, passed->tails, instance);
        for (int32_t place = passed->end - 1; place >= passed->begin; place--) {
            if (jssp_interrupted_at(interrupt, place)) {
                return false;
            }
            jssp_frontier_fetch_ahead(instance, sweep->order, place, passed->begin);
            jssp_frontier_pass(stretches[index].tails, instance, sweep->order[place]);
        }
    }
    return true;
}

static void split_slack(jssp_sweep *sweep) {
    const int64_t makespan = sweep->makespan;
    const int32_t entries = sweep->instance->job_count + sweep->instance->machine_count;
    for (int32_t cut = 0; cut < sweep->lane_count; cut++) {
        int64_t *tails = sweep->stretches[cut].tails.job;
        int64_t *heads = sweep->stretches[cut + 1].heads.job;
        for (int32_t entry = 0; entry < entries; entry++) {
            heads[entry] += (makespan - heads[entry] - tails[entry]) / 2;
            tails[entry] = makespan - heads[entry];
        }
    }
}

void jssp_sweep_begin(jssp_sweep *sweep, jssp_sorter *sorter, int32_t *order, int32_t widest,
                      jssp_interrupt interrupt, jssp_random *random) {
    sweep->lane_count = 0;
    sweep->makespan =
        jssp_order_centers(sweep->instance, order, sorter->room, interrupt, sorter->times);
    if (sweep->makespan < 0 || !jssp_sorter_sort(sorter, interrupt, order)) {
        return;
    }
    sweep->order = order;
    sweep->window = widest - jssp_random_below(random, widest / 2 + 1);
    sweep->seed = jssp_random_bits(random);
    place_cuts(sweep, random);
    if (measure_cuts(sweep, interrupt)) {
        split_slack(sweep);
    } else {
        sweep->lane_count = 0;
    }
}

/* Walks the tails back to the stretch's beginning, noting what it takes to undo each step. */
static void rewind_tails(jssp_sweep *sweep, const jssp_stretch *stretch) {
    const jssp_instance *instance = sweep->instance;
    for (int32_t place = stretch->end - 1; place >= stretch->begin; place--) {
        jssp_frontier_fetch_ahead(instance, sweep->order, place, stretch->begin);
        const int32_t operation = sweep->order[place];
        sweep->job_tail[place] = stretch->tails.job[instance->job[operation]];
        sweep->machine_tail[place] = stretch->tails.machine[instance->machine[operation]];
        jssp_frontier_pass(stretch->tails, instance, operation);
    }
}

static void advance_tails(const jssp_sweep *sweep, const jssp_stretch *stretch, int32_t from,
                          int32_t to) {
    for (int32_t place = from; place < to; place++) {
        const int32_t operation = sweep->order[place];
        stretch->tails.job[sweep->instance->job[operation]] = sweep->job_tail[place];
        stretch->tails.machine[sweep->instance->machine[operation]] = sweep->machine_tail[place];
    }
}

static void sweep_stretch(jssp_sweep *sweep, int32_t index, jssp_walk *walk,
                          const jssp_walk_limits *limits) {
    const jssp_stretch *stretch = &sweep->stretches[index];
    jssp_random random = jssp_random_stream(sweep->seed, (uint64_t)index, 0);
    jssp_walk_limits window_limits = {.interrupt = limits->interrupt};
    if (jssp_interrupted(limits->interrupt)) {
        return;
    }
    rewind_tails(sweep, stretch);
    int32_t begin = stretch->begin;
    int32_t end = begin;
    while (end < stretch->end && !jssp_interrupted(limits->interrupt)) {
        const int32_t new_end = jssp_min32(begin + sweep->window, stretch->end);
        advance_tails(sweep, stretch, end, new_end);
        window_limits.iterations = 1 + limits->iterations * (new_end - begin) / sweep->window;
        end = new_end;
        const jssp_window window = {sweep->order + begin, end - begin, stretch->heads,
                                    stretch->tails, sweep->makespan};
        jssp_walk_window(walk, &window, &window_limits, &random);
        for (const int32_t middle = (begin + end + 1) / 2; begin < middle; begin++) {
            jssp_frontier_pass(stretch->heads, sweep->instance, sweep->order[begin]);
        }
    }
}

void jssp_sweep_lane(jssp_sweep *sweep, int32_t lane, jssp_walk *walk,
                     const jssp_walk_limits *limits) {
    sweep_stretch(sweep, lane, walk, limits);
    if (lane == 0) {
        sweep_stretch(sweep, sweep->lane_count, walk, limits);
    }
}
