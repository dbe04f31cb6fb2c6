#include <jssp/version.h>

const char *jssp_version(void) {
    return JSSP_VERSION;
}

int jssp_version_number(void) {
    return JSSP_VERSION_NUMBER;
}
