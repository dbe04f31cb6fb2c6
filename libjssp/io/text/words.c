/* A list of spellings is one string with a space around each, so a look-up is one search. */
#include "io/text/words.h"

#include "base/memory.h"
#include "io/text/ascii.h"

enum { LONGEST_SPELLING = 40 };

bool jssp_is_one_of(const char *spellings, const char *text) {
    char key[LONGEST_SPELLING + 3] = " ";
    size_t size = 1;
    for (const char *at = text; *at != '\0'; at++) {
        if (size > LONGEST_SPELLING) {
            return false;
        }
        if (*at != ' ' && (at[1] != '\0' || (*at != '.' && *at != ':'))) {
            key[size++] = jssp_lower(*at);
        }
    }
    key[size] = ' ';
    return size > 1 && strstr(spellings, key) != NULL;
}

bool jssp_is_nothing(const char *cell) {
    return cell[0] == '\0' || (!jssp_is_digit(cell[0]) && jssp_is_one_of(" - -- – — ", cell));
}

char *jssp_split_list(const char *text, const char *separators) {
    char *items = JSSP_NEW(char, strlen(text) + 2), *out = items;
    for (const char *at = text; items != NULL && *at != '\0';) {
        at += strspn(at, " \t");
        const size_t length = strcspn(at, separators);
        size_t kept = length;
        while (kept > 0 && jssp_is_blank(at[kept - 1])) {
            kept--;
        }
        memcpy(out, at, kept);
        out += kept + (kept > 0);
        at += length + (at[length] != '\0');
    }
    return items;
}
