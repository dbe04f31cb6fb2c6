/* Finds and converts the values in a text that jssp_json_parse() has accepted. */
#include "io/text/json.h"

#include "io/text/ascii.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

jssp_json_type jssp_json_type_of(const jssp_json *value) {
    if (value == NULL) {
        return JSSP_JSON_MISSING;
    }
    switch (*value) {
    case '{':
        return JSSP_JSON_OBJECT;
    case '[':
        return JSSP_JSON_ARRAY;
    case '"':
        return JSSP_JSON_STRING;
    case 'n':
        return JSSP_JSON_NULL;
    case 't':
    case 'f':
        return JSSP_JSON_BOOLEAN;
    case 'I':
        return JSSP_JSON_INFINITY;
    default:
        return jssp_is_digit(value[*value == '-']) ? JSSP_JSON_NUMBER : JSSP_JSON_NAN;
    }
}

const char *jssp_json_string(const jssp_json *value) {
    return jssp_json_type_of(value) == JSSP_JSON_STRING ? value + 1 : NULL;
}

static const char *skip_spaces(const char *at) {
    while (jssp_is_blank(*at) || *at == '\n' || *at == '\r') {
        at++;
    }
    return at;
}

/* Passes over a whole string, whose brackets and line ends mean nothing, or else one character. */
static const char *step(const char *at) {
    if (*at == '"') {
        at += strlen(at);
    }
    return at + 1;
}

/* From an item or a key to the comma or bracket after it and all that it holds. */
static const char *find_end(const char *at) {
    for (int depth = 0;; at = step(at)) {
        at += strcspn(at, depth > 0 ? "\"[]{}" : "\"[]{},");
        if (*at == '[' || *at == '{') {
            depth++;
        } else if (*at != '"' && depth-- == 0) {
            return at;
        }
    }
}

static const jssp_json *first_inside(const jssp_json *value, jssp_json_type type) {
    if (jssp_json_type_of(value) != type) {
        return NULL;
    }
    const char *first = skip_spaces(value + 1);
    return *first == ']' || *first == '}' ? NULL : first;
}

const jssp_json *jssp_json_first_item(const jssp_json *array) {
    return first_inside(array, JSSP_JSON_ARRAY);
}

const jssp_json *jssp_json_first_key(const jssp_json *object) {
    return first_inside(object, JSSP_JSON_OBJECT);
}

const jssp_json *jssp_json_next(const jssp_json *item_or_key) {
    if (item_or_key == NULL) {
        return NULL;
    }
    const char *end = find_end(item_or_key);
    return *end == ',' ? skip_spaces(end + 1) : NULL;
}

const jssp_json *jssp_json_value_of(const jssp_json *key) {
    return key != NULL ? skip_spaces(strchr(step(key), ':') + 1) : NULL;
}

const jssp_json *jssp_json_get(const jssp_json *object, const char *key) {
    const jssp_json *at = jssp_json_first_key(object);
    while (at != NULL && strcmp(at + 1, key) != 0) {
        at = jssp_json_next(at);
    }
    return jssp_json_value_of(at);
}

size_t jssp_json_count(const jssp_json *array) {
    size_t count = 0;
    for (const jssp_json *at = jssp_json_first_item(array); at != NULL; at = jssp_json_next(at)) {
        count++;
    }
    return count;
}

jssp_status jssp_json_number(const jssp_input *input, const jssp_json *value, const char *what,
                             jssp_number *number) {
    const char *quoted = jssp_json_string(value), *problem = "not a number";
    if (quoted != NULL && jssp_number_scan(number, quoted, false) &&
        quoted[number->length] == '\0') {
        return JSSP_OK;
    }
    switch (jssp_json_type_of(value)) {
    case JSSP_JSON_NUMBER:
        if (jssp_number_scan(number, value, false)) {
            return JSSP_OK;
        }
        return JSSP_FAIL(input->error, JSSP_ERROR_PARSE, "the %s has too many digits", what);
    case JSSP_JSON_MISSING:
        problem = "missing";
        break;
    case JSSP_JSON_INFINITY:
        problem = "infinite";
        break;
    default:
        break;
    }
    return JSSP_FAIL(input->error, JSSP_ERROR_PARSE, "the %s is %s; give it as a number", what,
                     problem);
}

