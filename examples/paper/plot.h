/* Just enough SVG for the study's figures. Texts are written as they are, without escaping. */
#ifndef PAPER_PLOT_H
#define PAPER_PLOT_H

#include <stdio.h>

typedef struct point {
    double x, y;
} point;

/* Without a step, an axis has no ticks. */
typedef struct axis {
    const char *title;
    double low, high, step;
} axis;

typedef struct panel {
    FILE *svg;
    int left, top, width, height; /* Of the plotting area, in pixels. */
    axis x, y;
} panel;

typedef enum mark { MARK_DOT, MARK_BAR, MARK_LINE } mark;

typedef struct legend_entry {
    const char *text, *colour;
    mark shape;
    const char *dashes; /* For a line; NULL for a solid one. */
} legend_entry;

FILE *open_figure(const char *folder, const char *name, int width, int height, const char *title);
void close_figure(FILE *svg);

/* Centred text. `style` holds further attributes. */
void draw_text(FILE *svg, point at, const char *style, const char *text);

/* One centred row. */
void draw_legend(FILE *svg, point centre, const legend_entry *entries, int count);

/* An axis with round ticks that covers low to high. */
axis axis_over(const char *title, double low, double high);

/* The axes that cover these points, from 0 on the x axis. */
void fit_axes(panel *p, const char *x_title, const char *y_title, const point *points, int count);

/* The rest take values on the panel's axes. */
point to_pixels(const panel *p, point value);
void draw_frame(const panel *p, const char *title);
void draw_dots(const panel *p, const point *points, int count, const char *colour);
void draw_line(const panel *p, const point *points, int count, const char *colour,
               const char *dashes);
void draw_bar(const panel *p, double left, double right, double value, const char *colour);

#endif
