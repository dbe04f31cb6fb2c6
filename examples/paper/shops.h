/* The paper's ten instances, and what it reports for them. */
#ifndef PAPER_SHOPS_H
#define PAPER_SHOPS_H

#include <jssp/jssp.h>

enum { ABZ_COUNT = 5, SHOP_COUNT = 10, PAPER_METHODS = 4 };

typedef struct shop {
    const char *name;
    int32_t jobs, machines;
    /* From the paper's Table 3, by method. The time is in percent of the basic GA's. */
    double paper_makespan[PAPER_METHODS], paper_time[PAPER_METHODS];
} shop;

/* abz5 to abz9, then the generated sizes. */
extern const shop shops[SHOP_COUNT];

/* Reads shops[index] from the folder if it is one of abz, and generates it otherwise. */
jssp_instance *load_shop(int index, const char *abz_folder);

/* A random instance with the paper's durations. */
jssp_instance *generate_shop(int32_t jobs, int32_t machines, uint64_t seed);

#endif
