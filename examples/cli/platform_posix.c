/* FreeBSD declares SIGXFSZ only with this. */
#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif

#include "platform.h"

#include <signal.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <unistd.h>

char **prepare_arguments_and_streams(char **argv) {
    return argv;
}

static _Atomic(jssp_ga *) engine;

static void request_stop(int signal_number) {
    (void)signal_number;
    jssp_ga_request_stop(atomic_load(&engine));
}

static void handle(int signal_number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(signal_number, &action, NULL);
}

static bool is_ignored(int signal_number) {
    struct sigaction action;
    return sigaction(signal_number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

void survive_failed_writes(void) {
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
}

void stop_on_signals(jssp_ga *ga) {
    atomic_store(&engine, ga);
    const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        if (!is_ignored(numbers[i])) {
            handle(numbers[i], request_stop);
        }
    }
}

bool is_file(const char *path) {
    struct stat file;
    return stat(path, &file) == 0 && !S_ISDIR(file.st_mode);
}

bool is_same_file(const char *output, const char *input) {
    struct stat written, read;
    const int found = input == NULL ? fstat(STDIN_FILENO, &read) : stat(input, &read);
    return found == 0 && stat(output, &written) == 0 && S_ISREG(read.st_mode) &&
           written.st_dev == read.st_dev && written.st_ino == read.st_ino;
}
