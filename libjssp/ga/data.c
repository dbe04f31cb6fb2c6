/* The data that strategies keep in an engine: one copy for each thread, or one for all. */
#include "base/error.h"
#include "base/memory.h"
#include "ga/engine.h"

static void *find(const jssp_data *list, const jssp_data_type *type) {
    while (list != NULL && list->type != type) {
        list = list->next;
    }
    return list != NULL ? list->value : NULL;
}

/* Returns the list with a new entry in front, or NULL. */
static jssp_data *prepend(jssp_data *list, const jssp_data_type *type,
                          const jssp_instance *instance, jssp_error *error) {
    if (type == NULL || type->create == NULL || type->destroy == NULL) {
        jssp_error_set(error, JSSP_ERROR_ARGUMENT, "the data type or one of its functions is NULL");
        return NULL;
    }
    jssp_data *entry = JSSP_NEW(jssp_data, 1);
    void *value = entry != NULL ? type->create(instance) : NULL;
    if (value == NULL) {
        free(entry);
        jssp_error_set(error, JSSP_ERROR_MEMORY, "out of memory for a strategy's data");
        return NULL;
    }
    *entry = (jssp_data){type, value, list};
    return entry;
}

void jssp_data_destroy(jssp_data *list) {
    while (list != NULL) {
        jssp_data *next = list->next;
        list->type->destroy(list->value);
        free(list);
        list = next;
    }
}

void *jssp_context_workspace(jssp_context *context, const jssp_data_type *type) {
    if (context == NULL) {
        return NULL;
    }
    jssp_data **list = &context->ga->workers[context->worker].workspaces;
    void *value = find(*list, type);
    if (value == NULL) {
        jssp_data *longer = prepend(*list, type, context->ga->instance, &context->error);
        *list = longer != NULL ? longer : *list;
        value = find(*list, type);
    }
    return value;
}

/* Entries never change once they are in the list, so only adding one takes the lock. */
static void *shared_data(jssp_ga *ga, const jssp_data_type *type, jssp_error *error) {
    void *value = find(ga->shared_data, type);
    if (value != NULL) {
        return value;
    }
    pthread_mutex_lock(&ga->lock);
    if (find(ga->shared_data, type) == NULL) {
        jssp_data *longer = prepend(ga->shared_data, type, ga->instance, error);
        ga->shared_data = longer != NULL ? longer : ga->shared_data;
    }
    pthread_mutex_unlock(&ga->lock);
    return find(ga->shared_data, type);
}

void *jssp_context_shared_data(jssp_context *context, const jssp_data_type *type) {
    return context != NULL ? shared_data(context->ga, type, &context->error) : NULL;
}

const void *jssp_ga_shared_data(const jssp_ga *ga, const jssp_data_type *type) {
    return ga != NULL ? find(ga->shared_data, type) : NULL;
}

jssp_status jssp_ga_edit_shared_data(jssp_ga *ga, const jssp_data_type *type, void **data,
                                     jssp_error *error) {
    JSSP_REQUIRE_OUTPUT(error, data);
    JSSP_TRY(jssp_ga_check_idle(ga, "an option's setter", error));
    jssp_error cause = {0};
    *data = shared_data(ga, type, &cause);
    return *data != NULL ? JSSP_OK : JSSP_FAIL(error, cause.status, "%s", cause.message);
}
