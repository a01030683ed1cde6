package org.mcpp.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.bench.Run.Column;
import org.mcpp.engine.shared.StagedFiles;

/** The runs of an experiment, and the files and the table that are made of them. */
public final class Results {
    static final List<String> FILES = List.of(Journal.NAME, "summary.csv", "report.html");

    private static final int SIZES_LISTED = 8;
    private static final int FAILURES_LISTED = 5;

    private final List<Run> runs;
    private final List<Group> groups;

    Results(List<Run> runs) {
        this.runs = runs;
        groups = Group.of(runs);
    }

    /**
     * Joins the runs in some folders. A run that several hold counts once.
     *
     * @param solvers the solvers to keep; all if there are none
     */
    public static Results merge(List<Path> folders, List<String> solvers) throws IOException {
        Map<List<String>, Run> byKey = new LinkedHashMap<>();
        for (Path folder : folders) {
            for (Run run : Journal.read(folder)) {
                Run twin = byKey.putIfAbsent(run.key(), run);
                if (twin != null && !twin.get(Column.SETTINGS).equals(run.get(Column.SETTINGS))) {
                    throw new InputException("%s: another folder has %s on %s too, with other settings"
                            .formatted(folder, run.get(Column.SOLVER), run.get(Column.INSTANCE)));
                }
            }
        }
        List<Run> kept = byKey.values().stream()
                .filter(run -> solvers.isEmpty() || solvers.contains(run.get(Column.SOLVER)))
                .sorted(Comparator.<Run, String>comparing(run -> run.get(Column.INSTANCE))
                        .thenComparing(run -> run.get(Column.ROUTES)))
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    "there is no run" + (solvers.isEmpty() ? "" : " of " + solvers) + " in " + folders);
        }
        return new Results(kept);
    }

    /** Writes {@code runs.csv}, {@code summary.csv} and {@code report.html}, unless that would lose a run. */
    public void write(Path folder) throws IOException {
        Set<List<String>> keys = runs.stream().map(Run::key).collect(Collectors.toSet());
        if (!Journal.readIfAny(folder).stream().map(Run::key).allMatch(keys::contains)) {
            throw new InputException(folder + " holds other runs, which would be lost. Choose another folder");
        }
        makeFolder(folder);
        StagedFiles.write(Map.of(
                folder.resolve(FILES.get(0)),
                Journal.format(runs),
                folder.resolve(FILES.get(1)),
                Tables.format(summary()),
                folder.resolve(FILES.get(2)),
                new Report(runs, groups).html()));
    }

    static void makeFolder(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder + ": this is a file, and the results need a folder. Choose another name");
        }
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
        }
    }

    private List<List<String>> summary() {
        List<String> header =
                new ArrayList<>(List.of("solver", "size", "instances", "runs", "failures", "proven", "pareto"));
        for (String measure : List.of("seconds", "error_percent")) {
            Stream.of("min", "max", "mean", "variance", "sd", "ci95_low", "ci95_high")
                    .forEach(name -> header.add(measure + "_" + name));
        }
        header.addAll(List.of(
                "reduction_seconds_mean", "gap_percent_mean", "gap_percent_max", "peak_mib_max", "bound_authors"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Group group : groups) {
            List<String> row = new ArrayList<>(List.of(group.solver(), group.size()));
            Stream.<Object>of(
                            group.instances(),
                            group.runs(),
                            group.failures(),
                            group.proven(),
                            group.isParetoOptimalAmong(groups))
                    .forEach(value -> row.add(value.toString()));
            for (Sample sample : List.of(group.time(), group.error())) {
                double mean = sample.mean();
                DoubleStream.of(
                                sample.min(),
                                sample.max(),
                                mean,
                                sample.variance(),
                                sample.deviation(),
                                mean - sample.margin(),
                                mean + sample.margin())
                        .forEach(value -> row.add(digits(value, 6)));
            }
            DoubleStream.of(
                            group.reduction().mean(),
                            group.gap().mean(),
                            group.gap().max(),
                            group.memory().max())
                    .forEach(value -> row.add(digits(value, 6)));
            row.add(group.boundAuthors());
            rows.add(row);
        }
        return rows;
    }

    /** Writes a number with so many significant digits, and NaN as nothing. */
    static String digits(double value, int count) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value)
                        .round(new MathContext(count))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns a compact table for a terminal, with what the errors are measured against and the first failures. */
    public List<String> table() {
        if (runs.isEmpty()) {
            return List.of("This shard has no instance");
        }
        long sizes = groups.stream().map(Group::size).distinct().count() - 1;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "size",
                "solver",
                "instances",
                "runs",
                "failed",
                "proven",
                "error %",
                "worst %",
                "gap %",
                "worst gap %",
                "mean s",
                "worst s",
                "peak MiB",
                "Pareto"));
        for (Group group : groups) {
            if (group.size().equals(Group.ALL) || (sizes > 1 && sizes <= SIZES_LISTED)) {
                List<String> row = new ArrayList<>(List.of(group.size(), group.solver()));
                IntStream.of(group.instances(), group.runs(), group.failures(), group.proven())
                        .forEach(count -> row.add(Integer.toString(count)));
                DoubleStream.of(
                                group.error().mean(),
                                group.error().max(),
                                group.gap().mean(),
                                group.gap().max(),
                                group.time().mean(),
                                group.time().max(),
                                group.memory().max())
                        .forEach(value -> row.add(Double.isNaN(value) ? "-" : digits(value, 3)));
                row.add(group.isParetoOptimalAmong(groups) ? "yes" : "-");
                rows.add(row);
            }
        }
        List<String> lines = new ArrayList<>(aligned(rows));
        lines.add(Report.references(runs));
        lines.addAll(Report.claims(runs));
        runs.stream()
                .filter(run -> !run.isOk())
                .map(Report::failure)
                .distinct()
                .limit(FAILURES_LISTED)
                .forEach(lines::add);
        return lines;
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column ->
                                " ".repeat(widths[column] - row.get(column).length()) + row.get(column))
                        .collect(Collectors.joining("  ")))
                .toList();
    }
}
