/* What each thread keeps for the built-in strategies, made when it is first needed. Each function
 * gives NULL if memory runs out, with the context's error set. */
#ifndef JSSP_STRATEGIES_WORKSPACES_H
#define JSSP_STRATEGIES_WORKSPACES_H

#include "search/anneal/anneal.h"
#include "search/construct/beam.h"
#include "search/construct/dispatch.h"
#include "search/construct/insertion.h"
#include "search/tabu/shorten.h"
#include "search/tabu/window_search.h"

#include <jssp/decoder.h>
#include <jssp/strategy.h>

typedef enum jssp_buffer_use {
    JSSP_BUFFER_GENES,
    JSSP_BUFFER_FITNESS,
    JSSP_BUFFER_OTHER,
    JSSP_BUFFER_TIMES,
    JSSP_BUFFER_COUNT
} jssp_buffer_use;

/* Memory with any contents, valid until the same buffer is asked for again. */
void *jssp_buffer(jssp_context *context, jssp_buffer_use use, size_t count, size_t size);

jssp_decoder *jssp_decoder_of(jssp_context *context); /* Semi-active. */
jssp_sorter *jssp_sorter_of(jssp_context *context);
jssp_dispatcher *jssp_dispatcher_of(jssp_context *context);
jssp_inserter *jssp_inserter_of(jssp_context *context);
jssp_beam *jssp_beam_of(jssp_context *context);
jssp_tabu_search *jssp_tabu_search_of(jssp_context *context);
jssp_sweeper *jssp_sweeper_of(jssp_context *context);
jssp_window_search *jssp_window_search_of(jssp_context *context);
jssp_shortener *jssp_shortener_of(jssp_context *context);
jssp_annealer *jssp_annealer_of(jssp_context *context);

#endif
