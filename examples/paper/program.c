#include "program.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

jssp_error last_error;

void quit(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    put(stderr, "jssp-paper: ");
    (void)vfprintf(stderr, format, arguments);
    put(stderr, "\n");
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void must(jssp_status status) {
    if (status != JSSP_OK) {
        quit("%s", last_error.message);
    }
}

void *allocate(size_t count, size_t size) {
    void *memory = calloc(count, size);
    if (memory == NULL) {
        quit("out of memory");
    }
    return memory;
}

const char *path_of(const char *folder, const char *name, const char *ending) {
    static char path[4096];
    if (snprintf(path, sizeof path, "%s/%s%s", folder, name, ending) >= (int)sizeof path) {
        quit("the path %s is too long", folder);
    }
    return path;
}

FILE *open_output(const char *folder, const char *name) {
    FILE *file = fopen(path_of(folder, name, ""), "w");
    if (file == NULL) {
        quit("cannot write %s/%s: %s", folder, name, strerror(errno));
    }
    return file;
}

void put(FILE *file, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(file, format, arguments);
    va_end(arguments);
}

void close_output(FILE *file) {
    if (ferror(file) || fclose(file) != 0) {
        quit("cannot finish writing the results: %s", strerror(errno));
    }
}
