#include "plot/drawing/axis.h"

#include <glib.h>

/* A range smaller than this part of its values is shown as a difference. */
#define FINEST_PLAIN_RANGE 2e-4
/* Doubles cannot tell apart the points of a smaller one. */
#define FINEST_RANGE 1e-14
#define TINY 1e-290

double ws_axis_fraction(const WsAxis *axis, double value)
{
    const WsRange range = axis->range;

    return axis->logarithmic ? log(value / range.from) / log(range.to / range.from)
                             : (value - range.from) / (range.to - range.from);
}

double ws_axis_value(const WsAxis *axis, double fraction)
{
    const WsRange range = axis->range;

    return axis->logarithmic ? range.from * pow(range.to / range.from, fraction)
                             : range.from + fraction * (range.to - range.from);
}

void ws_axis_pad(WsAxis *axis, double part)
{
    const WsRange range = axis->range;
    const double size = fmax(fabs(range.from), fabs(range.to));

    if (!(range.from <= range.to))
        axis->range = axis->logarithmic ? (WsRange){1e-4, 1} : (WsRange){0, 1};
    else if (size < TINY)
        axis->range = axis->logarithmic ? (WsRange){TINY / 10, TINY} : (WsRange){-1, 1};
    else if (range.to - range.from <= FINEST_RANGE * size)
        axis->range = (WsRange){range.from - 0.5 * size, range.to + 0.5 * size};
    else
        axis->range = (WsRange){ws_axis_value(axis, -part), ws_axis_value(axis, 1 + part)};
}

double ws_round_down(double value)
{
    static const double steps[] = {8, 6, 5, 4, 3, 2, 1.5};
    const double power = pow(10, floor(log10(value)));

    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++)
        if (steps[i] * power <= value)
            return steps[i] * power;
    return power;
}

static double round_step(double least)
{
    const double power = pow(10, floor(log10(least))), mantissa = least / power * (1 - 1e-9);

    return power * (mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10);
}

static void add_tick(WsTicks *ticks, double value, WsNumberText text)
{
    if (ticks->count < WS_MOST_TICKS) {
        ticks->value[ticks->count] = value;
        ticks->text[ticks->count++] = text;
    }
}

static void append_to_label(WsTicks *ticks, const char *joint, WsNumberText number)
{
    g_strlcat(ticks->label, joint, sizeof ticks->label);
    g_strlcat(ticks->label, number.text, sizeof ticks->label);
}

static WsNumberText decade_text(int exponent, bool always_raised)
{
    static const WsNumberText near_one[] = {{"10⁻³"}, {"10⁻²"}, {"10⁻¹"}, {"1"},
                                            {"10"},   {"10²"},  {"10³"}};

    return always_raised && abs(exponent) <= 3 ? near_one[exponent + 3]
                                               : ws_number_label(pow(10, exponent), 1);
}

static void add_even_ticks(WsTicks *ticks, const WsAxis *axis, double most)
{
    const WsRange range = axis->range;
    const double span = range.to - range.from, size = fmax(fabs(range.from), fabs(range.to));
    if (!(span > TINY && isfinite(span)))
        return;

    double step = round_step(span / most);
    if (floor(range.to / step + 1e-6) - ceil(range.from / step - 1e-6) < 1)
        step = round_step(0.4 * step);
    step = axis->whole ? fmax(step, 1) : step;

    const double coarse = round_step(10 * span);
    const double offset = span < FINEST_PLAIN_RANGE * size
                              ? coarse * round(0.5 * (range.from + range.to) / coarse)
                              : 0;
    const double largest = fmax(fabs(range.from - offset), fabs(range.to - offset));
    const double power = largest < 0.01 || largest >= 1e5 ? pow(10, floor(log10(largest))) : 1;
    const int decimals = (int)fmax(0, -floor(log10(step / power) + 1e-6));
    const double first = ceil((range.from - offset) / step - 1e-6);

    for (int i = 0; i < WS_MOST_TICKS && (first + i - 1e-6) * step <= range.to - offset; i++)
        add_tick(ticks, offset + (first + i) * step,
                 ws_number_fixed((first + i) * step / power, decimals));
    if (offset != 0)
        append_to_label(ticks, offset > 0 ? " − " : " + ", ws_number_label(fabs(offset), 15));
    if (power != 1) {
        append_to_label(ticks, "  (×", decade_text((int)lround(log10(power)), true));
        g_strlcat(ticks->label, ")", sizeof ticks->label);
    }
}

static void add_logarithmic_ticks(WsTicks *ticks, const WsAxis *axis, double most)
{
    static const double between[] = {2, 5};
    const double from = log10(axis->range.from) - 1e-9, to = log10(axis->range.to) + 1e-9;
    if (!isfinite(to - from))
        return;

    const bool dense = floor(to) - ceil(from) < 1 || 3 * (to - from) <= most;
    const int stride = (int)ceil((to - from) / most);
    for (int exponent = (int)floor(from); exponent <= to; exponent++) {
        if (exponent >= from && exponent % stride == 0)
            add_tick(ticks, pow(10, exponent), decade_text(exponent, !dense));
        for (size_t i = 0; dense && i < G_N_ELEMENTS(between); i++) {
            const double value = between[i] * pow(10, exponent);
            if (log10(value) >= from && log10(value) <= to)
                add_tick(ticks, value, ws_number_label(value, 1));
        }
    }
}

static void add_angular_ticks(WsTicks *ticks, const WsAxis *axis, double most)
{
    const WsRange turns = {axis->range.from / G_PI - 1e-3, axis->range.to / G_PI + 1e-3};
    const double step = fmax(exp2(ceil(log2((turns.to - turns.from) / most))), 1);

    for (int i = 0;
         fabs(turns.from) + step < 1e4 && (ceil(turns.from / step) + i) * step <= turns.to; i++) {
        const double multiple = (ceil(turns.from / step) + i) * step;
        WsNumberText text = ws_number_fixed(multiple, 0);
        if (fabs(multiple) == 1)
            g_strlcpy(text.text, multiple < 0 ? "−" : "", sizeof text.text);
        if (multiple != 0)
            g_strlcat(text.text, "π", sizeof text.text);
        add_tick(ticks, multiple * G_PI, text);
    }
}

WsTicks ws_axis_ticks(const WsAxis *axis, double most)
{
    WsTicks ticks = {0};

    most = CLAMP(most, 2, 10);
    g_strlcpy(ticks.label, axis->label ? axis->label : "", sizeof ticks.label);
    if (axis->logarithmic)
        add_logarithmic_ticks(&ticks, axis, most);
    else if (axis->angular && axis->range.to - axis->range.from > 1.9 * G_PI)
        add_angular_ticks(&ticks, axis, most);
    if (ticks.count < 2) {
        ticks.count = 0;
        add_even_ticks(&ticks, axis, most);
    }
    return ticks;
}
