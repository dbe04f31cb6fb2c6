/* Selection, survival and fitness against their formulas. */
#include "support/engines.h"

#include <float.h>
#include <math.h>

enum { SIZE = 5, DRAWS = 20000 };

static jssp_error *const error = &test_error;

typedef struct poll {
    double fitness[SIZE];
    jssp_selection_fn strategy; /* Survival has the same type. */
    int32_t count;
    double share[SIZE]; /* How often each member was picked, per call. */
} poll;

static jssp_status given_fitness(jssp_context *context, const jssp_member *member, double *fitness,
                                 void *user) {
    (void)context;
    *fitness = ((const poll *)user)->fitness[jssp_member_id(member)];
    return JSSP_OK;
}

static jssp_status take_poll(jssp_context *context, const jssp_population *population, void *user) {
    poll *p = user;
    for (int draw = 0; draw < DRAWS; draw++) {
        int32_t picks[SIZE + 1];
        const jssp_status status = p->strategy(context, population, picks, p->count, NULL);
        if (status != JSSP_OK) {
            return status;
        }
        for (int32_t i = 0; i < p->count; i++) {
            p->share[picks[i]] += 1.0 / DRAWS;
        }
    }
    return JSSP_OK;
}

static jssp_ga *engine_for(poll *p) {
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_BASIC, 1, 1);
    ASSERT_OK(jssp_ga_set_population_size(ga, SIZE, error));
    ASSERT_OK(jssp_ga_set_fitness(ga, given_fitness, p, error));
    ASSERT_OK(jssp_ga_set_observer(ga, take_poll, p, error));
    return ga;
}

/* Takes over the engine. */
static void expect_shares(jssp_ga *ga, const poll *p, const double *parts, double whole) {
    ASSERT_OK(jssp_ga_step(ga, error));
    for (int i = 0; i < SIZE; i++) {
        ck_assert_double_eq_tol(p->share[i], parts[i] / whole, 0.012);
    }
    jssp_ga_destroy(ga);
}

START_TEST(roulette_follows_the_papers_weights) {
    poll p = {{12, 10, 14, 11, 14}, jssp_select_roulette, 1, {0}};
    expect_shares(engine_for(&p), &p, (const double[]){3, 5, 1, 4, 1}, 14);

    poll flatter = {{12, 10, 14, 11, 14}, jssp_select_roulette, 1, {0}};
    jssp_ga *ga = engine_for(&flatter);
    ASSERT_OK(jssp_ga_set_roulette_offset(ga, 3, error));
    expect_shares(ga, &flatter, (const double[]){5, 7, 3, 6, 3}, 24);
}
END_TEST

START_TEST(roulette_takes_any_finite_fitness) {
    poll p = {{-DBL_MAX, DBL_MAX, 0, -DBL_MAX, DBL_MAX}, jssp_select_roulette, 1, {0}};
    expect_shares(engine_for(&p), &p, (const double[]){2, 0, 1, 2, 0}, 5);
    poll all = {{-DBL_MAX, DBL_MAX, 0, -DBL_MAX, DBL_MAX}, jssp_survive_roulette, SIZE, {0}};
    expect_shares(engine_for(&all), &all, (const double[]){1, 1, 1, 1, 1}, 1);
}
END_TEST

START_TEST(a_tournament_picks_the_fittest_of_its_size) {
    poll p = {{1, 2, 3, 4, 5}, jssp_select_tournament, 1, {0}};
    jssp_ga *ga = engine_for(&p);
    ASSERT_FAILS(jssp_ga_set_tournament_size(ga, 0, error), JSSP_ERROR_ARGUMENT, "tournament");
    ASSERT_OK(jssp_ga_set_tournament_size(ga, 3, error));
    expect_shares(ga, &p, (const double[]){125 - 64, 64 - 27, 27 - 8, 8 - 1, 1}, 125);
}
END_TEST

START_TEST(roulette_survival_keeps_the_elite_and_draws_without_replacement) {
    const double weights[SIZE] = {3, 0, 1, 4, 1};
    double expected[SIZE] = {0, 1, 0, 0, 0};
    for (int first = 0; first < SIZE; first++) {
        expected[first] += weights[first] / 9;
        for (int second = 0; second < SIZE; second++) {
            expected[second] +=
                second != first ? weights[first] / 9 * weights[second] / (9 - weights[first]) : 0;
        }
    }
    poll p = {{12, 10, 14, 11, 14}, jssp_survive_roulette, 3, {0}};
    expect_shares(engine_for(&p), &p, expected, 1);

    poll elite = {{12, 10, 14, 11, 14}, jssp_survive_roulette, 3, {0}};
    jssp_ga *ga = engine_for(&elite);
    ASSERT_OK(jssp_ga_set_elite_count(ga, 9, error));
    expect_shares(ga, &elite, (const double[]){1, 1, 0, 1, 0}, 1);
}
END_TEST