jssp_status jssp_json_time(const jssp_input *input, const jssp_json *value, const char *what,
                           int64_t *time) {
    jssp_number number;
    JSSP_TRY(jssp_json_number(input, value, what, &number));
    return jssp_number_to_time(&number, input->options->scale, what, time, input->error);
}

jssp_status jssp_json_whole(const jssp_input *input, const jssp_json *value, const char *what,
                            int64_t *whole) {
    jssp_number number;
    JSSP_TRY(jssp_json_number(input, value, what, &number));
    if (number.negative || !jssp_number_to_whole(&number, 1, whole)) {
        return JSSP_FAIL(input->error, JSSP_ERROR_PARSE,
                         "the %s is %.*s, not a whole number from 0 to 2^53", what, number.length,
                         number.text);
    }
    return JSSP_OK;
}

jssp_status jssp_json_name(const jssp_input *input, const jssp_json *value, const char *what,
                           char buffer[JSSP_NUMBER_SIZE], const char **name) {
    *name = jssp_json_string(value);
    if (*name != NULL) {
        return JSSP_OK;
    }
    int64_t whole = 0;
    JSSP_TRY(jssp_json_whole(input, value, what, &whole));
    *name = jssp_whole_as_text(buffer, whole);
    return JSSP_OK;
}

static jssp_status refuse_key(const char *key, const jssp_json_member *members, jssp_error *error) {
    char known[200] = "";
    for (const jssp_json_member *member = members; member->key != NULL; member++) {
        const size_t used = strlen(known);
        (void)snprintf(known + used, sizeof known - used, "%s%s", used > 0 ? ", " : "",
                       member->key);
    }
    return JSSP_FAIL(
        error, JSSP_ERROR_UNSUPPORTED,
        "the key '%.80s' is not known; correct or remove it, or use a later libjssp if "
        "one wrote the file. The keys here are %s",
        key, known);
}

jssp_status jssp_json_members(const jssp_json *object, const jssp_json_member *members,
                              jssp_error *error) {
    if (jssp_json_type_of(object) != JSSP_JSON_OBJECT) {
        return JSSP_FAIL(error, JSSP_ERROR_PARSE, "expected an object, such as {\"%s\": ...}",
                         members->key);
    }
    for (const jssp_json *key = jssp_json_first_key(object); key != NULL;
         key = jssp_json_next(key)) {
        const jssp_json_member *member = members;
        while (member->key != NULL && strcmp(member->key, key + 1) != 0) {
            member++;
        }
        if (member->key == NULL) {
            return refuse_key(key + 1, members, error);
        }
        const jssp_json *value = jssp_json_value_of(key);
        *member->value = jssp_json_type_of(value) != JSSP_JSON_NULL ? value : NULL;
    }
    return JSSP_OK;
}

jssp_status jssp_json_check_version(const jssp_input *input, const jssp_json *object,
                                    const char *what, int known) {
    int64_t version = 0;
    JSSP_TRY(jssp_json_whole(input, jssp_json_get(object, "version"), "version", &version));
    return version == known ? JSSP_OK
                            : JSSP_FAIL(input->error, JSSP_ERROR_UNSUPPORTED,
                                        "the %s has format version %" PRId64
                                        ", and this release reads version %d; use a later libjssp",
                                        what, version, known);
}

size_t jssp_json_line(const jssp_input *input, const jssp_json *value) {
    size_t line = value != NULL;
    for (const char *at = input->text; value != NULL && at < value;) {
        line += jssp_ends_line(*at);
        at = jssp_ends_line(*at) ? jssp_skip_line_end(at) : step(at);
    }
    return line;
}

jssp_status jssp_json_locate(const jssp_input *input, const jssp_json *item, const char *array,
                             size_t index, jssp_status status) {
    if (status == JSSP_OK) {
        return JSSP_OK;
    }
    jssp_error_prefix(input->error, "%s[%zu]: ", array, index);
    return jssp_input_locate(input, jssp_json_line(input, item), status);
}
