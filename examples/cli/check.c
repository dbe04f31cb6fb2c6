/* jssp-check: describes, lists and converts instances; validates, scores and draws schedules. */
#include "platform.h"
#include "reading.h"
#include "report.h"
#include "writing.h"

#include <inttypes.h>

const char program_name[] = "jssp-check";

static struct {
    bool list, drop_names;
    double proving_seconds; /* 0 for none. */
    const char *convert;
    text_list outputs;
} wanted;

static const option checking_options[] = {
    {"--list", NULL, parse_flag, &wanted.list, "only list the file's instances, one a line"},
    {"--convert", "PATH", parse_text, &wanted.convert,
     "write the instance as .json, .csv, .fjs or pairs (.txt)"},
    {"--drop-names", NULL, parse_flag, &wanted.drop_names,
     "let --convert leave out names that the format cannot hold"},
    {"--prove", "SECONDS", parse_positive, &wanted.proving_seconds,
     "raise the lower bound for up to this long, and\njudge SCHEDULE by it"},
    {"--output", "PATH", parse_repeated, &wanted.outputs,
     "write SCHEDULE as .csv, .json, .svg or .html;\nmay repeat"},
    {0},
};

static const command check_command = {
    .operand_names = "INSTANCE [SCHEDULE]",
    .most_operands = 2,
    .summary = "Describes a job shop. Given a schedule in CSV or JSON, validates and scores "
               "it.\n" INSTANCE_HELP,
    .tables = {checking_options, table_options, reading_options, writing_options},
    .closing_help = "Example: jssp-check --output plan.svg ta01 plan.csv",
};

static void check_usage(const char *schedule_path) {
    const char *problem = NULL;
    if (wanted.list && (schedule_path != NULL || wanted.convert != NULL)) {
        problem = "--list takes neither a SCHEDULE nor --convert";
    } else if (wanted.list && wanted.proving_seconds > 0) {
        problem = "--list does not go with --prove";
    } else if (wanted.outputs.count > 0 && schedule_path == NULL) {
        problem = "--output writes a SCHEDULE; to write the instance, use --convert";
    } else if (wants_summary() && schedule_path == NULL) {
        problem = "--by-order and --by-machine sum up a SCHEDULE";
    } else if (wanted.drop_names && wanted.convert == NULL) {
        problem = "--drop-names goes with --convert";
    }
    if (problem != NULL) {
        complain("%s", problem);
        exit_bad_usage();
    }
}

static bool list_instances(const char *path) {
    jssp_catalog *catalog = NULL;
    const bool ok = read_catalog(&catalog, path);
    for (int32_t i = 0; i < jssp_catalog_count(catalog); i++) {
        print_plain_line(stdout, jssp_catalog_name(catalog, i));
    }
    jssp_catalog_destroy(catalog);
    return ok;
}

static void describe(const jssp_instance *instance) {
    if (jssp_instance_name(instance)[0] != '\0') {
        printf("name: ");
        print_plain_line(stdout, jssp_instance_name(instance));
    }
    printf("jobs: %" PRId32 "\n", jssp_instance_job_count(instance));
    printf("machines: %" PRId32 "\n", jssp_instance_machine_count(instance));
    printf("operations: %" PRId32 "\n", jssp_instance_operation_count(instance));
    printf("total_work: %" PRId64 "\n", jssp_instance_total_work(instance));
}

static bool convert(const jssp_instance *instance, const char *instance_path,
                    const char *schedule_path) {
    const unsigned flags = wanted.drop_names ? JSSP_WRITE_DROP_NAMES : JSSP_WRITE_EVERYTHING;
    return spares_input(wanted.convert, instance_path) && spares_tables(wanted.convert) &&
           (schedule_path == NULL || spares_input(wanted.convert, schedule_path)) &&
           write_instance(instance, wanted.convert, flags);
}

static bool print_score(const jssp_schedule *schedule, const char *key, jssp_mio_metric metric) {
    jssp_error error;
    jssp_mio_scorer *scorer = NULL;
    int64_t score = 0;
    jssp_status status =
        jssp_mio_scorer_create(&scorer, jssp_schedule_instance(schedule), metric, &error);
    if (status == JSSP_OK) {
        status = jssp_mio_score_schedule(scorer, schedule, &score, &error);
    }
    if (status == JSSP_OK) {
        printf("%s: %" PRId64 "\n", key, score);
    }
    jssp_mio_scorer_destroy(scorer);
    return succeeded(status, &error);
}

/* Replaces the schedule, if there is one, with a copy that carries the bound. */
static bool prove(int64_t *bound, const jssp_instance *instance, jssp_schedule **schedule) {
    jssp_error error;
    jssp_schedule *given = *schedule;
    jssp_status status =
        jssp_prove_lower_bound(instance, given, wanted.proving_seconds, bound, &error);
    if (status == JSSP_OK && given != NULL) {
        status = jssp_schedule_clone_with_bound(schedule, given, *bound, &error);
        jssp_schedule_destroy(given);
    }
    return succeeded(status, &error);
}

static bool print_schedule(const jssp_schedule *schedule) {
    const int64_t makespan = jssp_schedule_makespan(schedule);
    printf("makespan: %" PRId64 "\n", makespan);
    if (wanted.proving_seconds > 0) {
        print_gap(schedule);
        printf("optimal: %s\n", makespan <= jssp_schedule_lower_bound(schedule) ? "yes" : "no");
    }
    print_tardiness(schedule);
    return print_score(schedule, "mio_footrule", JSSP_MIO_FOOTRULE) &&
           print_score(schedule, "mio_rank_footrule", JSSP_MIO_RANK_FOOTRULE) &&
           print_score(schedule, "mio_kendall", JSSP_MIO_KENDALL);
}

/* The path may be NULL, for the bound alone. */
static bool check_bound_and_schedule(const jssp_instance *instance, const char *path) {
    jssp_schedule *schedule = NULL;
    int64_t bound = jssp_instance_lower_bound(instance);
    bool ok = (path == NULL || read_schedule(&schedule, instance, path)) &&
              (wanted.proving_seconds == 0 || prove(&bound, instance, &schedule));
    printf("lower_bound: %" PRId64 "\n", bound);
    ok = ok && (schedule == NULL || print_schedule(schedule));
    print_unit(instance);
    print_columns();
    ok = ok && (schedule == NULL || write_outputs(&wanted.outputs, schedule));
    jssp_schedule_destroy(schedule);
    return ok;
}

static bool check_instance(const char *instance_path, const char *schedule_path) {
    jssp_instance *instance = NULL;
    bool ok = check_outputs(&wanted.outputs, instance_path) &&
              summaries_spare_input(schedule_path) && read_instance(&instance, instance_path);
    if (ok) {
        describe(instance);
        ok = check_bound_and_schedule(instance, schedule_path) &&
             (wanted.convert == NULL || convert(instance, instance_path, schedule_path));
    }
    jssp_instance_destroy(instance);
    return ok;
}

int main(int argc, char **argv) {
    (void)argc;
    const char *operands[MOST_OPERANDS];
    parse_command_line(&check_command, argv, operands);
    check_usage(operands[1]);
    check_inputs(operands[0], operands[1]);
    survive_failed_writes();
    const bool ok =
        wanted.list ? list_instances(operands[0]) : check_instance(operands[0], operands[1]);
    finish_reading();
    return exit_status(ok);
}
