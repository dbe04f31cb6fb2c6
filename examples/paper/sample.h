/* The solutions of Figure 3, scored by each metric. */
#ifndef PAPER_SAMPLE_H
#define PAPER_SAMPLE_H

#include "plot.h"

#include <jssp/jssp.h>

enum { METRIC_COUNT = 3, RANDOM_COUNT = 1600, GOOD_COUNT = 400 };

/* x is the score and y the makespan. The random solutions come first, then the good ones. */
typedef struct sample {
    int count;
    point points[METRIC_COUNT][RANDOM_COUNT + GOOD_COUNT];
} sample;

/* The good solutions come evenly from the file, where all must have the makespan `optimum`. With a
 * NULL path they are the best that the solver finds. Free the result with free(). */
sample *take_sample(const jssp_instance *instance, const char *path, int64_t optimum);

/* Pearson's r. */
double correlation(const point *points, int count);

#endif
