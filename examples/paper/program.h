/* What any program needs: failing with a message, memory and output files. */
#ifndef PAPER_PROGRAM_H
#define PAPER_PROGRAM_H

#include <jssp/status.h>
#include <stdio.h>

/* Prints the message and exits with status 1. */
_Noreturn void quit(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Pass &last_error to a library call, and its status to must(), which quits on failure. */
extern jssp_error last_error;
void must(jssp_status status);

/* Zeroed, and never NULL. */
void *allocate(size_t count, size_t size);

/* The path folder/name + ending, valid until the next call. */
const char *path_of(const char *folder, const char *name, const char *ending);

/* Write errors are sticky, so close_output() reports those of put(). */
FILE *open_output(const char *folder, const char *name);
void put(FILE *file, const char *format, ...) __attribute__((format(printf, 2, 3)));
void close_output(FILE *file);

#endif
