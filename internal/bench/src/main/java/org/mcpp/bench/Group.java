package org.mcpp.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.mcpp.bench.Run.Column;

/**
 * The statistics of one solver at one size. Runs on one instance are not independent of each other, so the sample is
 * the instances' means. Where there is just one instance, it is that one's runs.
 *
 * @param size the junctions, to two significant digits, or {@link #ALL}
 * @param proven the instances that every run solved with a proof
 * @param boundAuthors the third parties' solvers on whose word some of the bounds rest
 */
record Group(
        String solver,
        String size,
        int instances,
        int runs,
        int failures,
        int proven,
        Sample time,
        Sample error,
        Sample gap,
        Sample reduction,
        Sample memory,
        String boundAuthors) {
    static final String ALL = "all";

    /** Returns the groups by size, with those of all sizes together last. */
    static List<Group> of(List<Run> runs) {
        Map<Long, List<Run>> bySize = runs.stream()
                .filter(run -> !run.get(Column.JUNCTIONS).isEmpty())
                .collect(Collectors.groupingBy(Group::sizeOf, TreeMap::new, Collectors.toList()));
        List<Group> groups = new ArrayList<>();
        bySize.forEach((size, ofSize) ->
                split(ofSize, run -> run.get(Column.SOLVER)).forEach(part -> groups.add(of(size.toString(), part))));
        split(runs, run -> run.get(Column.SOLVER)).forEach(part -> groups.add(of(ALL, part)));
        return groups;
    }

    private static long sizeOf(Run run) {
        return new BigDecimal(run.get(Column.JUNCTIONS))
                .round(new MathContext(2))
                .longValue();
    }

    private static Collection<List<Run>> split(List<Run> runs, Function<Run, Object> key) {
        return runs.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static Group of(String size, List<Run> runs) {
        Collection<List<Run>> instances = split(runs, Run::instance);
        return new Group(
                runs.get(0).get(Column.SOLVER),
                size,
                instances.size(),
                runs.size(),
                (int) runs.stream().filter(run -> !run.isOk()).count(),
                (int) instances.stream()
                        .filter(all -> all.stream().allMatch(run -> Boolean.parseBoolean(run.get(Column.PROVEN))))
                        .count(),
                sample(instances, Run::time),
                sample(instances, run -> run.number(Column.ERROR_PERCENT)),
                sample(instances, run -> run.number(Column.GAP_PERCENT)),
                sample(instances, run -> run.number(Column.REDUCTION_SECONDS)),
                sample(instances, run -> run.number(Column.PEAK_MIB)),
                runs.stream()
                        .map(run -> run.get(Column.BOUND_AUTHOR))
                        .filter(author -> !author.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    private static Sample sample(Collection<List<Run>> instances, Function<Run, OptionalDouble> measure) {
        Function<List<Run>, DoubleStream> values =
                runs -> runs.stream().filter(Run::isOk).flatMapToDouble(run -> measure.apply(run).stream());
        return Sample.of(instances.stream()
                .flatMapToDouble(
                        runs -> instances.size() == 1 ? values.apply(runs) : values.apply(runs).average().stream())
                .toArray());
    }

    /** Tells whether no other solver of this size is as good in mean time and mean error, and better in one. */
    boolean isParetoOptimalAmong(List<Group> groups) {
        return isComparable() && groups.stream().noneMatch(other -> other.size.equals(size) && other.dominates(this));
    }

    private boolean isComparable() {
        return failures == 0 && !Double.isNaN(error.mean());
    }

    private boolean dominates(Group other) {
        return isComparable()
                && time.mean() <= other.time.mean()
                && error.mean() <= other.error.mean()
                && (time.mean() < other.time.mean() || error.mean() < other.error.mean());
    }
}
