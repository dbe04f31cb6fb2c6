/* What the programs need from the operating system. */
#ifndef CLI_PLATFORM_H
#define CLI_PLATFORM_H

#include <jssp/jssp.h>
#include <stdbool.h>

/* Returns the arguments as the library takes paths. On Windows it also makes the console show
 * UTF-8, and redirected standard streams pass bytes as they are. */
char **prepare_arguments_and_streams(char **argv);

/* Printing to a closed pipe, or beyond the limit on file size, fails instead of ending the program
 * before it has written its files. */
void survive_failed_writes(void);

/* From now on SIGINT (Ctrl-C), SIGTERM and SIGHUP only stop this engine's run. Call it with NULL
 * before the engine is destroyed. A signal that the parent set to be ignored stays ignored: nohup
 * does that to SIGHUP, and a shell script to the SIGINT of its background jobs. On Windows the
 * signals are Ctrl-C, Ctrl-Break and the closing of the console. */
void stop_on_signals(jssp_ga *ga);

/* Whether the path leads to something other than a folder. */
bool is_file(const char *path);

/* Whether both lead to one regular file. A NULL `input` stands for standard input. */
bool is_same_file(const char *output, const char *input);

#endif
