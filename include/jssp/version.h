/**
 * @file
 * The library's version, at compile time and at run time.
 */
#ifndef JSSP_VERSION_H
#define JSSP_VERSION_H

#include <jssp/status.h>

#ifdef __cplusplus
extern "C" {
#endif

#define JSSP_VERSION_MAJOR 1 /**< Changes only if compatibility is broken. */
#define JSSP_VERSION_MINOR 1 /**< Changes when features are added. */
#define JSSP_VERSION_PATCH 0 /**< Changes for corrections. */

/** The headers' version as text. */
#define JSSP_VERSION "1.1.0"

/** The headers' version as one number: 1.2.3 is 10203. */
#define JSSP_VERSION_NUMBER \
    (JSSP_VERSION_MAJOR * 10000 + JSSP_VERSION_MINOR * 100 + JSSP_VERSION_PATCH)

/** The linked library's #JSSP_VERSION, as a static string. Thread-safe. */
JSSP_API const char *jssp_version(void);

/** The linked library's #JSSP_VERSION_NUMBER. Thread-safe. */
JSSP_API int jssp_version_number(void);

#ifdef __cplusplus
}
#endif
#endif
