/* Semi-active makespans of four chromosomes at once. Their steps do not depend on each other, so
 * the processor overlaps them, and packed state makes each step shorter than the general one. */
#ifndef JSSP_MODEL_LANES_H
#define JSSP_MODEL_LANES_H

#include "model/chromosome.h"

enum { JSSP_LANES = 4 };

typedef struct jssp_lanes jssp_lanes;

/* Whether the instance's numbers fit the packed state. */
bool jssp_lanes_fit(const jssp_instance *instance);

/* For an instance that fits and outlives the result. NULL on failure. Release it with free(). */
jssp_lanes *jssp_lanes_create(const jssp_instance *instance);

void jssp_lanes_decode(jssp_lanes *lanes, jssp_chromosome *const chromosomes[JSSP_LANES],
                       int64_t makespans[JSSP_LANES]);

#endif
