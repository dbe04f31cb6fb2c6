/* Signals that would otherwise cost the user a result. */
#ifndef CLI_SIGNALS_H
#define CLI_SIGNALS_H

#include <jssp/jssp.h>

/* A closed pipe or a limit on file size becomes a write error, which can be cleaned up after. */
void survive_failed_writes(void);

/* From now on Ctrl-C, SIGTERM and SIGHUP only stop this engine's run. NULL before it is freed. */
void stop_on_signals(jssp_ga *ga);

#endif
