/* What must hold for any input. A broken rule aborts, and libFuzzer keeps the input. */
#ifndef TESTS_FUZZ_CHECKS_H
#define TESTS_FUZZ_CHECKS_H

#include <jssp/io.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Reads an instance. A first byte below 8 is no part of it, and chooses other options. */
void check_instance_input(const uint8_t *data, size_t size, jssp_format format);

/* A failure has its status, and a printable message that names the input. */
void check_refusal(jssp_status status, const jssp_error *error);

/* The schedule can be drawn, and reads back the same from CSV and JSON. */
void check_schedule(const jssp_schedule *schedule);

#endif
