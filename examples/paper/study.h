/* The parts of the study. Each writes its files to the output folder. */
#ifndef PAPER_STUDY_H
#define PAPER_STUDY_H

#include "methods.h"
#include "shops.h"

typedef struct study {
    const char *output;
    const char *optimal_folder; /* May be NULL. */
    int runs;
    int first_shop; /* 0, or ABZ_COUNT without the abz files. */
    jssp_instance *instances[SHOP_COUNT];
    tally results[SHOP_COUNT][METHOD_COUNT];
} study;

void make_figure3(const study *s);

/* Fills in the results, which Figure 4 draws. */
void make_table3(study *s);
void make_figure4(const study *s);

void make_figure5(const study *s);

#endif
