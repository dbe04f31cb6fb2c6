/* Table 3: each method's mean makespan and time, beside the paper's. */
#include "program.h"
#include "study.h"

static void run_methods(study *s, int index) {
    put(stderr, "Table 3: %s, instance %d of %d\n", shops[index].name, index - s->first_shop + 1,
        SHOP_COUNT - s->first_shop);
    /* The methods take turns, so that a change in the machine's load slows them alike. */
    for (int run = 0; run < s->runs; run++) {
        for (int which = 0; which < METHOD_COUNT; which++) {
            add_run(&s->results[index][which], s->instances[index], (method)which);
        }
    }
}

static void write_row(FILE *csv, const study *s, int index, int which) {
    const shop *paper = &shops[index];
    const tally *own = &s->results[index][which], *basic = &s->results[index][BASIC];
    put(csv, "%s,%d,%d,%s,%d,%.1f,%.1f,%.0f,%.0f,%.6f,%.1f,%.2f,", paper->name, paper->jobs,
        paper->machines, method_labels[which].key, own->runs, mean_of(own), deviation_of(own),
        own->best, own->worst, own->seconds / own->runs, 100 * own->seconds / basic->seconds,
        improvement(mean_of(own), mean_of(basic)));
    if (which >= PAPER_METHODS) {
        put(csv, ",,,\n");
        return;
    }
    const double published = paper->paper_makespan[which];
    put(csv, "%.1f,%.2f,%.2f,", published, paper->paper_time[which],
        improvement(published, paper->paper_makespan[BASIC]));
    /* The generated instances are other draws than the paper's, so only ratios compare there. */
    if (index < ABZ_COUNT) {
        put(csv, "%.2f", -improvement(mean_of(own), published));
    }
    put(csv, "\n");
}

static void write_csv(const study *s) {
    FILE *csv = open_output(s->output, "table3.csv");
    put(csv, "instance,jobs,machines,method,runs,mean,deviation,best,worst,seconds,time_percent,"
             "improvement_percent,paper_mean,paper_time_percent,paper_improvement_percent,"
             "above_paper_percent\n");
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        for (int which = 0; which < METHOD_COUNT; which++) {
            write_row(csv, s, index, which);
        }
    }
    close_output(csv);
}

static void print_makespans(const study *s) {
    put(stdout,
        "Table 3: mean makespan +- standard deviation (the paper's mean), and two controls\n%-7s",
        "");
    for (int which = 0; which < METHOD_COUNT; which++) {
        put(stdout, "%*s", which < PAPER_METHODS ? 21 : 11, method_labels[which].key);
    }
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        const tally *row = s->results[index];
        put(stdout, "\n%-7s", shops[index].name);
        for (int which = 0; which < PAPER_METHODS; which++) {
            put(stdout, "%9.0f +-%2.0f (%4.0f)", mean_of(&row[which]), deviation_of(&row[which]),
                shops[index].paper_makespan[which]);
        }
        put(stdout, "%6.0f +-%2.0f%11.0f", mean_of(&row[MIO_START]), deviation_of(&row[MIO_START]),
            mean_of(&row[MIO_ALONE]));
    }
    put(stdout, "\n\n");
}

static void print_times(const study *s) {
    put(stdout, "Processor time in percent of the basic GA's (the paper's)\n%-7s%21s", "",
        "basic, one run");
    for (int which = MIO_FITNESS; which < PAPER_METHODS; which++) {
        put(stdout, "%21s", method_labels[which].key);
    }
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        const tally *row = s->results[index];
        put(stdout, "\n%-7s%18.1f ms", shops[index].name, 1000 * row[BASIC].seconds / s->runs);
        for (int which = MIO_FITNESS; which < PAPER_METHODS; which++) {
            put(stdout, "%15.0f (%3.0f)", 100 * row[which].seconds / row[BASIC].seconds,
                shops[index].paper_time[which]);
        }
    }
    put(stdout, "\n\n");
}

void make_table3(study *s) {
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        run_methods(s, index);
    }
    write_csv(s);
    print_makespans(s);
    print_times(s);
}
