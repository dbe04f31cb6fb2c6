/* Seeded random sequences of API calls, with bad arguments, handles of other instances and
 * strategies that misbehave. Whatever happens, every handle must keep its promises. */
#include "inspect.h"
#include "random_options.h"
#include "support/small_shop.h"

#include <math.h>

enum { SEQUENCES = 12, CALLS = 8000, MOST_GENES = 256 };

/* Any handle may be NULL, or belong to an instance that has since been replaced. */
static jssp_builder *builder;
static jssp_instance *instance;
static jssp_chromosome *chromosome;
static jssp_decoder *decoder;
static jssp_mio_scorer *scorer;
static jssp_schedule *schedule;
static jssp_ga *ga;

static jssp_random chance;
static double best_objective;
static int finished_runs, failed_runs;

static int32_t below(int32_t bound) {
    return jssp_random_below(&chance, bound);
}

static jssp_status call_builder(arguments with) {
    switch (below(11)) {
    case 0:
        jssp_builder_destroy(builder);
        return jssp_builder_create_from(&builder, instance, with.error);
    case 1:
        return jssp_builder_add_machine(builder, with.name, NULL, with.error);
    case 2:
        return jssp_builder_add_job(builder, with.name, NULL, with.error);
    case 3:
        return jssp_builder_remove_job(builder, with.index, with.error);
    case 4:
        return jssp_builder_set_job_release(builder, with.index, with.time, with.error);
    case 5:
        return jssp_builder_set_job_due_date(builder, with.index, with.time, with.error);
    case 6:
        return jssp_builder_set_job_weight(builder, with.index, with.real, with.error);
    case 7:
        return jssp_builder_set_machine_available_from(builder, with.index, with.time, with.error);
    default:
        return jssp_builder_add_operation(builder, with.index, with.other_index, with.time,
                                          with.error);
    }
}

static jssp_status change_operation(arguments with) {
    const int32_t job = with.index, step = with.other_index, machine = below(4) - 1;
    switch (below(11)) {
    case 0:
        return jssp_builder_add_alternative(builder, job, step, machine, with.time, with.error);
    case 1:
        return jssp_builder_set_duration(builder, job, step, machine, with.time, with.error);
    case 2:
        return jssp_builder_set_setup(builder, job, step, machine, with.time, with.error);
    case 3:
        return jssp_builder_set_family(builder, job, step, with.name, with.error);
    case 4:
        return jssp_builder_set_wait(builder, job, step, with.time, with.error);
    case 5:
        return jssp_builder_set_unbroken(builder, job, step, with.flag, with.error);
    case 6:
        return jssp_builder_set_operation_name(builder, job, step, with.name, with.error);
    case 7:
        return jssp_builder_add_after(builder, job, step, below(4), below(4) - 2, with.error);
    case 8:
        return jssp_builder_record_finished(builder, job, step, machine, 0, with.time, with.error);
    case 9:
        return jssp_builder_record_started(builder, job, step, machine, 0, with.time, with.error);
    default:
        return jssp_builder_remove_operation(
            builder, job, with.flag ? step : jssp_builder_job_length(builder, job), with.error);
    }
}

static jssp_status change_table(arguments with) {
    const int64_t from = below(9);
    switch (below(6)) {
    case 0:
        return jssp_builder_set_changeover(builder, with.index, with.name, with.flag ? "a" : "red",
                                           with.time, with.error);
    case 1:
        return jssp_builder_add_closure(builder, with.index, from, with.time, with.error);
    case 2:
        return jssp_builder_add_shift(builder, with.index, from, from + with.size, with.time,
                                      with.error);
    case 3:
        return jssp_builder_set_unit(builder, with.index, with.error);
    case 4:
        return jssp_builder_set_start(builder, with.time, with.error);
    default:
        return jssp_builder_set_now(builder, with.time, with.error);
    }
}

/* Builds at once, since most builders are soon past building. */
static jssp_status change_and_build(arguments with) {
    jssp_instance *built = NULL;
    jssp_status status = below(3) == 0 ? change_table(with) : change_operation(with);
    if (status == JSSP_OK) {
        status = jssp_builder_build(&built, builder, with.error);
    }
    if (status == JSSP_OK && below(10) == 0) {
        jssp_instance_destroy(instance);
        instance = built;
    } else {
        jssp_instance_destroy(built);
    }
    return status;
}

static jssp_instance *wider_shop(unsigned features) {
    const small_shop shop = random_small_shop(&chance, 14, features);
    return small_shop_instance(&shop);
}

