/* Figure 5: where the individuals of a run lie, early to late, and how the methods converge. */
#include "plot.h"
#include "program.h"
#include "study.h"

#include <stdlib.h>

enum { MOST_INDIVIDUALS = 100 * (GENERATIONS + 1), STAGES = 5 };

static const method traced[2] = {BASIC, MIO_REPLACEMENT};

/* From light to dark, so that the order holds in any colour vision. */
static const legend_entry stages[STAGES] = {{"Generation 0", "#FDB42F", MARK_DOT, NULL},
                                            {"1-10", "#ED7953", MARK_DOT, NULL},
                                            {"11-30", "#CC4778", MARK_DOT, NULL},
                                            {"31-60", "#8B0AA5", MARK_DOT, NULL},
                                            {"61-100", "#0D0887", MARK_DOT, NULL}};
static const int64_t stage_ends[STAGES] = {0, 10, 30, 60, GENERATIONS};

/* Both runs, one after the other. */
typedef struct trace {
    jssp_mio_scorer *scorer;
    int count, first[3];
    point individuals[2 * MOST_INDIVIDUALS];
    int64_t generations[2 * MOST_INDIVIDUALS];
} trace;

/* An observer sees only the survivors, but the fitness is asked about every individual. */
static jssp_status record(jssp_context *context, const jssp_member *member, double *fitness,
                          void *user) {
    trace *t = user;
    if (t->count == 2 * MOST_INDIVIDUALS) {
        return jssp_context_fail(context, "more individuals than Figure 5 has room for");
    }
    int64_t score = 0;
    const jssp_status status = jssp_mio_score_chromosome(t->scorer, jssp_member_chromosome(member),
                                                         &score, jssp_context_error(context));
    t->generations[t->count] = jssp_context_generation(context);
    t->individuals[t->count++] = (point){(double)score, (double)jssp_member_makespan(member)};
    return status != JSSP_OK ? status : jssp_fitness_objective(context, member, fitness, NULL);
}

static void trace_runs(trace *t, const jssp_instance *instance, const char *output) {
    FILE *csv = open_output(output, "figure5-individuals.csv");
    put(csv, "method,generation,footrule,makespan\n");
    must(jssp_mio_scorer_create(&t->scorer, instance, JSSP_MIO_FOOTRULE, &last_error));
    for (int run = 0; run < 2; run++) {
        jssp_ga *ga = create_engine(instance, traced[run], 0);
        must(jssp_ga_set_fitness(ga, record, t, &last_error));
        must(jssp_ga_run(ga, &last_error));
        jssp_ga_destroy(ga);
        t->first[run + 1] = t->count;
        for (int i = t->first[run]; i < t->count; i++) {
            put(csv, "%s,%d,%.0f,%.0f\n", method_labels[traced[run]].key, (int)t->generations[i],
                t->individuals[i].x, t->individuals[i].y);
        }
    }
    jssp_mio_scorer_destroy(t->scorer);
    close_output(csv);
}

static void draw_stage(const panel *p, const trace *t, int run, int stage) {
    int from = t->first[run], count = 0;
    for (int i = t->first[run]; i < t->first[run + 1]; i++) {
        if (stage > 0 && t->generations[i] <= stage_ends[stage - 1]) {
            from++;
        } else if (t->generations[i] <= stage_ends[stage]) {
            count++;
        }
    }
    draw_dots(p, t->individuals + from, count, stages[stage].colour);
}

static void draw_individuals(FILE *svg, const trace *t) {
    for (int run = 0; run < 2; run++) {
        panel p = {svg, .left = 70 + 470 * run, .top = 96, .width = 400, .height = 260};
        fit_axes(&p, "MIO score (footrule)", "Makespan", t->individuals, t->count);
        draw_frame(&p, method_labels[traced[run]].title);
        for (int stage = 1; stage < STAGES; stage++) {
            draw_stage(&p, t, run, stage);
        }
        draw_stage(&p, t, run, 0); /* On top, where the many that follow cannot hide it. */
    }
    draw_legend(svg, (point){480, 52}, stages, STAGES);
}

/* The best makespan so far, by generation, as a mean over the runs. */
static void measure_curve(point *curve, const jssp_instance *instance, method which, int runs) {
    for (int run = 0; run < runs; run++) {
        jssp_ga *ga = create_engine(instance, which, run);
        for (int generation = 0; generation <= GENERATIONS; generation++) {
            if (jssp_ga_stopped_by(ga) == JSSP_STOP_NONE) {
                must(jssp_ga_step(ga, &last_error));
            }
            curve[generation].x = generation;
            curve[generation].y += (double)jssp_member_makespan(jssp_ga_best_member(ga)) / runs;
        }
        jssp_ga_destroy(ga);
    }
}

static void draw_convergence(FILE *svg, const study *s, const jssp_instance *instance) {
    enum { LENGTH = GENERATIONS + 1 };
    static const char *const dashes[GA_COUNT] = {NULL, "8 3", NULL, "8 3", "2 2"};
    point curves[GA_COUNT * LENGTH] = {0};
    for (size_t which = 0; which < GA_COUNT; which++) {
        measure_curve(curves + which * LENGTH, instance, (method)which, s->runs);
    }
    panel p = {svg, .left = 70, .top = 440, .width = 870, .height = 240};
    fit_axes(&p, "Generation", "Best makespan so far", curves, GA_COUNT * LENGTH);
    p.x = (axis){p.x.title, 0, GENERATIONS, 10};
    draw_frame(&p, "Convergence, as the mean of the runs of Table 3");

    FILE *csv = open_output(s->output, "figure5-convergence.csv");
    put(csv, "method,generation,mean_best_makespan\n");
    legend_entry legend[GA_COUNT];
    for (size_t which = 0; which < GA_COUNT; which++) {
        const method_label *label = &method_labels[which];
        const point *curve = curves + which * LENGTH;
        draw_line(&p, curve, LENGTH, label->colour, dashes[which]);
        legend[which] = (legend_entry){label->title, label->colour, MARK_LINE, dashes[which]};
        for (int generation = 0; generation < LENGTH; generation++) {
            put(csv, "%s,%d,%.1f\n", label->key, generation, curve[generation].y);
        }
    }
    close_output(csv);
    draw_legend(svg, (point){480, 740}, legend, GA_COUNT);
}

void make_figure5(const study *s) {
    const int index = s->first_shop == 0 ? 2 : s->first_shop; /* abz7, or else 20x20. */
    put(stderr, "Figure 5: %s\n", shops[index].name);
    char title[80];
    (void)snprintf(title, sizeof title,
                   "Figure 5. Every individual of one run on %s, and convergence",
                   shops[index].name);
    FILE *svg = open_figure(s->output, "figure5.svg", 960, 764, title);
    trace *t = allocate(1, sizeof *t);
    trace_runs(t, s->instances[index], s->output);
    draw_individuals(svg, t);
    free(t);
    draw_convergence(svg, s, s->instances[index]);
    close_figure(svg);
}
