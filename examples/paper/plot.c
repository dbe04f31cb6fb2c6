#include "plot.h"

#include "program.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

FILE *open_figure(const char *folder, const char *name, int width, int height, const char *title) {
    FILE *svg = open_output(folder, name);
    put(svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' "
        "font-family='sans-serif' font-size='12' text-anchor='middle'>\n"
        "<title>%s</title>\n<rect width='100%%' height='100%%' fill='white'/>\n",
        width, height, width, height, title);
    draw_text(svg, (point){width / 2.0, 24}, " font-size='15' font-weight='bold'", title);
    return svg;
}

void close_figure(FILE *svg) {
    put(svg, "</svg>\n");
    close_output(svg);
}

void draw_text(FILE *svg, point at, const char *style, const char *text) {
    put(svg, "<text x='%.0f' y='%.0f'%s>%s</text>\n", at.x, at.y, style, text);
}

static void end_line(FILE *svg, const char *colour, const char *dashes) {
    put(svg, "' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>\n", colour,
        dashes != NULL ? dashes : "none");
}

static double legend_width(const legend_entry *entry) {
    return 44 + 6.7 * (double)strlen(entry->text);
}

void draw_legend(FILE *svg, point centre, const legend_entry *entries, int count) {
    double x = centre.x;
    for (int i = 0; i < count; i++) {
        x -= legend_width(&entries[i]) / 2;
    }
    for (const legend_entry *entry = entries; entry < entries + count; entry++) {
        if (entry->shape == MARK_LINE) {
            put(svg, "<path d='M%.0f %.0fh26", x, centre.y);
            end_line(svg, entry->colour, entry->dashes);
        } else {
            put(svg, "<rect x='%.0f' y='%.0f' width='12' height='12' rx='%d' fill='%s'/>\n", x + 14,
                centre.y - 6, entry->shape == MARK_DOT ? 6 : 0, entry->colour);
        }
        draw_text(svg, (point){x + 31, centre.y + 4}, " text-anchor='start'", entry->text);
        x += legend_width(entry);
    }
}

axis axis_over(const char *title, double low, double high) {
    const double least_step = fmax(high - low, 1) / 6;
    const double power = pow(10, floor(log10(least_step)));
    double step = 10 * power;
    if (least_step <= 5 * power) {
        step = (least_step <= 2 * power ? 2 : 5) * power;
    }
    return (axis){title, step * floor(low / step), step * (floor(high / step) + 1), step};
}

void fit_axes(panel *p, const char *x_title, const char *y_title, const point *points, int count) {
    double right = 0, bottom = INFINITY, top = -INFINITY;
    for (int i = 0; i < count; i++) {
        right = fmax(right, points[i].x);
        bottom = fmin(bottom, points[i].y);
        top = fmax(top, points[i].y);
    }
    p->x = axis_over(x_title, 0, right);
    p->y = axis_over(y_title, bottom, top);
}

point to_pixels(const panel *p, point value) {
    return (point){p->left + p->width * (value.x - p->x.low) / (p->x.high - p->x.low),
                   p->top + p->height * (p->y.high - value.y) / (p->y.high - p->y.low)};
}

static long tick_count(axis a) {
    return a.step > 0 ? lround((a.high - a.low) / a.step) + 1 : 0;
}

void draw_frame(const panel *p, const char *title) {
    const int bottom = p->top + p->height, middle = p->left + p->width / 2;
    for (long tick = 0; tick < tick_count(p->x); tick++) {
        const double value = p->x.low + (double)tick * p->x.step;
        const double x = to_pixels(p, (point){value, 0}).x;
        put(p->svg, "<path d='M%.0f %dv4' stroke='#555'/><text x='%.0f' y='%d'>%g</text>\n", x,
            bottom, x, bottom + 17, value);
    }
    for (long tick = 0; tick < tick_count(p->y); tick++) {
        const double value = p->y.low + (double)tick * p->y.step;
        const double y = to_pixels(p, (point){0, value}).y;
        put(p->svg,
            "<path d='M%d %.0fh%d' stroke='%s'/><text x='%d' y='%.0f' "
            "text-anchor='end'>%g</text>\n",
            p->left, y, p->width, value == 0 ? "#555" : "#e4e4e4", p->left - 5, y + 4, value);
    }
    put(p->svg, "<path d='M%d %dV%dh%d' fill='none' stroke='#555'/>\n", p->left, p->top, bottom,
        p->width);
    draw_text(p->svg, (point){middle, p->top - 12}, " font-weight='bold'", title);
    draw_text(p->svg, (point){middle, bottom + 35}, "", p->x.title);
    put(p->svg, "<text transform='translate(%d %d)rotate(-90)'>%s</text>\n", p->left - 44,
        p->top + p->height / 2, p->y.title);
}

/* One path of round dots, at most one to a cell of a fine grid, keeps the file small. */
void draw_dots(const panel *p, const point *points, int count, const char *colour) {
    enum { CELL = 2 };
    const long columns = p->width / CELL + 2, cells = columns * (p->height / CELL + 2);
    bool *taken = allocate((size_t)cells, sizeof *taken);
    for (int i = 0; i < count; i++) {
        const point at = to_pixels(p, points[i]);
        taken[lround((at.y - p->top) / CELL) * columns + lround((at.x - p->left) / CELL)] = true;
    }
    put(p->svg, "<path stroke='%s' stroke-width='3.4' stroke-linecap='round' d='M%d %d", colour,
        p->left, p->top);
    for (long cell = 0, last = 0; cell < cells; cell++) {
        if (taken[cell]) {
            put(p->svg, "m%ld %ldh0", CELL * (cell % columns - last % columns),
                CELL * (cell / columns - last / columns));
            last = cell;
        }
    }
    put(p->svg, "'/>\n");
    free(taken);
}

void draw_line(const panel *p, const point *points, int count, const char *colour,
               const char *dashes) {
    put(p->svg, "<path d='M");
    for (int i = 0; i < count; i++) {
        const point at = to_pixels(p, points[i]);
        put(p->svg, " %.1f %.1f", at.x, at.y);
    }
    end_line(p->svg, colour, dashes);
}

void draw_bar(const panel *p, double left, double right, double value, const char *colour) {
    const point from = to_pixels(p, (point){left, 0}), to = to_pixels(p, (point){right, value});
    put(p->svg, "<path d='M%.1f %.1fH%.1fV%.1fH%.1fz' fill='%s'/>\n", from.x, from.y, to.x, to.y,
        from.x, colour);
}