static jssp_status replace_instance(arguments with) {
    jssp_instance_destroy(instance);
    switch (below(8)) {
    case 0:
        return jssp_builder_build(&instance, builder, with.error);
    case 1:
        return jssp_instance_generate_random(&instance, with.size, 3, 0, with.time, with.seed,
                                             with.error);
    case 2:
        instance = wider_shop(WITH_ALTERNATIVES | WITH_ZERO_DURATIONS);
        return JSSP_OK;
    case 3:
    case 4:
    case 5:
        instance = wider_shop(random_features(&chance));
        return JSSP_OK;
    default:
        instance = random_shop(&chance, (shop_shape){5, 4, 4, true, with.flag, true});
        return JSSP_OK;
    }
}

static jssp_status replace_workspace(arguments with) {
    switch (below(3)) {
    case 0:
        jssp_chromosome_destroy(chromosome);
        return jssp_chromosome_create(&chromosome, instance, with.error);
    case 1:
        jssp_decoder_destroy(decoder);
        return jssp_decoder_create(&decoder, instance, (jssp_decoding)with.index, with.error);
    default:
        jssp_mio_scorer_destroy(scorer);
        return jssp_mio_scorer_create(&scorer, instance, (jssp_mio_metric)with.index, with.error);
    }
}

static jssp_status call_with_genes(arguments with) {
    int32_t genes[MOST_GENES], machines[MOST_GENES];
    int64_t times[MOST_GENES], result = 0;
    for (int32_t i = 0; i < MOST_GENES; i++) {
        genes[i] = i;
        times[i] = below(60);
        machines[i] = jssp_instance_alternative_machine(
            instance, i, below(jssp_instance_alternative_count(instance, i) > 1 ? 2 : 1));
    }
    const int32_t length = jssp_instance_operation_count(instance);
    const size_t count = (size_t)(length > 0 && length < MOST_GENES ? length : 1) - (below(8) == 0);
    if (with.flag) {
        genes[0] = machines[0] = with.index;
        times[0] = with.time;
    }
    switch (below(14)) {
    case 0:
        return jssp_chromosome_set_genes(chromosome, genes, count, with.error);
    case 1:
        return jssp_chromosome_set_jobs(chromosome, genes, count, with.error);
    case 2:
        return jssp_mio_score_genes(scorer, genes, count, &result, with.error);
    case 3:
        return jssp_mio_score_jobs(scorer, genes, count, &result, with.error);
    case 4:
        return jssp_mio_solution_jobs(instance, with.seed, genes, count, with.error);
    case 5:
        return jssp_decode_completions(decoder, chromosome, times, count, with.error);
    case 6:
        return jssp_chromosome_set_machines(chromosome, machines, count, with.error);
    case 7:
        return jssp_chromosome_get_machines(chromosome, machines, count, with.error);
    case 8:
        return jssp_chromosome_set_machine(chromosome, with.index, with.other_index, with.error);
    case 9:
        jssp_schedule_destroy(schedule);
        return jssp_schedule_create_with_machines(&schedule, instance, machines, times, count,
                                                  with.error);
    case 10:
        return jssp_decode_makespan_of_genes(decoder, genes, count, &result, with.error);
    case 11:
        return jssp_decode_makespan_of_jobs(decoder, genes, count, &result, with.error);
    case 12:
        return jssp_schedule_get_operations(schedule, machines, NULL, times, count, with.error);
    default:
        jssp_schedule_destroy(schedule);
        return jssp_schedule_create(&schedule, instance, times, count, with.error);
    }
}

static jssp_status call_with_solution(arguments with) {
    int64_t result = 0;
    switch (below(9)) {
    case 0:
        return jssp_chromosome_swap(chromosome, with.index, with.other_index, with.error);
    case 1:
        return jssp_chromosome_move(chromosome, with.index, with.other_index, with.error);
    case 2:
        return jssp_chromosome_randomize(chromosome, with.seed, with.error);
    case 3:
        return jssp_chromosome_set_schedule(chromosome, schedule, with.error);
    case 4:
        return jssp_decode_makespans(decoder, &chromosome, 1, &result, with.error);
    case 5:
        return jssp_mio_score_schedule(scorer, schedule, &result, with.error);
    case 6:
        return jssp_mio_score_chromosome(scorer, chromosome, with.flag ? &result : NULL,
                                         with.error);
    default:
        jssp_schedule_destroy(schedule);
        return jssp_decode_schedule(&schedule, decoder, chromosome, with.error);
    }
}

