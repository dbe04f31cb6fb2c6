/* Figure 4: each method's improvement over the basic GA, by instance. */
#include "plot.h"
#include "study.h"

#include <math.h>

static double own_gain(const study *s, int index, int which) {
    return improvement(mean_of(&s->results[index][which]), mean_of(&s->results[index][BASIC]));
}

static double paper_gain(int index, int which) {
    const double *published = shops[index].paper_makespan;
    return which < PAPER_METHODS ? improvement(published[which], published[BASIC]) : NAN;
}

static axis gain_axis(const study *s) {
    double low = 0, high = 0;
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        for (int which = 0; which < METHOD_COUNT; which++) {
            low = fmin(low, fmin(own_gain(s, index, which), paper_gain(index, which)));
            high = fmax(high, fmax(own_gain(s, index, which), paper_gain(index, which)));
        }
    }
    return axis_over("Shorter mean makespan than the basic GA (%)", low, high);
}

static void draw_group(const panel *p, const study *s, int index) {
    const double width = 1.0 / METHOD_COUNT;
    for (int which = MIO_FITNESS; which < METHOD_COUNT; which++) {
        const double left = index + width * (which - 0.5), right = left + 0.92 * width;
        draw_bar(p, left, right, own_gain(s, index, which), method_labels[which].colour);
        const double published = paper_gain(index, which);
        if (!isnan(published)) {
            draw_line(p, (point[]){{left, published}, {right, published}}, 2, "black", NULL);
        }
    }
    const point foot = to_pixels(p, (point){index + 0.5, p->y.low});
    draw_text(p->svg, (point){foot.x, foot.y + 17}, "", shops[index].name);
}

void make_figure4(const study *s) {
    FILE *svg =
        open_figure(s->output, "figure4.svg", 960, 470, "Figure 4. Improvement over the basic GA");
    const panel p = {svg,         70, 84, 870, 336, {"Instance", s->first_shop, SHOP_COUNT, 0},
                     gain_axis(s)};
    draw_frame(&p, "");
    for (int index = s->first_shop; index < SHOP_COUNT; index++) {
        draw_group(&p, s, index);
    }
    legend_entry legend[METHOD_COUNT];
    for (int which = MIO_FITNESS; which < METHOD_COUNT; which++) {
        legend[which - 1] =
            (legend_entry){method_labels[which].title, method_labels[which].colour, MARK_BAR, NULL};
    }
    legend[METHOD_COUNT - 1] = (legend_entry){"The paper", "black", MARK_LINE, NULL};
    draw_legend(svg, (point){480, 54}, legend, METHOD_COUNT);
    close_figure(svg);
}
