/* Character tests that, unlike those of <ctype.h>, do not depend on the host's locale. */
#ifndef JSSP_IO_ASCII_H
#define JSSP_IO_ASCII_H

#include <stdbool.h>
#include <string.h>

static inline bool jssp_is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

static inline bool jssp_is_blank(char letter) {
    return letter == ' ' || letter == '\t';
}

static inline bool jssp_ends_line(char letter) {
    return letter == '\n' || letter == '\r' || letter == '\0';
}

static inline char jssp_lower(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

static inline bool jssp_is_letter(char letter) {
    return jssp_lower(letter) >= 'a' && jssp_lower(letter) <= 'z';
}

/* Whether `text` starts with `prefix`, in any letter case. */
static inline bool jssp_starts_with(const char *text, const char *prefix) {
    for (; *prefix != '\0'; text++, prefix++) {
        if (jssp_lower(*text) != jssp_lower(*prefix)) {
            return false;
        }
    }
    return true;
}

/* Whether the two are the same, in any letter case. */
static inline bool jssp_same_text(const char *text, const char *other) {
    return jssp_starts_with(text, other) && text[strlen(other)] == '\0';
}

/* Moves past the first of the texts that stands at the cursor, if any. They end with NULL. */
static inline bool jssp_skip_any(const char **at, const char *const *texts) {
    for (; *texts != NULL; texts++) {
        if (jssp_starts_with(*at, *texts)) {
            *at += strlen(*texts);
            return true;
        }
    }
    return false;
}

/* How many letters the text starts with. */
static inline size_t jssp_count_letters(const char *text) {
    size_t count = 0;
    while (jssp_is_letter(text[count])) {
        count++;
    }
    return count;
}

/* From the end of a line to the start of the next. Old tools double the CR of a CRLF. */
static inline const char *jssp_skip_line_end(const char *at) {
    if (at[0] == '\r' && at[1] == '\r' && at[2] == '\n') {
        return at + 3;
    }
    if (at[0] == '\r' && at[1] == '\n') {
        return at + 2;
    }
    return *at != '\0' ? at + 1 : at;
}

#endif
