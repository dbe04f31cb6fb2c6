#include "signals.h"

#include <signal.h>
#include <stdatomic.h>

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

void survive_failed_writes(void) {
    handle(SIGPIPE, SIG_IGN);
    handle(SIGXFSZ, SIG_IGN);
}

void stop_on_signals(jssp_ga *ga) {
    atomic_store(&engine, ga);
    handle(SIGINT, request_stop);
    handle(SIGTERM, request_stop);
    struct sigaction hangup;
    const bool under_nohup = sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler == SIG_IGN;
    if (!under_nohup) {
        handle(SIGHUP, request_stop);
    }
}
