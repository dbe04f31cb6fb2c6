/* What a strategy can ask of the engine. */
#include "base/error.h"
#include "base/memory.h"
#include "ga/engine.h"
#include "model/chromosome.h"

#include <inttypes.h>

jssp_status jssp_context_equip(jssp_context *context, jssp_error *error) {
    const jssp_ga *ga = context->ga;
    if (context->scratch == NULL) {
        context->scratch = JSSP_NEW(int32_t, ga->instance->operation_count);
    }
    if (context->scratch == NULL) {
        return JSSP_FAIL_MEMORY(error);
    }
    if (context->decoder == NULL) {
        return jssp_decoder_create(&context->decoder, ga->instance, ga->decoding, error);
    }
    return JSSP_OK;
}

void *jssp_context_begin(jssp_context *context, jssp_slot slot, int32_t index,
                         int64_t call_number) {
    const jssp_ga *ga = context->ga;
    context->slot = slot;
    context->index = index;
    context->call_number = call_number;
    /* A member and a child can share an index in a generation, but never a call number. */
    context->random = jssp_random_stream(ga->seed, (uint64_t)ga->generation,
                                         (uint64_t)call_number * JSSP_SLOT_COUNT + slot);
    context->error.status = JSSP_OK;
    return ga->slots.user[slot];
}

jssp_status jssp_context_end(jssp_context *context, jssp_status status) {
    static const char *const names[JSSP_SLOT_COUNT] = {
        "initialization", "selection", "crossover", "mutation",
        "improvement",    "fitness",   "survival",  "observer",
    };
    if (status == JSSP_OK) {
        return JSSP_OK;
    }
    if (context->error.status != status) {
        jssp_error_set(&context->error, status, "%s", jssp_status_text(status));
    }
    context->error.message[JSSP_MESSAGE_SIZE - 1] = '\0';
    jssp_error_prefix(&context->error, "%s in generation %" PRId64 ": ", names[context->slot],
                      context->ga->generation);
    return status;
}

const jssp_instance *jssp_context_instance(const jssp_context *context) {
    return context != NULL ? context->ga->instance : NULL;
}

const jssp_population *jssp_context_population(const jssp_context *context) {
    return context != NULL ? &context->ga->population : NULL;
}

int64_t jssp_context_generation(const jssp_context *context) {
    return context != NULL ? context->ga->generation : -1;
}

double jssp_context_progress(const jssp_context *context) {
    return context != NULL ? context->ga->run.progress : -1;
}

double jssp_context_seconds_left(const jssp_context *context) {
    return context != NULL ? jssp_ga_seconds_left(context->ga) : -1;
}

int64_t jssp_context_call_number(const jssp_context *context) {
    return context != NULL ? context->call_number : -1;
}

int32_t jssp_context_worker(const jssp_context *context) {
    return context != NULL ? context->worker : -1;
}

uint64_t jssp_context_random_bits(jssp_context *context) {
    return context != NULL ? jssp_random_bits(&context->random) : UINT64_MAX;
}

int32_t jssp_context_random_below(jssp_context *context, int32_t bound) {
    return context != NULL && bound > 0 ? jssp_random_below(&context->random, bound) : -1;
}

double jssp_context_random_unit(jssp_context *context) {
    return context != NULL ? jssp_random_unit(&context->random) : -1;
}

int32_t *jssp_context_scratch(jssp_context *context) {
    return context != NULL ? context->scratch : NULL;
}

jssp_status jssp_context_evaluate(jssp_context *context, const jssp_chromosome *chromosome,
                                  double *objective) {
    jssp_error *error = jssp_context_error(context);
    JSSP_REQUIRE(error, context);
    JSSP_REQUIRE(error, objective);
    JSSP_TRY(jssp_chromosome_check_instance(chromosome, context->ga->instance, error));
    jssp_member result = {0};
    JSSP_TRY(jssp_ga_evaluate(context, chromosome, &result, error));
    *objective = result.objective;
    return JSSP_OK;
}

bool jssp_context_should_stop(jssp_context *context) {
    return context != NULL && jssp_task_should_stop(context);
}

jssp_error *jssp_context_error(jssp_context *context) {
    return context != NULL ? &context->error : NULL;
}

jssp_status jssp_context_fail(jssp_context *context, const char *message) {
    return JSSP_FAIL(jssp_context_error(context), JSSP_ERROR_CALLBACK, "%s",
                     message != NULL ? message : jssp_status_text(JSSP_ERROR_CALLBACK));
}

jssp_random *jssp_context_random(jssp_context *context) {
    return &context->random;
}

uint64_t jssp_context_seed(const jssp_context *context) {
    return context->ga->seed;
}

const jssp_aim *jssp_context_aim(const jssp_context *context) {
    return &context->ga->aim;
}

void *jssp_context_workspace(jssp_context *context, const jssp_resource *kind) {
    return jssp_task_workspace(context, context->worker, kind, &context->error);
}

void *jssp_context_attachment(const jssp_context *context, const jssp_resource *kind) {
    return jssp_holding_find(context->ga->attachments, kind);
}

int32_t jssp_context_parallel_width(const jssp_context *context) {
    const jssp_ga *ga = context->ga;
    return ga->pool == NULL || ga->pool_is_busy ? 1 : ga->threads;
}

void jssp_context_parallel_for(jssp_context *context, int32_t count, jssp_task_fn task,
                               void *user) {
    if (jssp_context_parallel_width(context) > 1) {
        context->ga->pool_is_busy = true;
        jssp_pool_run(context->ga->pool, count, task, user);
        context->ga->pool_is_busy = false;
        return;
    }
    for (int32_t index = 0; index < count; index++) {
        task(index, context->worker, user);
    }
}

bool jssp_task_should_stop(const jssp_context *context) {
    return context->index > context->ga->last_wanted || jssp_ga_is_interrupted(context->ga);
}

void *jssp_task_workspace(const jssp_context *context, int32_t worker, const jssp_resource *kind,
                          jssp_error *error) {
    const jssp_ga *ga = context->ga;
    return jssp_holding_obtain(&ga->contexts[worker].workspaces, kind, ga->instance, error);
}
