/* The paper's four genetic algorithms, and two controls that it lacks. */
#ifndef PAPER_METHODS_H
#define PAPER_METHODS_H

#include <jssp/jssp.h>

typedef enum method {
    BASIC,
    MIO_FITNESS,
    MIO_CROSSOVER,
    MIO_REPLACEMENT,
    MIO_START, /* The basic GA from random MIO solutions. */
    MIO_ALONE  /* The simplest MIO solution, with no search. */
} method;

enum { GA_COUNT = MIO_ALONE, METHOD_COUNT = MIO_ALONE + 1, GENERATIONS = 100 };

typedef struct method_label {
    const char *key, *title, *colour;
} method_label;

extern const method_label method_labels[METHOD_COUNT];

/* An engine for any method but MIO_ALONE. Runs count from 0, and the number gives the seed. */
jssp_ga *create_engine(const jssp_instance *instance, method which, int run);

/* The best makespans of some runs, and the processor time that they took. */
typedef struct tally {
    int runs;
    double sum, sum_of_squares, best, worst, seconds;
} tally;

/* Makes one more run. */
void add_run(tally *total, const jssp_instance *instance, method which);

double mean_of(const tally *total);

/* The sample standard deviation; 0 for one run. */
double deviation_of(const tally *total);

/* By how many percent `makespan` is shorter than `basic`. */
double improvement(double makespan, double basic);

#endif
