package org.mcpp.engine.options;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.reach.Pieces;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** Turns what a user gave as a start, an end or a refill into a junction. */
final class Places {
    private static final Pattern POINT = Pattern.compile("\\s*([-+]?\\d+\\.?\\d*)\\s*,\\s*([-+]?\\d+\\.?\\d*)\\s*");
    private static final double EARTH_RADIUS = 6_371_009;
    /** A user who points at a stray piece, such as a clipped car park, would walk this far to a larger one. */
    private static final double DETOUR_METRES = 250;

    private static final double FAR_METRES = 1_000;
    private static final double OFF_THE_MAP_METRES = 50_000;

    private final Problem problem;
    private final Network network;
    private final ReadRequest request;
    private @Nullable Pieces pieces;

    /** What a place is for: its name in notes and in warnings, and how to refuse it. */
    record Subject(String role, String source, Function<String, InputException> refusal) {}

    Places(Problem problem, ReadRequest request) {
        this.problem = problem;
        this.request = request;
        network = problem.network();
    }

    /** Returns where several routes start if the user has not said. */
    int depot() {
        int first = pieces().mainJunction();
        int junction = network.geometry()
                .filter(geometry -> geometry.kind() == Geometry.Kind.GEOGRAPHIC)
                .map(geometry -> middleOfPiece(first, geometry))
                .orElse(first);
        request.note(
                "The routes start at junction %s; choose another with --start".formatted(network.junctionId(junction)));
        return junction;
    }

    /** A map's first junction may lie at its very edge, and every route would have to come from there. */
    private int middleOfPiece(int member, Geometry geometry) {
        Pieces all = pieces();
        int[] requiredLinks = new int[network.junctionCount()];
        double north = 0;
        double east = 0;
        double weight = 0;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int junction = network.tail(arc);
            if (problem.isRequired(Arcs.link(arc)) && all.of(junction) == all.of(member)) {
                double cost = 1.0 + network.leastCost(Arcs.link(arc));
                requiredLinks[junction]++;
                north += cost * geometry.y(junction);
                east += cost * Math.IEEEremainder(geometry.x(junction) - geometry.x(member), 360);
                weight += cost;
            }
        }
        if (weight == 0) {
            return member;
        }
        double[] metres = distances(geometry, north / weight, geometry.x(member) + east / weight);
        int crossing = nearest(metres, junction -> requiredLinks[junction] > 2);
        return crossing < 0 ? member : crossing;
    }

    /**
     * Returns the junction that an option names, or {@link Problem#ANYWHERE}.
     *
     * @param partner a junction in whose piece a point should land, or {@link Problem#ANYWHERE}
     */
    int find(String option, String text, int partner) {
        Subject subject = new Subject(
                option, "--" + option, cause -> request.error("--%s %s: %s".formatted(option, text, cause)));
        return find(subject, text, partner);
    }

    int find(Subject subject, String text, int partner) {
        if (text.equals("any")) {
            return Problem.ANYWHERE;
        }
        OptionalInt named = network.findJunction(text);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        Matcher point = POINT.matcher(text);
        if (!point.matches()) {
            throw subject.refusal()
                    .apply("there is no such junction. Give an id such as %s, lat,lon or any"
                            .formatted(network.junctionId(0)));
        }
        Geometry geometry = network.geometry()
                .orElseThrow(() -> subject.refusal()
                        .apply("the input has no coordinates. Give a junction id, or add them with --nodes"));
        if (geometry.kind() != Geometry.Kind.GEOGRAPHIC) {
            throw subject.refusal().apply("the input's coordinates are not degrees. Give a junction id");
        }
        double[] metres = distances(geometry, Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
        int junction = snap(metres, partner);
        if (junction < 0 || metres[junction] > OFF_THE_MAP_METRES) {
            throw subject.refusal().apply("no usable junction lies within 50 km. Give the latitude first");
        }
        String where = "junction %s, %s m from %s"
                .formatted(network.junctionId(junction), Amounts.fixed(metres[junction], 0), text);
        request.note("The %s is %s".formatted(subject.role(), where));
        if (metres[junction] > FAR_METRES) {
            request.warn("the nearest usable place for %s is %s".formatted(subject.source(), where));
        }
        return junction;
    }

    private int snap(double[] metres, int partner) {
        Pieces all = pieces();
        if (partner != Problem.ANYWHERE && all.workAround(partner) > 0) {
            return nearest(metres, junction -> all.of(junction) == all.of(partner));
        }
        int closest = nearest(metres, junction -> all.workAround(junction) > 0);
        if (closest < 0) {
            return nearest(metres, junction -> true);
        }
        long most = 0;
        for (int junction = 0; junction < metres.length; junction++) {
            if (metres[junction] <= metres[closest] + DETOUR_METRES) {
                most = Math.max(most, all.workAround(junction));
            }
        }
        long work = most;
        return nearest(metres, junction -> all.workAround(junction) == work);
    }

    private static int nearest(double[] metres, IntPredicate usable) {
        int best = -1;
        for (int junction = 0; junction < metres.length; junction++) {
            boolean closer = best < 0 ? !Double.isNaN(metres[junction]) : metres[junction] < metres[best];
            best = closer && usable.test(junction) ? junction : best;
        }
        return best;
    }

    private double[] distances(Geometry geometry, double latitude, double longitude) {
        double[] metres = new double[network.junctionCount()];
        for (int junction = 0; junction < metres.length; junction++) {
            double north = Math.sin(Math.toRadians(geometry.y(junction) - latitude) / 2);
            double east = Math.sin(Math.toRadians(geometry.x(junction) - longitude) / 2);
            double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(geometry.y(junction)));
            metres[junction] = 2 * EARTH_RADIUS * Math.asin(Math.sqrt(north * north + narrowing * east * east));
        }
        return metres;
    }

    private Pieces pieces() {
        if (pieces == null) {
            pieces = new Pieces(problem);
        }
        return pieces;
    }
}
