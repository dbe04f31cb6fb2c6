#include "base/encoding.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>

int jssp_convert_to_utf8(char **out, const char *encoding, char *text, size_t size) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return EINVAL;
    }
    size_t room = 4 * size;
    (void)iconv(converter, &text, &size, out, &room);
    (void)iconv(converter, NULL, NULL, out, &room); /* Some hold the last letter back. */
    (void)iconv_close(converter);
    return size > 0 ? EILSEQ : 0;
}
