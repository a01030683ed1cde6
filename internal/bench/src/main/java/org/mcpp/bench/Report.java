package org.mcpp.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.mcpp.bench.Run.Column;
import org.mcpp.engine.shared.Amounts;

/** The page {@code report.html}: tables and plots in one file, with no script. */
final class Report {
    private static final String STATISTICS =
            "<th>min</th><th>max</th><th>mean</th><th>variance</th><th>s.d.</th><th>95 % interval</th>";

    private final List<Run> runs;
    private final List<Group> groups;
    private final List<String> solvers;
    private final StringBuilder page = new StringBuilder();

    Report(List<Run> runs, List<Group> groups) {
        this.runs = runs;
        this.groups = groups;
        solvers = groups.stream().map(Group::solver).distinct().toList();
    }

    /** Says what the errors are measured against. */
    static String references(List<Run> runs) {
        Map<String, Long> counts = runs.stream()
                .map(run ->
                        List.of(run.get(Column.REFERENCE_SOURCE), run.instance().toString()))
                .distinct()
                .collect(Collectors.groupingBy(
                        pair -> pair.get(0).isEmpty() ? "none" : pair.get(0), TreeMap::new, Collectors.counting()));
        return "Reference values: "
                + counts.entrySet().stream()
                        .map(source -> source.getKey() + " (" + Amounts.count(source.getValue(), "instance") + ")")
                        .collect(Collectors.joining("; "));
    }

    /** Says whose proofs and gaps rest on the word of a third party's solver. */
    static List<String> claims(List<Run> runs) {
        return runs.stream()
                .filter(run -> !run.get(Column.BOUND_AUTHOR).isEmpty())
                .collect(Collectors.groupingBy(
                        run -> List.of(run.get(Column.SOLVER), run.get(Column.BOUND_AUTHOR)), Collectors.counting()))
                .entrySet()
                .stream()
                .map(claim -> "In %s of %s, the proof or gap rests on the word of the plugin '%s'"
                        .formatted(
                                Amounts.count(claim.getValue(), "run"),
                                claim.getKey().get(0),
                                claim.getKey().get(1)))
                .sorted()
                .toList();
    }

    static String failure(Run run) {
        return "%s %s on %s: %s"
                .formatted(
                        run.get(Column.SOLVER),
                        run.get(Column.STATUS),
                        run.get(Column.INSTANCE),
                        run.get(Column.MESSAGE));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    String html() throws IOException {
        element("p", "%s, every plan checked. %s.".formatted(Amounts.count(runs.size(), "run"), references(runs)));
        claims(runs).forEach(claim -> element("p", claim + "."));
        element("p", "Version %s; settings: %s.".formatted(distinct(Column.VERSION), distinct(Column.SETTINGS)));
        element(
                "p",
                "Error is the cost above the reference value. The statistics are over the instances' means, or over"
                        + " the runs where a size has one instance. A solver is Pareto-optimal if no other is at least"
                        + " as good in both mean time and mean error. Such solvers are shaded in the tables, and filled"
                        + " and joined by a dashed line in the plots.");
        List<String> sizes = groups.stream()
                .map(Group::size)
                .distinct()
                .filter(size -> !size.equals(Group.ALL))
                .toList();
        section("All sizes", Group.ALL);
        if (sizes.size() > 1) {
            element("h2", "Growth of time with size");
            page.append(growth());
            sizes.forEach(size -> section(size + " junctions", size));
        }
        List<String> failures = runs.stream()
                .filter(run -> !run.isOk())
                .map(Report::failure)
                .distinct()
                .toList();
        if (!failures.isEmpty()) {
            element("h2", "Failures");
            failures.forEach(failure -> element("p", failure));
        }
        try (InputStream frame = Objects.requireNonNull(Report.class.getResourceAsStream("report.html"))) {
            return new String(frame.readAllBytes(), StandardCharsets.UTF_8).replace("<!-- results -->", page);
        }
    }

    private String distinct(Column column) {
        return runs.stream().map(run -> run.get(column)).distinct().collect(Collectors.joining(" | "));
    }

    private void element(String tag, String text) {
        page.append("<%s>%s</%s>\n".formatted(tag, escape(text), tag));
    }

    private void section(String title, String size) {
        element("h2", title);
        page.append("<div class=\"scroll\"><table>\n<tr><td></td><th colspan=\"4\">Counts</th>")
                .append("<th colspan=\"7\">Time, s</th><th colspan=\"6\">Error, %</th>")
                .append("<th colspan=\"2\">Proven gap, %</th>")
                .append("</tr>\n<tr><th>Solver</th><th>instances</th><th>runs</th><th>failed</th><th>proven</th>")
                .append(STATISTICS + "<th>in reduction</th>" + STATISTICS + "<th>mean</th><th>max</th></tr>\n");
        List<Plot.Point> points = new ArrayList<>();
        for (Group group :
                groups.stream().filter(each -> each.size().equals(size)).toList()) {
            boolean pareto = group.isParetoOptimalAmong(groups);
            row(group, pareto);
            points.add(new Plot.Point(
                    group.solver(),
                    solvers.indexOf(group.solver()),
                    group.time().mean(),
                    group.error().mean(),
                    pareto));
        }
        page.append("</table></div>\n").append(new Plot(points, "mean time, s", "mean error, %", false).withFront());
    }

    private void row(Group group, boolean pareto) {
        page.append(pareto ? "<tr class=\"pareto\">" : "<tr>");
        element("th", group.solver() + (pareto ? " (Pareto)" : ""));
        List.of(group.instances(), group.runs(), group.failures(), group.proven())
                .forEach(count -> element("td", count.toString()));
        statistics(group.time());
        numbers(group.reduction().mean());
        statistics(group.error());
        numbers(group.gap().mean(), group.gap().max());
        page.append("</tr>\n");
    }

    private void statistics(Sample sample) {
        numbers(sample.min(), sample.max(), sample.mean(), sample.variance(), sample.deviation());
        element("td", Double.isNaN(sample.margin()) ? "" : "± " + Results.digits(sample.margin(), 2));
    }

    private void numbers(double... values) {
        DoubleStream.of(values)
                .forEach(value -> element(
                        "td",
                        value != 0 && Math.abs(value) < 1e-4
                                ? String.format(Locale.ROOT, "%.1e", value)
                                : Results.digits(value, 3)));
    }

    private String growth() {
        List<Plot.Point> points = groups.stream()
                .filter(group -> !group.size().equals(Group.ALL))
                .map(group -> new Plot.Point(
                        group.solver(),
                        solvers.indexOf(group.solver()),
                        Double.parseDouble(group.size()),
                        group.time().mean(),
                        true))
                .toList();
        return new Plot(points, "junctions", "mean time, s", true).withLines();
    }
}
