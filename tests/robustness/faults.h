/* Makes allocations and thread starts fail, one after another. */
#ifndef TESTS_FAULTS_H
#define TESTS_FAULTS_H

#include "support/support.h"

typedef enum fault_kind { FAULT_ALLOCATION, FAULT_THREAD } fault_kind;

/* Runs the scenario once for each allocation or thread start inside its STEPs: with only that one
 * failing, and again with all failing from that one to the end of its step. After each run, no
 * memory or file may be left open. */
void fail_each(fault_kind kind, void (*scenario)(int variant), int variant);

/* A library call that may meet the fault. If it fails it must say "out of memory", and must then
 * succeed when it is made again: so every failure also shows that the handles are still usable. */
#define STEP(call)                            \
    do {                                      \
        begin_step();                         \
        if (end_step((call), #call, false)) { \
            begin_step();                     \
            end_step((call), #call, true);    \
        }                                     \
    } while (0)

void begin_step(void);

/* Whether the call must be made again. */
bool end_step(jssp_status status, const char *call, bool repeated);

/* Whether a step of this run has failed, rather than fallen back on something else. */
bool a_step_failed(void);

#endif
