/* Escapes what JSON forbids in a string, and what the reader would not give back as it was. */
#include "io/text/json_write.h"

#include "base/utf8.h"
#include "io/text/decode.h"

void jssp_put_json_string(jssp_output *output, const char *before, const char *text) {
    const size_t size = strlen(text);
    jssp_put(output, before);
    jssp_put(output, "\"");
    uint32_t code = 0;
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = jssp_utf8_decode(text + at, size - at, &code);
        if (jssp_is_control(code) || jssp_is_odd_space(code) || code == '<') {
            jssp_put_escape(output, code);
        } else {
            jssp_put(output, code == '"' || code == '\\' ? "\\" : "");
            jssp_put_bytes(output, text + at, length);
        }
    }
    jssp_put(output, "\"");
}
