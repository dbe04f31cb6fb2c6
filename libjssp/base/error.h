/* Filling in a jssp_error. */
#ifndef JSSP_BASE_ERROR_H
#define JSSP_BASE_ERROR_H

#include <jssp/status.h>

/* Has the compiler check a format. With MinGW, plain `printf` would mean Microsoft's, from before
 * C99, though the calls go to MinGW's own. */
#if defined(_WIN32) && !defined(__clang__)
#define JSSP_PRINTF(text, first) __attribute__((format(gnu_printf, text, first)))
#else
#define JSSP_PRINTF(text, first) __attribute__((format(printf, text, first)))
#endif

/* Control characters and broken UTF-8 become '?', so a message may quote any input. */
void jssp_error_set(jssp_error *error, jssp_status status, const char *format, ...)
    JSSP_PRINTF(3, 4);

/* Puts the place in front of a message that an inner call has set. */
void jssp_error_prefix(jssp_error *error, const char *format, ...) JSSP_PRINTF(2, 3);

/* Fails, naming the setting as `what`, unless least <= value <= most. */
jssp_status jssp_check_range(const char *what, double value, double least, double most,
                             jssp_error *error);

/* Macros, so that the static analyser sees which status comes back. */
#define JSSP_FAIL(error, status, ...) (jssp_error_set(error, status, __VA_ARGS__), (status))

#define JSSP_FAIL_MEMORY(error) JSSP_FAIL(error, JSSP_ERROR_MEMORY, "%s: out of memory", __func__)

/* Returns from the calling function if a pointer argument is NULL. */
#define JSSP_REQUIRE(error, pointer)                                                            \
    do {                                                                                        \
        if ((pointer) == NULL) {                                                                \
            return JSSP_FAIL(error, JSSP_ERROR_ARGUMENT, "%s: %s is NULL", __func__, #pointer); \
        }                                                                                       \
    } while (0)

/* As JSSP_REQUIRE for the handle that a call creates, which stays NULL until it succeeds. */
#define JSSP_REQUIRE_OUTPUT(error, output) \
    do {                                   \
        JSSP_REQUIRE(error, output);       \
        *(output) = NULL;                  \
    } while (0)

/* Returns from the calling function if a call fails. Only where nothing needs freeing. */
#define JSSP_TRY(call)                           \
    do {                                         \
        const jssp_status tried_status = (call); \
        if (tried_status != JSSP_OK) {           \
            return tried_status;                 \
        }                                        \
    } while (0)

#endif
