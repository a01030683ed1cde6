package org.mcpp.io.geo.recording;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Ground;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Takes off the work what recorded tracks have covered. */
public final class DoneReader implements OverlayReader {
    private static final String TOLERANCE = "done-tolerance";
    private static final double DEFAULT_METRES = 20;

    /** Makes the reader. */
    public DoneReader() {}

    @Override
    public String id() {
        return "done";
    }

    @Override
    public String description() {
        return "GPX, TCX and FIT recordings, or a folder or zip of them; what they covered is no longer required";
    }

    @Override
    public Set<String> options() {
        return Set.of(TOLERANCE, TextInput.ENCODING);
    }

    @Override
    public int order() {
        return 20;
    }

    @Override
    public boolean readsCollections() {
        return true;
    }

    @Override
    public Problem apply(Problem problem, ReadRequest request) {
        return applyAll(problem, List.of(request));
    }

    @Override
    public Problem applyAll(Problem problem, List<ReadRequest> requests) {
        ReadRequest first = requests.get(0);
        Network network = problem.network();
        if (network.geometry().map(Geometry::kind).orElse(Geometry.Kind.PLANE) != Geometry.Kind.GEOGRAPHIC) {
            throw first.error("tracks need a network with latitudes and longitudes; use a map, --nodes or --crs");
        }
        boolean bothDirections = first.options().isOn("both-directions");
        Coverage coverage = new Coverage(network, tolerance(first.options()));
        for (ReadRequest request : requests) {
            read(request, coverage);
        }
        Problem asked =
                bothDirections ? problem.toBuilder().bothDirections(true).build() : problem;
        String source = requests.size() == 1 ? String.valueOf(first.file().getFileName()) : "the recordings";
        return without(coverage, asked, bothDirections, note -> first.note("Done in " + source + note));
    }

    private static double tolerance(Options options) {
        String text = options.get(TOLERANCE).orElse("").strip().replaceFirst("\\s*m$", "");
        if (text.isEmpty()) {
            return DEFAULT_METRES;
        }
        double metres = Numbers.coordinate(text);
        if (!(metres >= 3 && metres <= 200)) {
            throw new InputException(
                    "--%s must be a distance from 3 to 200 metres, not %s".formatted(TOLERANCE, TextInput.quote(text)));
        }
        return metres;
    }

    private static void read(ReadRequest request, Coverage coverage) {
        AtomicBoolean hasPositions = new AtomicBoolean();
        AtomicBoolean followsStreets = new AtomicBoolean();
        new ExportReader(request, recording -> {
                    hasPositions.compareAndSet(false, recording.size() > 0);
                    followsStreets.compareAndSet(false, coverage.add(recording));
                })
                .read();
        if (hasPositions.get() && !followsStreets.get()) {
            request.warn("its tracks cover no street of this network; if the signal was poor, raise --" + TOLERANCE);
        }
    }

    private static Problem without(Coverage coverage, Problem problem, boolean byDirection, Consumer<String> notes) {
        ProblemBuilder changed = problem.toBuilder();
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        DoubleSummaryStatistics half = new DoubleSummaryStatistics();
        for (int link = 0; link < problem.network().linkCount(); link++) {
            int forward = Arcs.forward(link);
            int backward = Arcs.backward(link);
            boolean forwardLeft = problem.canServe(forward) && !coverage.coversArc(forward);
            boolean backwardLeft = problem.canServe(backward) && !coverage.coversArc(backward);
            boolean directed = byDirection || problem.needsBothDirections(link);
            if (problem.isRequired(link) && (directed ? !forwardLeft && !backwardLeft : coverage.coversLink(link))) {
                changed.required(link, false);
                whole.accept(coverage.metres(link));
            } else if (problem.needsBothDirections(link) && forwardLeft != backwardLeft) {
                changed.requiredDirection(forwardLeft ? forward : backward);
                half.accept(coverage.metres(link));
            }
        }
        notes.accept(", so no longer required: " + describe(whole));
        if (half.getCount() > 0) {
            notes.accept(" one way, so required only the other way: " + describe(half));
        }
        return changed.build();
    }

    private static String describe(DoubleSummaryStatistics lengths) {
        return lengths.getCount() + " links, " + Ground.kilometres(lengths.getSum()) + ".";
    }
}
