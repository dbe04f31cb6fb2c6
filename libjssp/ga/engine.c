/* The engine's lifetime and memory. */
#include "ga/engine.h"

#include "base/error.h"
#include "base/memory.h"
#include "model/schedule.h"

#include <math.h>
#include <string.h>

void *jssp_holding_find(const jssp_holding *list, const jssp_resource *kind) {
    while (list != NULL && list->kind != kind) {
        list = list->next;
    }
    return list != NULL ? list->resource : NULL;
}

void *jssp_holding_obtain(jssp_holding **list, const jssp_resource *kind,
                          const jssp_instance *instance, jssp_error *error) {
    void *resource = jssp_holding_find(*list, kind);
    if (resource != NULL) {
        return resource;
    }
    jssp_holding *holding = JSSP_NEW(jssp_holding, 1);
    if (holding == NULL) {
        (void)JSSP_FAIL_MEMORY(error);
        return NULL;
    }
    resource = kind->create(instance, error);
    if (resource == NULL) {
        free(holding);
        return NULL;
    }
    *holding = (jssp_holding){kind, resource, *list};
    *list = holding;
    return resource;
}

static void destroy_holdings(jssp_holding *list) {
    while (list != NULL) {
        jssp_holding *next = list->next;
        list->kind->destroy(list->resource);
        free(list);
        list = next;
    }
}

void *jssp_ga_attach(jssp_ga *ga, const jssp_resource *kind, jssp_error *error) {
    return jssp_holding_obtain(&ga->attachments, kind, ga->instance, error);
}

jssp_status jssp_ga_allocate(jssp_ga **ga, const jssp_instance *instance, jssp_error *error) {
    jssp_ga *created = JSSP_NEW(jssp_ga, 1);
    *ga = created;
    if (created == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    created->instance = jssp_instance_hold(instance);
    created->seed = 1;
    created->threads = 1;
    created->crossover_rate = 1;
    created->mutation_rate = 1;
    created->target = -INFINITY;
    created->run.seconds = NAN;
    created->last_wanted = INT32_MAX;
    jssp_ga_aim_at(created, JSSP_AIM_MAKESPAN, NULL, NULL);
    return JSSP_OK;
}

static void free_member_arrays(jssp_ga *ga) {
    free(ga->population.members);
    free(ga->spare_members);
    free(ga->recipes);
    free(ga->picks);
    free(ga->picked);
    free(ga->ranking);
}

void jssp_ga_destroy(jssp_ga *ga) {
    if (ga == NULL) {
        return;
    }
    jssp_pool_destroy(ga->pool);
    for (int32_t worker = 0; worker < ga->context_count; worker++) {
        destroy_holdings(ga->contexts[worker].workspaces);
        jssp_decoder_destroy(ga->contexts[worker].decoder);
        free(ga->contexts[worker].scratch);
    }
    free(ga->contexts);
    destroy_holdings(ga->attachments);
    jssp_ga_trim(ga, 0);
    free_member_arrays(ga);
    jssp_ga_drop_warm_starts(ga);
    jssp_chromosome_destroy(ga->best.member.chromosome);
    jssp_schedule_destroy(ga->best.schedule);
    jssp_instance_drop(ga->instance);
    free(ga);
}

static jssp_status add_contexts(jssp_ga *ga, jssp_error *error) {
    jssp_context *contexts = JSSP_NEW(jssp_context, ga->threads);
    if (contexts == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    for (int32_t worker = 0; worker < ga->threads; worker++) {
        if (worker < ga->context_count) {
            contexts[worker] = ga->contexts[worker];
        }
        contexts[worker].ga = ga;
        contexts[worker].worker = worker;
    }
    free(ga->contexts);
    ga->contexts = contexts;
    ga->context_count = ga->threads;
    return JSSP_OK;
}

jssp_status jssp_ga_prepare(jssp_ga *ga, jssp_error *error) {
    if (ga->context_count < ga->threads) {
        JSSP_TRY(add_contexts(ga, error));
    }
    if (ga->pool == NULL && ga->threads > 1) {
        ga->pool = jssp_pool_create(ga->threads); /* Without one, the caller does all the work. */
    }
    if (ga->best.member.chromosome == NULL) {
        JSSP_TRY(jssp_chromosome_create(&ga->best.member.chromosome, ga->instance, error));
    }
    if (ga->best.schedule == NULL) {
        ga->best.schedule = jssp_schedule_allocate(ga->instance);
    }
    if (ga->best.schedule == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    return jssp_context_equip(&ga->contexts[0], error);
}

/* For arrays whose contents need not last. Returns the old one if memory runs out. */
static void *enlarge(void *array, int32_t count, size_t size, bool *ok) {
    void *larger = jssp_allocate_part((size_t)count, size, ok);
    if (larger == NULL) {
        return array;
    }
    free(array);
    return larger;
}

jssp_status jssp_ga_reserve(jssp_ga *ga, int32_t members, jssp_error *error) {
    if (members <= ga->capacity) {
        return JSSP_OK;
    }
    bool ok = true;
    ga->ranking_is_current = false;
    ga->spare_members = enlarge(ga->spare_members, members, sizeof(jssp_member), &ok);
    ga->recipes = enlarge(ga->recipes, members, sizeof(jssp_recipe), &ok);
    ga->picks = enlarge(ga->picks, members, sizeof(int32_t), &ok);
    ga->picked = enlarge(ga->picked, members, sizeof(bool), &ok);
    ga->ranking = enlarge(ga->ranking, members, 2 * sizeof(jssp_keyed), &ok);
    jssp_member *larger = ok ? JSSP_NEW(jssp_member, members) : NULL;
    if (larger == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    if (ga->capacity > 0) {
        memcpy(larger, ga->population.members, (size_t)ga->capacity * sizeof *larger);
    }
    free(ga->population.members);
    ga->population.members = larger;
    ga->capacity = members;
    return JSSP_OK;
}

void jssp_ga_trim(jssp_ga *ga, int32_t members) {
    for (int32_t index = members; index < ga->capacity; index++) {
        jssp_chromosome **chromosome = &ga->population.members[index].chromosome;
        if (*chromosome != NULL) {
            jssp_chromosome_destroy(*chromosome);
            *chromosome = NULL;
        }
    }
}