/* Writes in any format, then reads the text back, perhaps cut short. */
static jssp_status write_and_read(arguments with) {
    const jssp_format format = (jssp_format)below(JSSP_FORMAT_HTML + 2);
    char *text = NULL;
    size_t size = 0;
    jssp_status status =
        with.flag ? jssp_schedule_write_memory(&text, schedule, format, &size, with.error)
                  : jssp_instance_write_memory(&text, instance, format, (unsigned)with.index, &size,
                                               with.error);
    if (status == JSSP_OK) {
        size -= (size_t)(below(2) == 0 ? below((int32_t)size) : 0);
        jssp_schedule *plan = NULL;
        jssp_instance *shop = NULL;
        status = with.flag ? jssp_schedule_read_memory(&plan, instance, text, size, with.error)
                           : jssp_instance_read_memory(&shop, text, size, NULL, with.error);
        ck_assert((status == JSSP_OK) == (plan != NULL || shop != NULL));
        jssp_schedule_destroy(plan);
        jssp_instance_destroy(shop);
    }
    jssp_string_destroy(text);
    return status;
}

/* The running schedule is often of another instance, whose jobs only share their names. */
static jssp_status call_replan(arguments with) {
    jssp_replan *replan = NULL;
    jssp_schedule *merged = NULL;
    const int64_t now = below(3) == 0 ? jssp_instance_now(instance) : with.time;
    jssp_status status = jssp_replan_create(&replan, schedule, instance, now, with.error);
    if (status == JSSP_OK && with.flag) {
        status = jssp_replan_hold_machine(replan, with.index, with.other_index, with.error);
    }
    if (status == JSSP_OK) {
        const jssp_schedule *rest = below(4) == 0 ? schedule : jssp_replan_old_order(replan);
        status = jssp_replan_merge(&merged, replan, rest, with.error);
    }
    if (status == JSSP_OK) {
        ASSERT_OK(jssp_schedule_validate(merged, &test_error));
    }
    jssp_schedule_destroy(merged);
    jssp_replan_destroy(replan);
    return status;
}

static jssp_status call_prover(arguments with) {
    jssp_schedule *bounded = NULL;
    int64_t bound = with.time;
    const double seconds = with.real > 1e-3 ? 1e-3 : with.real;
    jssp_status status =
        with.flag ? jssp_prove_lower_bound(instance, schedule, seconds, &bound, with.error)
                  : JSSP_OK;
    if (status == JSSP_OK) {
        status = jssp_schedule_clone_with_bound(&bounded, schedule, bound, with.error);
        ck_assert(status == JSSP_OK || !with.flag || schedule == NULL);
    }
    jssp_schedule_destroy(bounded);
    return status;
}

static jssp_status call_with_options(arguments with) {
    if (below(4) == 0) {
        return call_prover(with);
    }
    return below(4) == 0
               ? solve_with_random_options(&chance, instance, schedule, with.error)
               : read_and_write_with_random_options(&chance, instance, schedule, with.error);
}

static jssp_status call_tabu(arguments with) {
    jssp_tabu *tabu = NULL;
    jssp_schedule *improved = NULL;
    jssp_status status = jssp_tabu_create(&tabu, instance, with.error);
    if (status == JSSP_OK) {
        (void)jssp_tabu_set_target(tabu, with.time, NULL);
        (void)jssp_tabu_set_time_limit(tabu, with.real, NULL);
        status = jssp_tabu_set_iteration_limit(tabu, with.size, with.error);
    }
    jssp_tabu_request_stop(with.flag ? tabu : NULL);
    (void)jssp_tabu_withdraw_stop(with.index == 0 ? tabu : NULL, NULL);
    ck_assert(tabu_is_sound(tabu));
    if (status == JSSP_OK) {
        status = jssp_tabu_improve(&improved, tabu, schedule, with.error);
    }
    if (status == JSSP_OK) {
        ASSERT_OK(jssp_schedule_validate(improved, &test_error));
        ck_assert_int_le(jssp_schedule_makespan(improved), jssp_schedule_makespan(schedule));
    }
    jssp_schedule_destroy(improved);
    jssp_tabu_destroy(tabu);
    return status;
}

