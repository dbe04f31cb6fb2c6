/* Repeats the experiments of Baek and Woo (2024), on libjssp's public API. */
#include "program.h"
#include "study.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char usage[] =
    "usage: jssp-paper [options] OUTPUT_FOLDER\n"
    "  --abz DIR      holds abz5.txt to abz9.txt, or the OR-Library's jobshop1.txt\n"
    "  --optimal DIR  holds abz5.txt and abz6.txt: an optimal solution a line, as jobs from 0\n"
    "  --runs N       runs of each method on each instance, from 1 to 1000; the paper has 10\n";

static const char without_abz[] =
    "No abz folder was named, so only generated instances are used. abz5-9 (Adams, Balas and\n"
    "Zawack, 1988) are published in the OR-Library's jobshop1.txt, and in JSPLib at\n"
    "github.com/ScheduleOpt/benchmarks. Name their folder with `make paper ABZ=DIR`.\n\n";

_Noreturn static void refuse(const char *problem, const char *argument) {
    put(stderr, "jssp-paper: %s%s\n%s", problem, argument, usage);
    exit(2);
}

static int parse_runs(const char *text) {
    char *end = NULL;
    const long runs = strtol(text, &end, 10);
    if (*end != '\0' || runs < 1 || runs > 1000) {
        refuse("not a number of runs: ", text);
    }
    return (int)runs;
}

static void parse_arguments(char **arguments, study *s, const char **abz_folder) {
    for (; *arguments != NULL; arguments++) {
        const char *word = arguments[0], *value = arguments[1];
        if (strcmp(word, "--help") == 0) {
            put(stdout, "%s", usage);
            exit(EXIT_SUCCESS);
        } else if (strcmp(word, "--abz") == 0 && value != NULL) {
            *abz_folder = *++arguments;
        } else if (strcmp(word, "--optimal") == 0 && value != NULL) {
            s->optimal_folder = *++arguments;
        } else if (strcmp(word, "--runs") == 0 && value != NULL) {
            s->runs = parse_runs(*++arguments);
        } else if (word[0] != '-' && s->output == NULL) {
            s->output = word;
        } else {
            refuse("unexpected or incomplete argument: ", word);
        }
    }
    if (s->output == NULL) {
        refuse("name a folder for the results", "");
    }
    if (s->optimal_folder != NULL && *abz_folder == NULL) {
        refuse("--optimal needs --abz", "");
    }
}

int main(int argc, char **argv) {
    study s = {.runs = 10};
    const char *abz_folder = NULL;
    parse_arguments(argv + (argc > 0), &s, &abz_folder);
    if (abz_folder == NULL) {
        put(stderr, "%s", without_abz);
        s.first_shop = ABZ_COUNT;
    }
    for (int index = s.first_shop; index < SHOP_COUNT; index++) {
        s.instances[index] = load_shop(index, abz_folder);
    }
    if (mkdir(s.output, 0777) != 0 && errno != EEXIST) {
        quit("cannot create %s: %s", s.output, strerror(errno));
    }

    make_figure3(&s);
    make_table3(&s);
    make_figure4(&s);
    make_figure5(&s);
    put(stdout, "The tables and figures are in %s\n", s.output);

    for (int index = s.first_shop; index < SHOP_COUNT; index++) {
        jssp_instance_destroy(s.instances[index]);
    }
    return EXIT_SUCCESS;
}
