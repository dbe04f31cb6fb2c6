/* Decides which names need a guard, writes it, and takes it off again. */
#include "io/text/csv_name.h"

#include "base/utf8.h"
#include "io/text/ascii.h"
#include "io/text/decode.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
    ESCAPE_SIZE = 6,
    MOST_PLAIN_DIGITS = 11 /* Excel saves a longer number as 1.23457E+11. */
};

/* The length of what stands at `at` if it can be part of a number, a date or a time, or else 0. */
static size_t value_part_size(const char *at) {
    static const char *const parts[] = {
        "january", "february", "march",    "april",    "june", "july", "august", "september",
        "sept",    "october",  "november", "december", "jan",  "feb",  "mar",    "apr",
        "may",     "jun",      "jul",      "aug",      "sep",  "oct",  "nov",    "dec",
        "am",      "pm",       "€",        "£",        "¥"};
    if (jssp_is_digit(*at) || strchr(" .,:/+-%$()", *at) != NULL) {
        return 1;
    }
    for (size_t index = 0; index < sizeof parts / sizeof *parts; index++) {
        if (jssp_starts_with(at, parts[index])) {
            return strlen(parts[index]);
        }
    }
    return 0;
}

/* Whether a spreadsheet may save the name in another spelling. In doubt, the answer is yes. */
static bool is_rewritten(const char *name) {
    const size_t digits = strspn(name, "0123456789");
    if (name[digits] == '\0') {
        return digits > MOST_PLAIN_DIGITS || (digits > 1 && name[0] == '0');
    }
    if (strpbrk(name, "0123456789") == NULL) {
        return jssp_same_text(name, "true") || jssp_same_text(name, "false");
    }
    for (const char *at = name; *at != '\0';) {
        /* These letters count only inside a value, as in 1e3, 2031-03-03T06:00 and "5 p". */
        const bool inner = at > name && strchr(at[-1] == ' ' ? "AaPp" : "EeTt", *at) != NULL;
        const size_t size = value_part_size(at);
        if (size == 0 && !inner) {
            return false;
        }
        at += size > 0 ? size : 1;
    }
    return true;
}

const char *jssp_csv_name_key(char buffer[JSSP_NUMBER_SIZE], const char *name) {
    name += name[0] == '\'';
    jssp_number number;
    if (jssp_number_parse(&number, name) && !number.truncated) {
        (void)snprintf(buffer, JSSP_NUMBER_SIZE, "%s%" PRIu64 "e%d", number.negative ? "-" : "",
                       number.digits, number.exponent);
        return buffer;
    }
    if (jssp_same_text(name, "true") || jssp_same_text(name, "false")) {
        return jssp_lower(name[0]) == 't' ? "true" : "false";
    }
    return name;
}

bool jssp_csv_same_value(const char *one, const char *other) {
    char buffer[JSSP_NUMBER_SIZE], other_buffer[JSSP_NUMBER_SIZE];
    return strcmp(jssp_csv_name_key(buffer, one), jssp_csv_name_key(other_buffer, other)) == 0;
}

bool jssp_csv_can_list_name(const char *name) {
    return strchr(name, '|') == NULL && !jssp_is_blank(name[0]) &&
           !jssp_is_blank(name[strlen(name) - 1]);
}

static bool needs_apostrophe(char first) {
    return first == '=' || first == '+' || first == '-' || first == '@' || first == '\'';
}

/* Whether the character at name[at] needs an escape. Stores its code and its length. */
static bool is_unsafe(const char *name, size_t size, size_t at, uint32_t *code, size_t *length) {
    *length = jssp_utf8_decode(name + at, size - at, code);
    return jssp_is_control(*code) || jssp_is_odd_space(*code) ||
           (*code == ' ' && (at == 0 || at + 1 == size));
}

static bool needs_guard(const char *name, size_t size) {
    uint32_t code = 0;
    for (size_t at = 0, length = 0; at < size; at += length) {
        if (is_unsafe(name, size, at, &code, &length)) {
            return true;
        }
    }
    return needs_apostrophe(name[0]);
}

static bool is_plain(const char *name) {
    while (jssp_is_digit(*name) || jssp_is_letter(*name)) {
        name++;
    }
    return *name == '\0';
}

void jssp_csv_put_start(jssp_output *output, const jssp_write_options *options) {
    jssp_put(output, options != NULL && options->byte_order_mark ? "\xEF\xBB\xBF" : "");
}

void jssp_csv_put_name(jssp_output *output, const char *name, const jssp_write_options *options) {
    const bool rewritten = options != NULL && options->guard_names && is_rewritten(name);
    if (!rewritten && is_plain(name)) {
        jssp_put(output, name);
        return;
    }
    const size_t size = strlen(name);
    const bool guarded = rewritten || needs_guard(name, size);
    const char *quote = strpbrk(name, ",;|\"") != NULL ? "\"" : "";
    jssp_put(output, quote);
    jssp_put(output, guarded ? "'" : "");
    uint32_t code = 0;
    for (size_t at = 0, length = 0; at < size; at += length) {
        if (is_unsafe(name, size, at, &code, &length) || (guarded && code == '\\')) {
            jssp_put_escape(output, code);
        } else {
            jssp_put(output, code == '"' ? "\"" : "");
            jssp_put_bytes(output, name + at, length);
        }
    }
    jssp_put(output, quote);
}

/* The character that an escape at `text` stands for, or 0 if it is none of ours. */
static uint32_t escaped_code(const char *text) {
    static const char hex[] = "0123456789abcdef";
    if (text[0] != '\\' || text[1] != 'u') {
        return 0;
    }
    uint32_t code = 0;
    for (size_t at = 2; at < ESCAPE_SIZE; at++) {
        const char *digit = text[at] != '\0' ? strchr(hex, text[at]) : NULL;
        if (digit == NULL) {
            return 0;
        }
        code = 16 * code + (uint32_t)(digit - hex);
    }
    const bool ours =
        jssp_is_control(code) || jssp_is_odd_space(code) || code == ' ' || code == '\\';
    return ours ? code : 0;
}

void jssp_csv_restore_name(char *cell) {
    /* A name such as 't Hooft starts with an apostrophe that is no guard. */
    bool guarded = needs_apostrophe(cell[1]) || is_rewritten(cell + 1);
    for (const char *at = cell; *at != '\0' && !guarded; at++) {
        guarded = escaped_code(at) != 0;
    }
    if (!guarded) {
        return;
    }
    char *out = cell;
    for (const char *at = cell + 1; *at != '\0';) {
        const uint32_t code = escaped_code(at);
        if (code != 0) {
            out = jssp_append_utf8(out, code);
            at += ESCAPE_SIZE;
        } else {
            *out++ = *at++;
        }
    }
    *out = '\0';
}