/* Any built-in must work in any preset, with any objective. */
static jssp_status set_built_in(arguments with) {
    static const jssp_initialization_fn starts[] = {NULL,
                                                    jssp_initialize_mio,
                                                    jssp_initialize_mio_order,
                                                    jssp_initialize_most_work,
                                                    jssp_initialize_look_ahead,
                                                    jssp_initialize_staggered,
                                                    jssp_initialize_insertion};
    static const jssp_selection_fn selections[] = {NULL, jssp_select_roulette, jssp_select_pairs};
    static const jssp_crossover_fn crossovers[] = {NULL, jssp_cross_job_order, jssp_cross_blend,
                                                   jssp_cross_job_blend, jssp_cross_machines};
    static const jssp_mutation_fn changes[] = {NULL,
                                               jssp_mutate_job_shift,
                                               jssp_improve_tabu,
                                               jssp_improve_annealing,
                                               jssp_mutate_machine,
                                               jssp_improve_and_prove,
                                               use_whole_context};
    static const jssp_survival_fn survivals[] = {jssp_survive_elitist, jssp_survive_generational,
                                                 jssp_survive_diverse};
    switch (below(6)) {
    case 0:
        return jssp_ga_set_initialization(ga, starts[below(7)], NULL, with.error);
    case 1:
        return jssp_ga_set_selection(ga, selections[below(3)], NULL, with.error);
    case 2:
        return jssp_ga_set_crossover(ga, crossovers[below(5)], NULL, with.error);
    case 3:
        return jssp_ga_set_mutation(ga, changes[below(7)], NULL, with.error);
    case 4:
        return jssp_ga_set_improvement(ga, changes[below(7)], NULL, with.error);
    default:
        return jssp_ga_set_survival(ga, survivals[below(3)], NULL, with.error);
    }
}

static jssp_status replace_engine(arguments with) {
    jssp_ga_destroy(ga);
    best_objective = INFINITY;
    const jssp_status status =
        below(30) == 0 ? jssp_ga_create_empty(&ga, instance, with.error)
                       : jssp_ga_create(&ga, instance, (jssp_preset)with.index, with.error);
    if (status == JSSP_OK) {
        ASSERT_OK(jssp_ga_set_population_size(ga, 3, &test_error));
        ASSERT_OK(jssp_ga_set_child_count(ga, 2, &test_error));
        ASSERT_OK(jssp_ga_set_generation_limit(ga, 2, &test_error));
        ASSERT_OK(jssp_ga_set_search_iterations(ga, 20, &test_error));
        ASSERT_OK(jssp_ga_set_seed(ga, with.seed, &test_error));
    }
    return status == JSSP_OK && with.flag ? set_misbehaving_strategy(ga, below(1000), with.error)
                                          : status;
}

static jssp_status set_option(arguments with) {
    typedef jssp_status real_setter(jssp_ga *, double, jssp_error *);
    typedef jssp_status size_setter(jssp_ga *, int32_t, jssp_error *);
    static real_setter *const reals[] = {jssp_ga_set_crossover_rate, jssp_ga_set_mutation_rate,
                                         jssp_ga_set_target, jssp_ga_set_roulette_offset,
                                         jssp_ga_set_mio_fitness_scale};
    static size_setter *const sizes[] = {jssp_ga_set_threads, jssp_ga_set_population_size,
                                         jssp_ga_set_child_count, jssp_ga_set_tournament_size,
                                         jssp_ga_set_elite_count};
    void *data = NULL;
    switch (below(17)) {
    case 0:
        return jssp_ga_set_decoding(ga, (jssp_decoding)with.index, with.error);
    case 1:
        return jssp_ga_set_objective(ga, (jssp_objective)with.index, with.error);
    case 2:
        return jssp_ga_set_reweighing(ga, with.flag, with.error);
    case 3:
        return jssp_ga_set_stagnation_limit(ga, with.time, with.error);
    case 4:
        return jssp_ga_set_mio_probability(ga, with.real, with.real, with.error);
    case 5:
        return jssp_ga_set_mio_metric(ga, (jssp_mio_metric)with.index, with.error);
    case 6:
        return jssp_ga_set_mio_fitness_weights(ga, with.real, 1 - with.real, with.error);
    case 7:
    case 8:
        return reals[below(5)](ga, with.real, with.error);
    case 9:
        return jssp_ga_set_proving(ga, with.flag, with.error);
    case 10:
        return jssp_ga_set_default_limits(ga, with.time, with.real, with.error);
    case 11:
        return jssp_ga_expire_fitness(ga, with.error);
    case 12:
        return jssp_ga_withdraw_stop(ga, with.error);
    case 13:
        return jssp_ga_edit_shared_data(ga, with.flag ? &CALL_COUNT : NULL, &data, with.error);
    default:
        return sizes[below(5)](ga, with.size, with.error);
    }
}

