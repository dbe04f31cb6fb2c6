/* Reads the benchmark files without the library's readers, for tests that must not rely on them. */
#ifndef TESTS_PLAIN_PAIRS_H
#define TESTS_PLAIN_PAIRS_H

#include <jssp/instance.h>

/* Reads up to `most` whole numbers from a file under JSSP_DATA, and returns how many. */
size_t read_plain_numbers(const char *relative, int32_t *numbers, size_t most);

/* The instance in classic/<name>.txt. */
jssp_instance *read_plain_pairs(const char *name);

#endif
