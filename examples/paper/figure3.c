/* Figure 3: MIO score against makespan, for good and for random solutions. */
#include "program.h"
#include "sample.h"
#include "study.h"

#include <stdlib.h>

typedef struct subject {
    const char *name;
    int64_t optimum;
    const char *paper_r;
} subject;

static const subject abz_subjects[2] = {{"abz5", 1234, "0.6132"}, {"abz6", 943, "0.6169"}};
static const subject stand_ins[2] = {{"10x10-a", 0, ""}, {"10x10-b", 0, ""}};

static const char *const metric_keys[METRIC_COUNT] = {"footrule", "rank_footrule", "kendall"};
static const char *const metric_titles[METRIC_COUNT] = {
    "MIO score: footrule (equation 4)", "MIO score: rank footrule", "MIO score: Kendall tau"};
static const char random_colour[] = "#56B4E9", good_colour[] = "#D55E00";

typedef struct outputs {
    FILE *svg, *solutions, *correlations;
    const char *good; /* What the good solutions are called. */
} outputs;

static sample *sample_of(const study *s, int row) {
    if (s->first_shop != 0) {
        jssp_instance *stand_in = generate_shop(10, 10, (uint64_t)row + 1);
        sample *taken = take_sample(stand_in, NULL, 0);
        jssp_instance_destroy(stand_in);
        return taken;
    }
    const subject *abz = &abz_subjects[row];
    const char *path =
        s->optimal_folder != NULL ? path_of(s->optimal_folder, abz->name, ".txt") : NULL;
    return take_sample(s->instances[row], path, abz->optimum);
}

static void report_metric(const outputs *out, const subject *about, const sample *taken, int row,
                          int metric) {
    const point *points = taken->points[metric];
    const int good_count = taken->count - RANDOM_COUNT;
    const double r = correlation(points, taken->count),
                 random_r = correlation(points, RANDOM_COUNT);
    put(out->correlations, "%s,%s,%s,%d,%d,%.4f,%.4f,%s\n", about->name, metric_keys[metric],
        out->good, good_count, RANDOM_COUNT, r, random_r, about->paper_r);
    put(stdout, "%-8s%-14s%7.4f%14.4f%11s\n", about->name, metric_keys[metric], r, random_r,
        about->paper_r);

    char title[80];
    (void)snprintf(title, sizeof title, "%s: r = %.2f (random: %.2f)", about->name, r, random_r);
    panel p = {out->svg, .left = 66 + 314 * metric, .top = 96 + 296 * row, .width = 244,
               .height = 210};
    fit_axes(&p, metric_titles[metric], "Makespan", points, taken->count);
    draw_frame(&p, title);
    draw_dots(&p, points, RANDOM_COUNT, random_colour);
    draw_dots(&p, points + RANDOM_COUNT, good_count, good_colour);
}

static void report(const outputs *out, const subject *about, const sample *taken, int row) {
    for (int metric = 0; metric < METRIC_COUNT; metric++) {
        report_metric(out, about, taken, row, metric);
    }
    for (int i = 0; i < taken->count; i++) {
        put(out->solutions, "%s,%s,%.0f,%.0f,%.0f,%.0f\n", about->name,
            i < RANDOM_COUNT ? "random" : out->good, taken->points[0][i].y, taken->points[0][i].x,
            taken->points[1][i].x, taken->points[2][i].x);
    }
}

void make_figure3(const study *s) {
    const bool optimal = s->optimal_folder != NULL;
    put(stderr, "Figure 3%s\n",
        optimal ? ""
                : ": no optimal solutions were named with OPTIMAL=DIR, so the best that the solver "
                  "finds are used");
    sample *samples[2];
    for (int row = 0; row < 2; row++) {
        samples[row] = sample_of(s, row);
    }
    const outputs out = {
        open_figure(s->output, "figure3.svg", 960, 652, "Figure 3. MIO score against makespan"),
        open_output(s->output, "figure3-solutions.csv"),
        open_output(s->output, "figure3-correlations.csv"), optimal ? "optimal" : "best_found"};
    put(out.solutions, "instance,kind,makespan,footrule,rank_footrule,kendall\n");
    put(out.correlations, "instance,metric,good_kind,good_count,random_count,r,r_random,paper_r\n");
    put(stdout, "Figure 3: Pearson's r between MIO score and makespan\n%29s%14s%11s\n", "all",
        "random alone", "the paper");
    for (int row = 0; row < 2; row++) {
        report(&out, s->first_shop == 0 ? &abz_subjects[row] : &stand_ins[row], samples[row], row);
        free(samples[row]);
    }
    put(stdout, "\n");
    const legend_entry legend[] = {
        {"Random solutions", random_colour, MARK_DOT, NULL},
        {optimal ? "Optimal solutions" : "Best solutions found", good_colour, MARK_DOT, NULL}};
    draw_legend(out.svg, (point){480, 52}, legend, 2);
    close_figure(out.svg);
    close_output(out.solutions);
    close_output(out.correlations);
}