static jssp_status run_engine(arguments with) {
    const jssp_status status =
        with.flag ? jssp_ga_run(ga, with.error) : jssp_ga_step(ga, with.error);
    if (ga != NULL) {
        ck_assert((status != JSSP_OK) == (jssp_ga_stopped_by(ga) == JSSP_STOP_ERROR));
        ck_assert(status != JSSP_OK || jssp_ga_best_schedule(ga) != NULL);
        finished_runs += status == JSSP_OK;
        failed_runs += status != JSSP_OK;
    }
    return status;
}

static jssp_status call_engine(arguments with) {
    switch (below(ga != NULL ? 15 : 3)) {
    case 0:
        return replace_engine(with);
    case 1:
    case 7:
        return set_misbehaving_strategy(ga, below(1000), with.error);
    case 2:
        return jssp_ga_add_schedule(ga, schedule, with.error);
    case 3:
        return jssp_ga_add_chromosome(
            ga,
            with.flag ? chromosome : jssp_member_chromosome(jssp_ga_ranked_member(ga, with.index)),
            with.error);
    case 4:
    case 5:
    case 6:
        return run_engine(with);
    case 8:
    case 9:
        return set_built_in(with);
    default:
        return set_option(with);
    }
}

static jssp_status call_anything(arguments with) {
    static jssp_status (*const groups[])(arguments) = {
        call_builder,   replace_workspace, call_with_genes,  call_with_solution,
        write_and_read, call_engine,       call_engine,      call_with_solution,
        call_replan,    call_tabu,         change_and_build, call_with_options};
    return below(instance != NULL ? 200 : 10) == 0 ? replace_instance(with)
                                                   : groups[below(12)](with);
}

static bool is_printable(const char *message) {
    const char *end = message;
    while ((unsigned char)*end >= ' ' && (unsigned char)*end != 0xFF) {
        end++;
    }
    return *end == '\0' && end > message;
}

static bool is_permutation(const jssp_chromosome *genes) {
    bool seen[MOST_GENES] = {false};
    for (int32_t i = 0; i < jssp_chromosome_length(genes); i++) {
        const int32_t gene = jssp_chromosome_genes(genes)[i];
        if (gene < 0 || gene >= jssp_chromosome_length(genes) || seen[gene]) {
            return false;
        }
        seen[gene] = true;
    }
    return true;
}

/* The promise that is broken, or NULL. */
static const char *broken_promise(jssp_status status, arguments with) {
    const jssp_error *error = with.error;
    if (status != JSSP_OK && error != NULL &&
        (error->status != status || !is_printable(error->message))) {
        return "a failed call gives its status and a printable message";
    }
    if (!is_permutation(chromosome)) {
        return "a chromosome is always a permutation";
    }
    if (!instance_is_sound(instance, with.index, with.time)) {
        return "an instance's getters agree";
    }
    if (!schedule_is_sound(schedule, with.index)) {
        return "a schedule's getters agree";
    }
    if (!engine_is_sound(ga)) {
        return "an engine's getters agree";
    }
    const jssp_schedule *best = jssp_ga_best_schedule(ga);
    const double objective = jssp_member_objective(jssp_ga_best_member(ga));
    if (best == NULL ? best_objective < INFINITY : objective > best_objective) {
        return "the best schedule is never lost";
    }
    if (best != NULL && jssp_schedule_validate(best, NULL) != JSSP_OK) {
        return "the best schedule is valid";
    }
    best_objective = best != NULL ? objective : (double)INFINITY;
    return NULL;
}

START_TEST(random_sequence) {
    chance = jssp_random_stream(8, (uint64_t)_i, 0);
    best_objective = INFINITY;
    instance = random_shop(&chance, (shop_shape){5, 4, 4, true, true, true});
    for (int call = 0; call < CALLS; call++) {
        const arguments with = draw_arguments(&chance);
        test_error = (jssp_error){0};
        const char *broken = broken_promise(call_anything(with), with);
        if (broken != NULL) {
            ck_abort_msg("call %d breaks \"%s\": %s", call, broken, test_error.message);
        }
    }
    ck_assert_int_gt(finished_runs, 0);
    ck_assert_int_gt(failed_runs, 0);
    jssp_instance_destroy(instance);
    jssp_builder_destroy(builder);
    jssp_chromosome_destroy(chromosome);
    jssp_decoder_destroy(decoder);
    jssp_mio_scorer_destroy(scorer);
    jssp_schedule_destroy(schedule);
    jssp_ga_destroy(ga);
    /* Where Check cannot fork, the next sequence runs in this process. */
    builder = NULL;
    chromosome = NULL;
    decoder = NULL;
    scorer = NULL;
    schedule = NULL;
    ga = NULL;
    finished_runs = failed_runs = 0;
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, random_sequence, 0, SEQUENCES);
}
