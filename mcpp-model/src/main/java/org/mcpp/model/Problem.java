package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A network and the work to be done on it. Immutable. By default every link is required, and one closed route that
 * may start anywhere covers them.
 */
public final class Problem implements Instance {
    /** Stands for a start or end that the solver chooses. */
    public static final int ANYWHERE = -1;

    /** The class of a link that was given none. It comes after all others. */
    public static final int NO_PRIORITY = Integer.MAX_VALUE;

    private final ProblemBuilder settings;
    private final Network network;
    private final Turns turns;
    private final Timing timing;
    private final Set<Feature> features;

    Problem(ProblemBuilder settings) {
        this.settings = settings;
        network = settings.turnRules.refine(settings.network);
        // Problems derived from this one keep its units, so their costs and bounds can be compared.
        settings.network = network;
        turns = settings.turnRules.freeze(network);
        timing = settings.timeRules.freeze(network);
        features = Collections.unmodifiableSet(findFeatures());
    }

    /** Starts from the default problem on a network. */
    public static ProblemBuilder builder(Network network) {
        return new ProblemBuilder(network);
    }

    /** Starts from this problem. */
    public ProblemBuilder toBuilder() {
        return settings.copy();
    }

    /** Returns the network, in the units in which all of this problem's costs are given. */
    public Network network() {
        return network;
    }

    /** Tells whether a link must be covered. */
    public boolean isRequired(int link) {
        return settings.requiredLinks.get(link);
    }

    /** Tells whether a link must be covered once in each direction, and not just once. */
    public boolean needsBothDirections(int link) {
        return settings.bothDirections && canServe(Arcs.forward(link)) && canServe(Arcs.backward(link));
    }

    /** Tells whether travelling an arc can serve its link: the link is required, and open and wanted this way. */
    public boolean canServe(int arc) {
        return isRequired(Arcs.link(arc)) && network.isOpen(arc) && !settings.unwantedArcs.get(arc);
    }

    /** Tells whether a junction must be visited. */
    public boolean isJunctionRequired(int junction) {
        return settings.requiredJunctions.get(junction);
    }

    /** Returns the junction where routes start, or {@link #ANYWHERE}. */
    public int start() {
        return settings.start;
    }

    /** Returns the junction where routes end, or {@link #ANYWHERE}. For closed routes it is the start. */
    public int end() {
        return settings.end;
    }

    /** Tells whether a route must end where it starts. */
    public boolean isClosed() {
        return settings.closed;
    }

    /**
     * Tells whether a route is closed and has no fixed start. Such a route can be joined at any point, so the turn
     * from its last step to its first counts like any other. No other route makes that turn.
     */
    public boolean isCyclic() {
        return settings.closed && settings.start == ANYWHERE;
    }

    /** Returns the turn rules. */
    public Turns turns() {
        return turns;
    }

    /** Returns the number of routes, or nothing if there shall be as few as {@link #maxLength()} allows. */
    public OptionalInt routeCount() {
        return goal() == Goal.FEWEST_ROUTES ? OptionalInt.empty() : OptionalInt.of(Math.max(1, settings.routeCount));
    }

    /** Returns the most that one route may cost in units, turns included, if there is a limit. */
    public OptionalLong maxLength() {
        BigDecimal limit = settings.maxLength;
        if (limit == null) {
            return OptionalLong.empty();
        }
        BigDecimal beyondAnyRoute = network.scale().toDecimal(Long.MAX_VALUE);
        return OptionalLong.of(network.scale().toUnits(limit.min(beyondAnyRoute), RoundingMode.FLOOR));
    }

    /** Returns what makes one solution better than another. */
    public Goal goal() {
        if (settings.routeCount == ProblemBuilder.UNSET && settings.maxLength != null) {
            return Goal.FEWEST_ROUTES;
        }
        return settings.routeCount > 1 ? Goal.SHORTEST_LONGEST_ROUTE : Goal.LEAST_COST;
    }

    /**
     * Tells whether several routes should each keep to an area of their own, even if that makes them a little longer.
     * This is a wish and no rule: it changes neither what is legal nor what a bound means.
     */
    public boolean prefersDistricts() {
        return settings.districts;
    }

    /** Returns a link's class, or {@link #NO_PRIORITY}. Each route serves its links of a lower class first. */
    public int priority(int link) {
        return settings.priorities.getOrDefault(link, NO_PRIORITY);
    }

    /** Returns the travel times and the time windows. */
    public Timing timing() {
        return timing;
    }

    /** Returns what this problem asks of a solver. */
    public Set<Feature> features() {
        return features;
    }

    private Set<Feature> findFeatures() {
        Set<Feature> found = EnumSet.noneOf(Feature.class);
        for (int link = 0; link < network.linkCount(); link++) {
            if (!network.isTwoWay(link)) {
                found.add(Feature.ONE_WAY_LINKS);
            } else if (network.cost(Arcs.forward(link)) != network.cost(Arcs.backward(link))) {
                found.add(Feature.WINDY_COSTS);
            }
            addIf(!isRequired(link), Feature.OPTIONAL_LINKS, found);
            addIf(needsBothDirections(link), Feature.BOTH_DIRECTIONS, found);
        }
        addIf(!settings.requiredJunctions.isEmpty(), Feature.REQUIRED_JUNCTIONS, found);
        addIf(
                settings.unwantedArcs.stream().anyMatch(arc -> isRequired(Arcs.link(arc))),
                Feature.REQUIRED_DIRECTIONS,
                found);
        addIf(start() != ANYWHERE, Feature.FIXED_START, found);
        addIf(!isClosed(), Feature.OPEN_ROUTE, found);
        addIf(!turns.isEmpty(), Feature.TURNS, found);
        addIf(settings.routeCount > 1, Feature.SEVERAL_ROUTES, found);
        addIf(settings.maxLength != null, Feature.MAX_LENGTH, found);
        addIf(
                !settings.priorities.isEmpty()
                        && requiredLinks().map(this::priority).distinct().count() > 1,
                Feature.PRIORITIES,
                found);
        addIf(timing.isGiven() && requiredLinks().anyMatch(timing::hasWindow), Feature.TIME_WINDOWS, found);
        return found;
    }

    private IntStream requiredLinks() {
        return settings.requiredLinks.stream();
    }

    private static void addIf(boolean present, Feature feature, Set<Feature> found) {
        if (present) {
            found.add(feature);
        }
    }
}
