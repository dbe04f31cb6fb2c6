#include "strategies/workspaces.h"

#include "base/error.h"
#include "base/memory.h"

typedef struct buffer {
    void *bytes;
    size_t size;
} buffer;

static void *create_buffers(const jssp_instance *instance) {
    (void)instance;
    return JSSP_NEW(buffer, JSSP_BUFFER_COUNT);
}

static void destroy_buffers(void *buffers) {
    for (int use = 0; use < JSSP_BUFFER_COUNT; use++) {
        free(((buffer *)buffers)[use].bytes);
    }
    free(buffers);
}

void *jssp_buffer(jssp_context *context, jssp_buffer_use use, size_t count, size_t size) {
    static const jssp_data_type type = {create_buffers, destroy_buffers};
    buffer *buffers = jssp_context_workspace(context, &type);
    if (buffers == NULL) {
        return NULL;
    }
    buffer *own = &buffers[use];
    if (own->bytes == NULL || count * size > own->size) {
        free(own->bytes);
        *own = (buffer){jssp_allocate(count, size), count * size};
    }
    if (own->bytes == NULL) {
        (void)JSSP_FAIL_MEMORY(jssp_context_error(context));
    }
    return own->bytes;
}

static void *create_decoder(const jssp_instance *instance) {
    jssp_decoder *decoder = NULL;
    (void)jssp_decoder_create(&decoder, instance, JSSP_DECODING_SEMI_ACTIVE, NULL);
    return decoder;
}

static void destroy_decoder(void *decoder) {
    jssp_decoder_destroy(decoder);
}

jssp_decoder *jssp_decoder_of(jssp_context *context) {
    static const jssp_data_type type = {create_decoder, destroy_decoder};
    return jssp_context_workspace(context, &type);
}

/* Defines jssp_NAME_of() for a type that has jssp_NAME_create() and jssp_NAME_destroy(). */
#define DEFINE_WORKSPACE(name)                                              \
    static void *create_##name(const jssp_instance *instance) {             \
        return jssp_##name##_create(instance);                              \
    }                                                                       \
    static void destroy_##name(void *workspace) {                           \
        jssp_##name##_destroy(workspace);                                   \
    }                                                                       \
    jssp_##name *jssp_##name##_of(jssp_context *context) {                  \
        static const jssp_data_type type = {create_##name, destroy_##name}; \
        return jssp_context_workspace(context, &type);                      \
    }

DEFINE_WORKSPACE(sorter)
DEFINE_WORKSPACE(dispatcher)
DEFINE_WORKSPACE(inserter)
DEFINE_WORKSPACE(beam)
DEFINE_WORKSPACE(tabu_search)
DEFINE_WORKSPACE(sweeper)
DEFINE_WORKSPACE(window_search)
DEFINE_WORKSPACE(shortener)
DEFINE_WORKSPACE(annealer)
