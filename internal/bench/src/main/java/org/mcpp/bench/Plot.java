package org.mcpp.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mcpp.engine.shared.Amounts;

/** A scatter plot in SVG with a logarithmic x axis, whose points are labelled in place. */
final class Plot {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 380;
    private static final int LEFT = 64;
    private static final int RIGHT = WIDTH - 80;
    private static final int TOP = 14;
    private static final int BOTTOM = HEIGHT - 44;
    private static final int LINE_HEIGHT = 13;
    private static final int LETTER_WIDTH = 7;
    private static final List<String> COLOURS = List.of(
            "#0072b2", "#d55e00", "#007a59", "#a8457f", "#8a6d00", "#5b3fc4", "#1b1f24", "#c1121f", "#0a7d91",
            "#6b4f2a", "#5c7a00");

    private final List<Point> points;
    private final String xTitle;
    private final String yTitle;
    private final Axis xAxis;
    private final Axis yAxis;
    private final StringBuilder svg = new StringBuilder();

    /** A solver's mark. The series chooses its colour. */
    record Point(String label, int series, double x, double y, boolean filled) {}

    private record Label(double x, double y, int width) {}

    /** A range that begins and ends on a tick. */
    private record Axis(List<Double> ticks, boolean logarithmic) {
        static Axis logarithmic(DoubleSummaryStatistics values) {
            List<Double> ticks = new ArrayList<>();
            boolean fine = values.getMax() / values.getMin() < 300;
            for (int power = (int) Math.floor(Math.log10(values.getMin())); ; power++) {
                for (int digit : fine ? List.of(1, 2, 5) : List.of(1)) {
                    double tick = digit * Math.pow(10, power);
                    if (tick <= values.getMin()) {
                        ticks.clear();
                    }
                    ticks.add(tick);
                    if (tick >= values.getMax() && ticks.size() > 1) {
                        return new Axis(ticks, true);
                    }
                }
            }
        }

        static Axis linear(DoubleSummaryStatistics values) {
            double low = Math.min(0, values.getMin());
            double span = values.getMax() > low ? values.getMax() - low : 1;
            double unit = Math.pow(10, Math.floor(Math.log10(span / 7)));
            double step = unit
                    * DoubleStream.of(1, 2, 5)
                            .filter(digit -> span / (digit * unit) <= 7)
                            .findFirst()
                            .orElse(10);
            List<Double> ticks = new ArrayList<>();
            for (long i = (long) Math.floor(low / step); i <= Math.ceil((low + span) / step); i++) {
                ticks.add(i * step);
            }
            return new Axis(ticks, false);
        }

        double fraction(double value) {
            double first = ticks.get(0);
            double last = ticks.get(ticks.size() - 1);
            return logarithmic ? Math.log(value / first) / Math.log(last / first) : (value - first) / (last - first);
        }
    }

