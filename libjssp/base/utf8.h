/* Reading UTF-8 one character at a time. */
#ifndef JSSP_BASE_UTF8_H
#define JSSP_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The bytes in the first character of text[0..size), or 0 if it is not well-formed. */
size_t jssp_utf8_decode(const char *text, size_t size, uint32_t *code);

bool jssp_utf8_is_valid(const char *text, size_t size);

static inline bool jssp_is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

#endif
