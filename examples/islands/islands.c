/* jssp-islands: one engine per MPI rank, each passing its best members on to the next. */
#include "../cli/platform.h"
#include "../cli/reading.h"
#include "../cli/report.h"
#include "../cli/writing.h"
#include "migration.h"

#include <inttypes.h>

const char program_name[] = "jssp-islands";

static struct {
    double seconds, interval;
    integer_range target, threads, migrants;
    uint64_t seed;
    text_list outputs;
} wanted = {
    .seconds = 10,
    .interval = 1,
    .target = {-1, 0, JSSP_MAX_TIME},
    .threads = {1, 0, 1024},
    .migrants = {2, 1, 1000},
    .seed = 1,
};

static const option island_options[] = {
    {"--time", "SECONDS", parse_positive, &wanted.seconds, "wall-clock limit; default: 10"},
    {"--target", "N", parse_integer, &wanted.target, "stop when any island has this makespan"},
    {"--interval", "SECONDS", parse_positive, &wanted.interval, "between exchanges; default: 1"},
    {"--migrants", "N", parse_integer, &wanted.migrants, "sent in each exchange; default: 2"},
    {"--threads", "N", parse_integer, &wanted.threads, "for each rank; default: 1"},
    {"--seed", "N", parse_unsigned, &wanted.seed, "each rank's seed derives from it; default: 1"},
    {"--output", "PATH", parse_repeated, &wanted.outputs,
     "where rank 0 writes .csv, .json, .svg or .html;\nmay repeat"},
    {0},
};

static const command islands_command = {
    .operand_names = "INSTANCE",
    .most_operands = 1,
    .summary = "Finds a short schedule with one population for each MPI rank.\n"
               "INSTANCE is a file that every rank can read, or ta01..ta80.",
    .tables = {island_options, table_options, reading_options, writing_options},
    .closing_help = "Example: mpirun -n 2 jssp-islands --output plan.csv ta41",
};

static bool on_all_ranks(bool ok) {
    int all = ok;
    MPI_Allreduce(MPI_IN_PLACE, &all, 1, MPI_INT, MPI_LAND, MPI_COMM_WORLD);
    return all != 0;
}

static uint64_t mix(uint64_t hash, int64_t fact) {
    return hash * 1000003 + (uint64_t)fact;
}

/* Compares hashes, since each rank has read the instance for itself. The makespan of the first
 * chromosome, which is the same everywhere, stands for the tables and records. */
static bool has_the_instance_of_rank_0(const migration *island) {
    const jssp_instance *instance = jssp_chromosome_instance(island->chromosome);
    int64_t makespan = 0;
    (void)jssp_decode_makespan(island->decoder, island->chromosome, &makespan, NULL);
    uint64_t own = mix((uint64_t)island->operations, makespan);
    for (int32_t operation = 0; operation < island->operations; operation++) {
        const int32_t job = jssp_instance_operation_job(instance, operation);
        own = mix(mix(own, job), jssp_instance_job_release(instance, job));
        own = mix(own, jssp_instance_operation_wait(instance, operation));
        for (int32_t i = 0; i < jssp_instance_alternative_count(instance, operation); i++) {
            const int32_t machine = jssp_instance_alternative_machine(instance, operation, i);
            own = mix(mix(own, machine), jssp_instance_machine_available_from(instance, machine));
            own = mix(own, jssp_instance_alternative_duration(instance, operation, i));
            own = mix(own, jssp_instance_alternative_setup(instance, operation, i));
        }
    }
    uint64_t first = own;
    MPI_Bcast(&first, 1, MPI_UINT64_T, 0, MPI_COMM_WORLD);
    return own == first || complain("rank %d has read another instance than rank 0", island->rank);
}

/* Only the main thread calls MPI, but below MPI_THREAD_FUNNELED no other thread may even exist. */
static void limit_threads(int granted_level, int rank) {
    if (granted_level < MPI_THREAD_FUNNELED && wanted.threads.value != 1) {
        complain("rank %d uses one thread, because this MPI does not grant MPI_THREAD_FUNNELED",
                 rank);
        wanted.threads.value = 1;
    }
}

static bool create_engine(jssp_ga **ga, const jssp_instance *instance, int rank) {
    jssp_error error;
    const uint64_t seed = wanted.seed + ((uint64_t)rank << 32U);
    return (jssp_ga_create(ga, instance, JSSP_PRESET_MEMETIC, &error) == JSSP_OK &&
            jssp_ga_set_seed(*ga, seed, &error) == JSSP_OK &&
            jssp_ga_set_threads(*ga, (int32_t)wanted.threads.value, &error) == JSSP_OK &&
            jssp_ga_set_time_limit(*ga, wanted.seconds, &error) == JSSP_OK &&
            jssp_ga_set_target(*ga, (double)wanted.target.value, &error) == JSSP_OK) ||
           complain("%s", error.message);
}

static bool solve(migration *island) {
    const double start = MPI_Wtime();
    stop_on_signals(island->ga);
    bool ok = evolve_together(island, wanted.interval);
    stop_on_signals(NULL);
    ok = share_the_best(island) && ok;
    int64_t sums[] = {jssp_ga_generations(island->ga), island->admitted};
    MPI_Allreduce(MPI_IN_PLACE, sums, 2, MPI_INT64_T, MPI_SUM, MPI_COMM_WORLD);
    const jssp_schedule *best = jssp_ga_best_schedule(island->ga);
    if (island->rank != 0 || best == NULL) {
        return ok;
    }
    /* The files come first, because a launcher follows SIGTERM with SIGKILL. */
    ok = write_outputs(&wanted.outputs, best) && ok;
    printf("makespan: %" PRId64 "\n", jssp_schedule_makespan(best));
    printf("lower_bound: %" PRId64 "\n", jssp_schedule_lower_bound(best));
    printf("ranks: %d\n", island->ranks);
    printf("threads: %" PRId32 "\n", jssp_ga_threads(island->ga));
    printf("generations: %" PRId64 "\n", sums[0]);
    printf("exchanges: %" PRId64 "\n", island->exchanges);
    printf("migrants_admitted: %" PRId64 "\n", sums[1]);
    printf("seconds: %.3f\n", MPI_Wtime() - start);
    return ok;
}

int main(int argc, char **argv) {
    const char *operands[MOST_OPERANDS];
    parse_command_line(&islands_command, argv, operands);
    check_inputs(operands[0], NULL);
    int granted_level = MPI_THREAD_SINGLE;
    migration island = {0};
    MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &granted_level);
    MPI_Comm_rank(MPI_COMM_WORLD, &island.rank);
    MPI_Comm_size(MPI_COMM_WORLD, &island.ranks);
    limit_threads(granted_level, island.rank);
    survive_failed_writes();

    /* The ranks agree after each part, so that none goes on to wait for one that has given up. */
    jssp_instance *instance = NULL;
    jssp_ga *ga = NULL;
    const bool ok =
        on_all_ranks((island.rank != 0 || check_outputs(&wanted.outputs, operands[0])) &&
                     read_instance(&instance, operands[0])) &&
        on_all_ranks(create_engine(&ga, instance, island.rank) &&
                     migration_open(&island, ga, instance, (int32_t)wanted.migrants.value)) &&
        on_all_ranks(has_the_instance_of_rank_0(&island)) && solve(&island);
    migration_close(&island);
    jssp_ga_destroy(ga);
    jssp_instance_destroy(instance);
    finish_reading();
    const int status = exit_status(ok);
    MPI_Finalize();
    return status;
}
