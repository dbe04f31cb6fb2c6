#include "strategies/support.h"

#include "base/error.h"
#include "base/memory.h"
#include "model/chromosome.h"

#include <math.h>

typedef struct room {
    void *bytes;
    size_t size;
} room;

static void *create_room(const jssp_instance *instance, jssp_error *error) {
    (void)instance;
    room *created = JSSP_NEW(room, 1);
    if (created == NULL) {
        (void)JSSP_FAIL_MEMORY(error);
    }
    return created;
}

static void destroy_room(void *resource) {
    free(((room *)resource)->bytes);
    free(resource);
}

void *jssp_strategy_room(jssp_context *context, size_t count, size_t size) {
    static const jssp_resource kind = {create_room, destroy_room};
    room *own = jssp_context_workspace(context, &kind);
    if (own == NULL) {
        return NULL;
    }
    if (own->bytes == NULL || count * size > own->size) {
        free(own->bytes);
        own->bytes = jssp_allocate(count, size);
        own->size = count * size;
    }
    if (own->bytes == NULL) {
        (void)JSSP_FAIL_MEMORY(jssp_context_error(context));
    }
    return own->bytes;
}

jssp_status jssp_check_child(jssp_context *context, const jssp_chromosome *child) {
    if (context == NULL) {
        return JSSP_ERROR_ARGUMENT;
    }
    return jssp_chromosome_check_instance(child, jssp_context_instance(context),
                                          jssp_context_error(context));
}

jssp_status jssp_check_family(jssp_context *context, const jssp_chromosome *first,
                              const jssp_chromosome *second, const jssp_chromosome *child) {
    JSSP_TRY(jssp_check_child(context, first));
    JSSP_TRY(jssp_check_child(context, second));
    JSSP_TRY(jssp_check_child(context, child));
    if (child == first || child == second) {
        return JSSP_FAIL(jssp_context_error(context), JSSP_ERROR_ARGUMENT,
                         "the child is the same chromosome as one of its parents");
    }
    return JSSP_OK;
}

jssp_status jssp_check_picking(jssp_context *context, const jssp_population *population,
                               const int32_t *picks, int32_t count, bool distinct) {
    jssp_error *error = jssp_context_error(context);
    JSSP_REQUIRE(error, context);
    JSSP_REQUIRE(error, population);
    JSSP_REQUIRE(error, picks);
    if (count < 0 || population->size == 0 || (distinct && count > population->size)) {
        return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "cannot pick %d of %d members", count,
                         population->size);
    }
    for (int32_t index = 0; index < population->size; index++) {
        if (isnan(population->members[index].fitness)) {
            return JSSP_FAIL(error, JSSP_ERROR_STATE, "member %d has no fitness yet", index);
        }
    }
    return JSSP_OK;
}
