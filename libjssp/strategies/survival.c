#include "base/error.h"
#include "base/numbers.h"
#include "base/sort.h"
#include "strategies/wheel.h"

/* Writes the indices of the `count` fittest of members[first..end). Later members win ties. */
static jssp_status pick_fittest(jssp_context *context, const jssp_member *members, int32_t first,
                                int32_t end, int32_t *picks, int32_t count) {
    if (count == 1) {
        picks[0] = first;
        for (int32_t index = first + 1; index < end; index++) {
            picks[0] = members[index].fitness <= members[picks[0]].fitness ? index : picks[0];
        }
        return JSSP_OK;
    }
    const int32_t size = end - first;
    jssp_keyed *order = jssp_strategy_room(context, 2 * (size_t)size, sizeof *order);
    if (order == NULL) {
        return JSSP_ERROR_MEMORY;
    }
    for (int32_t i = 0; i < size; i++) {
        order[i] = (jssp_keyed){jssp_order_key(members[end - 1 - i].fitness), end - 1 - i};
    }
    jssp_sort_keyed(order, order + size, (size_t)size);
    for (int32_t i = 0; i < count; i++) {
        picks[i] = order[i].item;
    }
    return JSSP_OK;
}

jssp_status jssp_survive_roulette(jssp_context *context, const jssp_population *candidates,
                                  int32_t *survivors, int32_t count, void *user) {
    (void)user;
    jssp_wheel wheel;
    JSSP_TRY(jssp_check_picking(context, candidates, survivors, count, true));
    const int32_t elite = jssp_min32(jssp_options_of(context)->elite_count, count);
    JSSP_TRY(pick_fittest(context, candidates->members, 0, candidates->size, survivors, elite));
    JSSP_TRY(jssp_wheel_build(&wheel, context, candidates));
    jssp_random *random = jssp_context_random(context);
    for (int32_t place = 0; place < count; place++) {
        if (place >= elite) {
            survivors[place] = jssp_wheel_spin(&wheel, random);
        }
        jssp_wheel_remove(&wheel, survivors[place]);
    }
    return JSSP_OK;
}

jssp_status jssp_survive_elitist(jssp_context *context, const jssp_population *candidates,
                                 int32_t *survivors, int32_t count, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_picking(context, candidates, survivors, count, true));
    return pick_fittest(context, candidates->members, 0, candidates->size, survivors, count);
}

jssp_status jssp_survive_generational(jssp_context *context, const jssp_population *candidates,
                                      int32_t *survivors, int32_t count, void *user) {
    (void)user;
    JSSP_TRY(jssp_check_picking(context, candidates, survivors, count, true));
    const jssp_member *members = candidates->members;
    const int32_t parents = jssp_min32(jssp_context_population(context)->size, candidates->size);
    const int32_t young = jssp_min32(count, candidates->size - parents);
    JSSP_TRY(pick_fittest(context, members, parents, candidates->size, survivors, young));
    return pick_fittest(context, members, 0, parents, survivors + young, count - young);
}
