/* Selection and survival that keep members apart, after Constantino and Segura (2022). */
#include "base/error.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "model/chromosome.h"
#include "strategies/memetic.h"
#include "strategies/support.h"

#include <jssp/memetic.h>
#include <math.h>
#include <string.h>

enum { NOBODY = -1 };

static int32_t draw_other_than(jssp_context *context, const jssp_population *population,
                               int32_t excluded) {
    const bool excludes = excluded != NOBODY;
    const int32_t drawn = jssp_context_random_below(context, population->size - excludes);
    return drawn + (excludes && drawn >= excluded);
}

jssp_status jssp_select_pairs(jssp_context *context, const jssp_population *population,
                              int32_t *parents, int32_t count, void *user) {
    JSSP_TRY(jssp_check_picking(context, population, parents, count, false));
    if (population->size == 1 || jssp_tactics_of(context).lone) {
        int32_t fittest = 0;
        JSSP_TRY(jssp_survive_elitist(context, population, &fittest, 1, user));
        for (int32_t i = 0; i < count; i++) {
            parents[i] = fittest;
        }
        return JSSP_OK;
    }
    for (int32_t i = 0; i < count; i++) {
        const int32_t partner = i % 2 == 1 ? parents[i - 1] : NOBODY;
        const int32_t one = draw_other_than(context, population, partner);
        const int32_t rival = draw_other_than(context, population, partner);
        parents[i] =
            population->members[rival].fitness < population->members[one].fitness ? rival : one;
    }
    return JSSP_OK;
}

/* The distance asked of survivors as a run begins and ends, in first-generation spacings. */
static const double first_share = 0.7;
static const double last_share = 0.005;

/* Each candidate as the turn that each operation has on its machine. */
typedef struct field {
    const jssp_instance *instance;
    const jssp_member *members;
    int32_t size;
    int64_t *nearest; /* Each candidate's distance from the survivors so far; -1 if it is one. */
    int32_t *turns;
} field;

static void find_turns(const jssp_chromosome *chromosome, int32_t *room, int32_t *turns) {
    const jssp_instance *instance = chromosome->instance;
    int32_t *operations = room;
    int32_t *next = room + chromosome->length;
    jssp_chromosome_operations(chromosome, next, operations);
    memset(next, 0, (size_t)instance->machine_count * sizeof *next);
    for (int32_t place = 0; place < chromosome->length; place++) {
        turns[operations[place]] = next[instance->machine[operations[place]]]++;
    }
}

static bool survey(field *all, jssp_context *context, const jssp_population *candidates) {
    const jssp_instance *instance = jssp_context_instance(context);
    const size_t size = (size_t)candidates->size;
    const size_t length = (size_t)instance->operation_count;
    const size_t words = 2 * size + (size + 1) * length +
                         (size_t)jssp_max32(instance->job_count, instance->machine_count);
    int64_t *room = jssp_strategy_room(context, words, sizeof(int32_t));
    if (room == NULL) {
        return false;
    }
    *all = (field){instance, candidates->members, candidates->size, room, (int32_t *)(room + size)};
    for (size_t index = 0; index < size; index++) {
        all->nearest[index] = INT64_MAX;
        find_turns(all->members[index].chromosome, all->turns + size * length,
                   all->turns + index * length);
    }
    return true;
}

static int64_t distance(const field *all, int32_t first, int32_t second) {
    const size_t length = (size_t)all->instance->operation_count;
    const int32_t *a = all->turns + (size_t)first * length;
    const int32_t *b = all->turns + (size_t)second * length;
    int64_t sum = 0;
    for (size_t operation = 0; operation < length; operation++) {
        sum += abs(a[operation] - b[operation]);
    }
    return sum;
}

/* The mean distance of the first `count` candidates from their nearest neighbours among them. */
static double spacing(const field *all, int32_t count, jssp_context *context) {
    double sum = 0;
    for (int32_t index = 0; index < count; index++) {
        if (jssp_context_should_stop(context)) {
            return 0;
        }
        int64_t nearest = INT64_MAX;
        for (int32_t other = 0; other < count; other++) {
            nearest = other != index ? jssp_min64(nearest, distance(all, index, other)) : nearest;
        }
        sum += (double)nearest;
    }
    return sum / count;
}

/* The fittest of those far enough from the survivors, or else the farthest. Children win ties. */
static int32_t next_survivor(const field *all, int64_t least_distance) {
    int32_t fittest = -1;
    int32_t farthest = 0;
    for (int32_t index = 0; index < all->size; index++) {
        if (all->nearest[index] >= least_distance &&
            (fittest < 0 || all->members[index].fitness <= all->members[fittest].fitness)) {
            fittest = index;
        }
        farthest = all->nearest[index] > all->nearest[farthest] ? index : farthest;
    }
    return fittest >= 0 ? fittest : farthest;
}

static void *create_yardstick(const jssp_instance *instance, jssp_error *error) {
    (void)instance;
    double *first_spacing = JSSP_NEW(double, 1);
    if (first_spacing == NULL) {
        (void)JSSP_FAIL_MEMORY(error);
    }
    return first_spacing;
}

jssp_status jssp_survive_diverse(jssp_context *context, const jssp_population *candidates,
                                 int32_t *survivors, int32_t count, void *user) {
    static const jssp_resource yardstick = {create_yardstick, free};
    JSSP_TRY(jssp_check_picking(context, candidates, survivors, count, true));
    if (count <= 1 || count == candidates->size) {
        return jssp_survive_elitist(context, candidates, survivors, count, user);
    }
    field all;
    double *first_spacing = jssp_context_workspace(context, &yardstick);
    if (first_spacing == NULL || !survey(&all, context, candidates)) {
        return JSSP_ERROR_MEMORY;
    }
    if (*first_spacing == 0) {
        *first_spacing = spacing(&all, count, context);
    }
    const double share = fmax(last_share, first_share * (1 - jssp_tactics_of(context).phase));
    const int64_t least_distance = 1 + (int64_t)(share * *first_spacing);
    for (int32_t place = 0; place < count; place++) {
        const int32_t survivor = survivors[place] = next_survivor(&all, least_distance);
        const bool hurried = jssp_context_should_stop(context);
        all.nearest[survivor] = -1;
        for (int32_t index = 0; index < all.size && !hurried; index++) {
            if (all.nearest[index] >= 0) {
                all.nearest[index] =
                    jssp_min64(all.nearest[index], distance(&all, index, survivor));
            }
        }
    }
    return JSSP_OK;
}
