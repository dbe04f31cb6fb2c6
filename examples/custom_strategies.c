/* A strategy of your own for selection, crossover, mutation and fitness. Each takes its randomness
 * from the context and only reads its user data, so the run repeats on any number of threads. */
#include <inttypes.h>
#include <jssp/jssp.h>
#include <stdio.h>
#include <stdlib.h>

static jssp_error error;

static void check(jssp_status status) {
    if (status != JSSP_OK) {
        (void)fprintf(stderr, "custom_strategies: %s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

/* Selection: the fitter of two members drawn at random. */
static jssp_status select_by_duel(jssp_context *context, const jssp_population *population,
                                  int32_t *parents, int32_t count, void *user) {
    (void)user;
    for (int32_t i = 0; i < count; i++) {
        const int32_t a = jssp_context_random_below(context, jssp_population_size(population));
        const int32_t b = jssp_context_random_below(context, jssp_population_size(population));
        const double fitness_a = jssp_member_fitness(jssp_population_member(population, a));
        const double fitness_b = jssp_member_fitness(jssp_population_member(population, b));
        parents[i] = fitness_a <= fitness_b ? a : b;
    }
    return JSSP_OK;
}

/* Crossover: the jobs below a random number keep their places in the first parent, and the others
 * fill the gaps in the order of the second. */
static jssp_status cross_by_job(jssp_context *context, const jssp_chromosome *first,
                                const jssp_chromosome *second, jssp_chromosome *child, void *user) {
    (void)user;
    const jssp_instance *shop = jssp_context_instance(context);
    const int32_t job = jssp_context_random_below(context, jssp_instance_job_count(shop));
    const int32_t cut = jssp_instance_first_operation(shop, job);
    const int32_t length = jssp_chromosome_length(child);
    const int32_t *own = jssp_chromosome_genes(first), *donor = jssp_chromosome_genes(second);
    int32_t *genes = jssp_context_scratch(context);
    for (int32_t place = 0; place < length; place++) {
        while (own[place] >= cut && *donor < cut) {
            donor++;
        }
        genes[place] = own[place] < cut ? own[place] : *donor++;
    }
    return jssp_chromosome_set_genes(child, genes, (size_t)length, jssp_context_error(context));
}

/* Mutation, wrapping a built-in: several insertions early in the run, and one at its end. */
static jssp_status mutate_less_and_less(jssp_context *context, jssp_chromosome *child, void *user) {
    const int *extra_at_first = user;
    const int extra = (int)(*extra_at_first * (1 - jssp_context_progress(context)));
    jssp_status status = JSSP_OK;
    for (int done = 0; done <= extra && status == JSSP_OK; done++) {
        status = jssp_mutate_insertion(context, child, NULL);
    }
    return status;
}

/* Fitness: the makespan, with ties broken by the MIO score. A scorer is a workspace, so each thread
 * has its own. */
static jssp_status weigh_with_mio(jssp_context *context, const jssp_member *member, double *fitness,
                                  void *user) {
    jssp_mio_scorer *const *scorers = user;
    int64_t score = 0;
    const jssp_status status = jssp_mio_score_chromosome(scorers[jssp_context_worker(context)],
                                                         jssp_member_chromosome(member), &score,
                                                         jssp_context_error(context));
    *fitness = (double)jssp_member_makespan(member) + (double)score / (double)(score + 1);
    return status;
}

static void run_and_destroy(const char *label, jssp_ga *ga) {
    check(jssp_ga_run(ga, &error));
    printf("%s: %" PRId64 "\n", label, jssp_member_makespan(jssp_ga_best_member(ga)));
    jssp_ga_destroy(ga);
}

int main(void) {
    jssp_instance *shop = NULL;
    jssp_ga *ga = NULL;
    check(jssp_instance_generate_named(&shop, "ta01", &error));
    check(jssp_ga_create(&ga, shop, JSSP_PRESET_BASIC, &error));
    run_and_destroy("makespan with the basic GA", ga);

    enum { THREADS = 2 };
    jssp_mio_scorer *scorers[THREADS];
    for (int worker = 0; worker < THREADS; worker++) {
        check(jssp_mio_scorer_create(&scorers[worker], shop, JSSP_MIO_FOOTRULE, &error));
    }
    int extra_mutations = 3;
    check(jssp_ga_create(&ga, shop, JSSP_PRESET_BASIC, &error));
    check(jssp_ga_set_threads(ga, THREADS, &error));
    check(jssp_ga_set_selection(ga, select_by_duel, NULL, &error));
    check(jssp_ga_set_crossover(ga, cross_by_job, NULL, &error));
    check(jssp_ga_set_mutation(ga, mutate_less_and_less, &extra_mutations, &error));
    check(jssp_ga_set_fitness(ga, weigh_with_mio, scorers, &error));
    run_and_destroy("makespan with custom strategies", ga);

    for (int worker = 0; worker < THREADS; worker++) {
        jssp_mio_scorer_destroy(scorers[worker]);
    }
    jssp_instance_destroy(shop);
    return EXIT_SUCCESS;
}