    Plot(List<Point> all, String xTitle, String yTitle, boolean logarithmicY) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        points = all.stream()
                .filter(point -> point.x() > 0 && (logarithmicY ? point.y() > 0 : !Double.isNaN(point.y())))
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
        List<Point> extent = points.isEmpty() ? List.of(new Point("", 0, 1, 1, false)) : points;
        DoubleSummaryStatistics ys = extent.stream().mapToDouble(Point::y).summaryStatistics();
        xAxis = Axis.logarithmic(extent.stream().mapToDouble(Point::x).summaryStatistics());
        yAxis = logarithmicY ? Axis.logarithmic(ys) : Axis.linear(ys);
    }

    /** Draws the points, and a dashed line through the filled ones. Returns nothing if there are no points. */
    String withFront() {
        frame();
        line(points.stream().filter(Point::filled).toList(), "class=\"front\"");
        return finish(points);
    }

    /** Draws a line through each series. Returns nothing if there are no points. */
    String withLines() {
        frame();
        List<Point> ends = new ArrayList<>();
        for (List<Point> series :
                points.stream().collect(Collectors.groupingBy(Point::series)).values()) {
            line(series, "fill=\"none\" stroke=\"" + colour(series.get(0)) + "\"");
            ends.add(series.get(series.size() - 1));
        }
        return finish(ends);
    }

    private void frame() {
        add("<svg viewBox=\"0 0 %s %s\" role=\"img\" aria-label=\"%s against %s\">", WIDTH, HEIGHT, yTitle, xTitle);
        for (double tick : xAxis.ticks()) {
            add("<path class=\"grid\" d=\"M%s %sV%s\"/>", x(tick), TOP, BOTTOM);
            add(
                    "<text x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>",
                    x(tick), BOTTOM + 18, Results.digits(tick, 3));
        }
        for (double tick : yAxis.ticks()) {
            add("<path class=\"grid\" d=\"M%s %sH%s\"/>", LEFT, y(tick), RIGHT);
            add(
                    "<text x=\"%s\" y=\"%s\" text-anchor=\"end\">%s</text>",
                    LEFT - 8, y(tick) + 4, Results.digits(tick, 3));
        }
        add("<text x=\"%s\" y=\"%s\" text-anchor=\"middle\">%s</text>", (LEFT + RIGHT) / 2, HEIGHT - 6, xTitle);
        add("<text transform=\"translate(12 %s) rotate(-90)\" text-anchor=\"middle\">%s</text>", BOTTOM / 2, yTitle);
    }

    private void line(List<Point> through, String style) {
        String path = through.stream()
                .map(point -> Amounts.fixed(x(point.x()), 1) + "," + Amounts.fixed(y(point.y()), 1))
                .collect(Collectors.joining(" "));
        add("<polyline %s points=\"%s\"/>", style, path);
    }

    private String finish(List<Point> labelled) {
        for (Point point : points) {
            add(
                    "<circle cx=\"%s\" cy=\"%s\" r=\"4\" stroke-width=\"2\" stroke=\"%s\" fill=\"%s\">"
                            + "<title>%s: %s, %s</title></circle>",
                    x(point.x()),
                    y(point.y()),
                    colour(point),
                    point.filled() ? colour(point) : "#fff",
                    Report.escape(point.label()),
                    Results.digits(point.x(), 3),
                    Results.digits(point.y(), 3));
        }
        List<Label> taken = new ArrayList<>();
        points.forEach(point -> taken.add(new Label(x(point.x()) - 5, y(point.y()) + 4, 10)));
        labelled.stream()
                .sorted(Comparator.comparingDouble(Point::y).reversed())
                .forEach(point -> label(point, taken));
        return points.isEmpty() ? "" : svg + "</svg>\n";
    }

    /** Puts a label beside its point, on the nearest line above or below that is free. */
    private void label(Point point, List<Label> taken) {
        int width = LETTER_WIDTH * point.label().length();
        Label label = new Label(x(point.x()) + 8, y(point.y()) + 4, width);
        for (int attempt = 1; attempt <= 4 * points.size() && !isFree(label, taken); attempt++) {
            int shift = (attempt + 1) / 2 * (attempt % 2 == 0 ? 1 : -1) * (LINE_HEIGHT / 2);
            label = new Label(label.x(), y(point.y()) + 4 + shift, width);
        }
        taken.add(label);
        add(
                "<text x=\"%s\" y=\"%s\" fill=\"%s\">%s</text>",
                label.x(), label.y(), colour(point), Report.escape(point.label()));
    }

    private static boolean isFree(Label label, List<Label> taken) {
        return label.y() >= LINE_HEIGHT
                && label.y() <= BOTTOM + 4
                && taken.stream()
                        .noneMatch(other -> Math.abs(other.y() - label.y()) < LINE_HEIGHT - 1
                                && other.x() < label.x() + label.width()
                                && label.x() < other.x() + other.width());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only use of its library.
    private void add(String template, Object... values) {
        Object[] texts = Stream.of(values)
                .map(value -> value instanceof Double number ? Amounts.fixed(number, 1) : value)
                .toArray();
        svg.append(template.formatted(texts)).append('\n');
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * xAxis.fraction(value);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * yAxis.fraction(value);
    }

    private static String colour(Point point) {
        return COLOURS.get(point.series() % COLOURS.size());
    }
}