START_TEST(elitist_survival_keeps_the_fittest_and_prefers_the_young) {
    poll p = {{0, -2.5, 7, -0.0, -1}, jssp_survive_elitist, 3, {0}};
    expect_shares(engine_for(&p), &p, (const double[]){0, 1, 0, 1, 1}, 1);

    poll too_many = {{0}, jssp_survive_elitist, SIZE + 1, {0}};
    jssp_ga *ga = engine_for(&too_many);
    ASSERT_FAILS(jssp_ga_step(ga, error), JSSP_ERROR_ARGUMENT, "cannot pick 6 of 5 members");
    jssp_ga_destroy(ga);
}
END_TEST

START_TEST(generational_survival_prefers_children) {
    static const struct { int32_t parents, sum_of_ids; } cases[] = {{3, 1 + 3 + 4}, {2, 3 + 4}};
    poll p = {{2, 1, 9, 8, 7}, NULL, 0, {0}};
    jssp_ga *ga = engine_for(&p);
    ASSERT_OK(jssp_ga_set_observer(ga, NULL, NULL, error));
    ASSERT_OK(jssp_ga_set_population_size(ga, cases[_i].parents, error));
    ASSERT_OK(jssp_ga_set_child_count(ga, SIZE - cases[_i].parents, error));
    ASSERT_OK(jssp_ga_set_survival(ga, jssp_survive_generational, NULL, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    int64_t sum = 0;
    for (int32_t index = 0; index < cases[_i].parents; index++) {
        sum += jssp_member_id(jssp_population_member(jssp_ga_population(ga), index));
    }
    ck_assert_int_eq(sum, cases[_i].sum_of_ids);
    jssp_ga_destroy(ga);
}
END_TEST

typedef struct formula {
    jssp_mio_metric metric;
    double first, last, scale;
    double mean_makespan, mean_score;
} formula;

static jssp_status check_formula(jssp_context *context, const jssp_population *population,
                                 void *user) {
    formula *f = user;
    const int64_t generation = jssp_context_generation(context);
    jssp_mio_scorer *scorer = NULL;
    int64_t scores[SIZE];
    ASSERT_OK(jssp_mio_scorer_create(&scorer, jssp_context_instance(context), f->metric, error));
    for (int32_t i = 0; i < SIZE; i++) {
        const jssp_member *member = jssp_population_member(population, i);
        ASSERT_OK(
            jssp_mio_score_chromosome(scorer, jssp_member_chromosome(member), &scores[i], error));
        f->mean_makespan += generation == 0 ? jssp_member_objective(member) / SIZE : 0;
        f->mean_score += generation == 0 ? (double)scores[i] / SIZE : 0;
    }
    const double w = f->first + (f->last - f->first) * fmax(0, (double)generation - 1) / 10;
    for (int32_t i = 0; i < SIZE; i++) {
        const jssp_member *member = jssp_population_member(population, i);
        const double expected =
            w * jssp_member_objective(member) / f->mean_makespan +
            (1 - w) * (double)scores[i] / (f->mean_score > 0 ? f->mean_score : 1);
        ck_assert_double_eq_tol(jssp_member_fitness(member), f->scale * expected, 1e-9);
    }
    jssp_mio_scorer_destroy(scorer);
    return JSSP_OK;
}

START_TEST(adaptive_fitness_follows_equation_5) {
    formula f = {JSSP_MIO_FOOTRULE, 0.2, 1, 100, 0, 0};
    jssp_ga *ga = engine_on_ta01(JSSP_PRESET_MIO_FITNESS, 10, 1);
    if (_i == 1) {
        f = (formula){JSSP_MIO_KENDALL, 0.5, 0.1, 7, 0, 0};
        ASSERT_OK(jssp_ga_set_mio_metric(ga, f.metric, error));
        ASSERT_OK(jssp_ga_set_mio_fitness_weights(ga, f.first, f.last, error));
        ASSERT_OK(jssp_ga_set_mio_fitness_scale(ga, f.scale, error));
    } else if (_i == 2) {
        ASSERT_OK(jssp_ga_set_initialization(ga, jssp_initialize_mio, NULL, error));
    }
    ASSERT_OK(jssp_ga_set_population_size(ga, SIZE, error));
    ASSERT_OK(jssp_ga_set_observer(ga, check_formula, &f, error));
    ASSERT_OK(jssp_ga_run(ga, error));
    ck_assert_int_eq(f.mean_score == 0, _i == 2);
    jssp_ga_destroy(ga);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, roulette_follows_the_papers_weights);
    tcase_add_test(tests, roulette_takes_any_finite_fitness);
    tcase_add_test(tests, a_tournament_picks_the_fittest_of_its_size);
    tcase_add_test(tests, roulette_survival_keeps_the_elite_and_draws_without_replacement);
    tcase_add_test(tests, elitist_survival_keeps_the_fittest_and_prefers_the_young);
    tcase_add_loop_test(tests, generational_survival_prefers_children, 0, 2);
    tcase_add_loop_test(tests, adaptive_fitness_follows_equation_5, 0, 3);
}
