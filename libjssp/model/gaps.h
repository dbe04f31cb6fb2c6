/* The idle times of every machine, for active decoding. Each machine's gaps form a treap in order
 * of time whose nodes know the widest gap below them, so an operation is placed in log time. */
#ifndef JSSP_MODEL_GAPS_H
#define JSSP_MODEL_GAPS_H

#include "model/instance.h"

typedef struct jssp_gaps jssp_gaps;

/* NULL if memory runs out. The instance must outlive the result. */
jssp_gaps *jssp_gaps_create(const jssp_instance *instance);

void jssp_gaps_destroy(jssp_gaps *gaps);

/* Makes every machine idle from its available-from time. */
void jssp_gaps_clear(jssp_gaps *gaps);

/* Books the earliest time from `ready` at which the operation fits, and returns its start. */
int64_t jssp_gaps_book(jssp_gaps *gaps, int32_t operation, int64_t ready);

#endif
