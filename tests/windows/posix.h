/* What the suites use of POSIX and MinGW lacks. It goes in front of each of them. */
#ifndef TESTS_WINDOWS_POSIX_H
#define TESTS_WINDOWS_POSIX_H

#include <io.h>
#include <stddef.h>

static inline char *mkdtemp(char *pattern) {
    return _mktemp(pattern) != NULL && mkdir(pattern) == 0 ? pattern : NULL;
}

#endif
