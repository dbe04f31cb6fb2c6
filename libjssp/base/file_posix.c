#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>

int jssp_open_to_read(int *descriptor, const char *path) {
    *descriptor = open(path, O_RDONLY | O_CLOEXEC);
    return *descriptor < 0 ? errno : 0;
}

const char *jssp_failure_reason(int failure, char buffer[JSSP_REASON_SIZE]) {
#if defined(__GLIBC__) && defined(_GNU_SOURCE)
    return strerror_r(failure, buffer, JSSP_REASON_SIZE);
#else
    return strerror_r(failure, buffer, JSSP_REASON_SIZE) == 0 ? buffer : "unknown error";
#endif
}
