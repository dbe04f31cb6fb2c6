/* The inside of members and populations. */
#ifndef JSSP_GA_POPULATION_H
#define JSSP_GA_POPULATION_H

#include <jssp/strategy.h>

struct jssp_member {
    jssp_chromosome *chromosome;
    int64_t makespan;
    double objective, fitness;
    int64_t id;
};

struct jssp_population {
    jssp_member *members;
    int32_t size;
};

/* By objective; among equals, the schedule that ends sooner. */
static inline bool jssp_member_is_better(const jssp_member *a, const jssp_member *b) {
    return a->objective != b->objective ? a->objective < b->objective : a->makespan < b->makespan;
}

#endif
