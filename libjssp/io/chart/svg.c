/* Coordinates, names that are safe in XML and fit their room, and the colours of jobs. */
#include "io/chart/svg.h"

#include "base/utf8.h"
#include "io/text/number.h"

#include <stdio.h>
#include <string.h>

static void put_coordinate(jssp_output *output, double value) {
    const int64_t hundredths = (int64_t)(100 * (value < 0 ? -value : value) + 0.5);
    jssp_put_whole(output, value < 0 ? "-" : "", hundredths / 100);
    if (hundredths % 100 != 0) {
        jssp_put_whole(output, ".", hundredths / 10 % 10);
    }
    if (hundredths % 10 != 0) {
        jssp_put_whole(output, "", hundredths % 10);
    }
}

void jssp_svg_put(jssp_output *output, const char *pattern, const double *values) {
    for (const char *mark = strchr(pattern, '$'); mark != NULL; mark = strchr(pattern, '$')) {
        jssp_put_bytes(output, pattern, (size_t)(mark - pattern));
        put_coordinate(output, *values++);
        pattern = mark + 1;
    }
    jssp_put(output, pattern);
}

/* XML has no way to hold most of these, so they are shown as \u001b. */
static bool needs_escape(uint32_t code) {
    return jssp_is_control(code) || code == 0xFFFE || code == 0xFFFF;
}

static double ems_of(uint32_t code) {
    if (needs_escape(code)) {
        return 3.6;
    }
    if (code >= 0x1100 || code == 'M' || code == 'W' || code == 'm' || code == 'w') {
        return 1;
    }
    return (code >= 'A' && code <= 'Z') || code >= 0x80 ? 0.75 : 0.6;
}

/* The bytes of `text` that fit in `most_ems`, and their width. */
static size_t measure(const char *text, double most_ems, double *ems) {
    size_t at = 0;
    for (*ems = 0; text[at] != '\0';) {
        uint32_t code = 0;
        const size_t length = jssp_utf8_decode(text + at, strnlen(text + at, 4), &code);
        if (*ems + ems_of(code) > most_ems) {
            break;
        }
        *ems += ems_of(code);
        at += length;
    }
    return at;
}

double jssp_svg_ems(const char *text) {
    double ems = 0;
    (void)measure(text, 1000, &ems); /* No chart is wider. */
    return ems;
}

void jssp_svg_put_name(jssp_output *output, const char *name, double most_ems) {
    double ems = 0;
    size_t size = measure(name, most_ems, &ems);
    const bool shortened = name[size] != '\0';
    size = shortened ? measure(name, most_ems - 1, &ems) : size;
    uint32_t code = 0;
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = jssp_utf8_decode(name + at, size - at, &code);
        if (needs_escape(code)) {
            jssp_put_escape(output, code);
        } else if (code == '<' || code == '>' || code == '&' || code == '"' || code == '\'') {
            jssp_put_whole(output, "&#", code);
            jssp_put(output, ";");
        } else {
            jssp_put_bytes(output, name + at, length);
        }
    }
    jssp_put(output, shortened ? "&#8230;" : "");
}

/* One of red, green and blue, for a hue in degrees, between `low` and `high`. */
static uint32_t channel(uint32_t hue, uint32_t low, uint32_t high) {
    const uint32_t distance = hue % 360 < 180 ? hue % 360 : 360 - hue % 360;
    if (distance <= 60 || distance >= 120) {
        return distance <= 60 ? high : low;
    }
    return high - (high - low) * (distance - 60) / 60;
}

uint32_t jssp_svg_colour(int32_t job) {
    /* From Paul Tol's "light" scheme, which colour-blind readers can tell apart. */
    static const uint32_t first_colours[] = {0x77AADD, 0xEE8866, 0xEEDD88, 0x44BB99,
                                             0xFFAABB, 0x99DDFF, 0xBBCC33, 0xAAAA00};
    static const uint32_t tones[][2] = {{145, 220}, {172, 240}, {115, 210}};
    if ((size_t)job < sizeof first_colours / sizeof *first_colours) {
        return first_colours[job];
    }
    /* Steps near the golden angle keep neighbours far apart. */
    const uint32_t hue = ((uint32_t)job % 360 * 137 + 260) % 360;
    const uint32_t low = tones[job % 3][0], high = tones[job % 3][1];
    return channel(hue, low, high) << 16 | channel(hue + 240, low, high) << 8 |
           channel(hue + 120, low, high);
}

void jssp_svg_put_colour(jssp_output *output, int32_t job) {
    char text[16];
    (void)snprintf(text, sizeof text, "#%06x", (unsigned)jssp_svg_colour(job));
    jssp_put(output, text);
}
