package org.mcpp.model;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.rules.LoadRules;
import org.mcpp.model.rules.VehicleRules;
import org.mcpp.model.vehicles.VehicleKind;

/** Describes a {@link Problem}. Amounts are in the input's own numbers. Not safe to share between threads. */
public final class ProblemBuilder {
    private static final int MOST_ROUTES = 10_000;
    private static final int MOST_PASSES = 100;

    Network network;
    final BitSet requiredLinks = new BitSet();
    final BitSet requiredJunctions = new BitSet();
    /** The arcs that do not serve their two-way link, since it is required the other way. */
    final BitSet unwantedArcs = new BitSet();

    final BitSet linksWithSides = new BitSet();
    final Map<Integer, Integer> passes = new HashMap<>();
    boolean bothDirections;
    int start = Problem.ANYWHERE;
    int end = Problem.ANYWHERE;
    boolean closed = true;
    TurnRules turnRules = new TurnRules();
    VehicleRules vehicleRules = new VehicleRules();
    LoadRules loadRules = new LoadRules();
    boolean districts = true;

    @Nullable
    Goal goal;

    final Map<Integer, Integer> priorities = new HashMap<>();
    TimeRules timeRules = new TimeRules();

    ProblemBuilder(Network network) {
        this.network = network;
        requiredLinks.set(0, network.linkCount());
    }

    ProblemBuilder copy() {
        ProblemBuilder copy = new ProblemBuilder(network);
        copy.requiredLinks.and(requiredLinks);
        copy.requiredJunctions.or(requiredJunctions);
        copy.unwantedArcs.or(unwantedArcs);
        copy.bothDirections = bothDirections;
        copy.start = start;
        copy.end = end;
        copy.closed = closed;
        copy.turnRules = turnRules.copy();
        copy.linksWithSides.or(linksWithSides);
        copy.passes.putAll(passes);
        copy.vehicleRules = vehicleRules.copy();
        copy.loadRules = loadRules.copy();
        copy.districts = districts;
        copy.goal = goal;
        copy.priorities.putAll(priorities);
        copy.timeRules = timeRules.copy();
        return copy;
    }

    /** Gives the network other coordinates. */
    public ProblemBuilder geometry(Geometry geometry) {
        network = network.withGeometry(geometry);
        return this;
    }

    /**
     * Moves the problem to a network that has further links after its own. Those are not yet required.
     *
     * @throws IllegalArgumentException unless the network begins with the same junctions and links
     */
    public ProblemBuilder network(Network larger) {
        if (larger.junctionCount() != network.junctionCount()
                || larger.linkCount() < network.linkCount()
                || IntStream.range(0, network.arcCount()).anyMatch(arc -> larger.tail(arc) != network.tail(arc))) {
            throw new IllegalArgumentException("The network must begin with the same junctions and links");
        }
        network = larger.withDecimals(
                Math.max(larger.scale().decimals(), network.scale().decimals()));
        return this;
    }

    /** Says whether a link must be covered. */
    public ProblemBuilder required(int link, boolean required) {
        requiredLinks.set(Objects.checkIndex(link, network.linkCount()), required);
        return this;
    }

    /**
     * Says that a link, whenever it is required, must be covered once along this arc. Its other direction stays open
     * but serves nothing, even under {@link #bothDirections}.
     *
     * @throws IllegalArgumentException if the arc is closed
     */
    public ProblemBuilder requiredDirection(int arc) {
        if (!network.isOpen(Objects.checkIndex(arc, network.arcCount()))) {
            throw new IllegalArgumentException(
                    "Link %s is closed in the direction required".formatted(network.linkId(Arcs.link(arc))));
        }
        unwantedArcs.clear(arc);
        unwantedArcs.set(Arcs.reverse(arc), network.isTwoWay(Arcs.link(arc)));
        return this;
    }

    /** Closes the links that pass a test in both directions, and takes them off the work. */
    public ProblemBuilder exclude(IntPredicate links) {
        network = network.withClosed(links);
        IntStream.range(0, network.linkCount()).filter(links).forEach(link -> required(link, false));
        return this;
    }

    /** Says whether a junction must be visited. */
    public ProblemBuilder junctionRequired(int junction, boolean required) {
        requiredJunctions.set(Objects.checkIndex(junction, network.junctionCount()), required);
        return this;
    }

    /** Says whether each required two-way link must be covered once in each direction. */
    public ProblemBuilder bothDirections(boolean both) {
        bothDirections = both;
        return this;
    }

    /** Says whether one two-way link, whenever it is required, must be covered in each direction. */
    public ProblemBuilder bothDirections(int link, boolean both) {
        linksWithSides.set(Objects.checkIndex(link, network.linkCount()), both);
        return this;
    }

    /**
     * Says how often a link is served whenever it is required: that often in each direction, if it needs both.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 100
     */
    public ProblemBuilder passes(int link, int count) {
        if (count < 1 || count > MOST_PASSES) {
            throw new IllegalArgumentException(
                    "The number of passes must be from 1 to %s, not %s".formatted(MOST_PASSES, count));
        }
        passes.compute(Objects.checkIndex(link, network.linkCount()), (key, old) -> count == 1 ? null : count);
        return this;
    }

    /** Asks for a closed route from a junction, or from {@link Problem#ANYWHERE}. */
    public ProblemBuilder closedAt(int junction) {
        between(junction, junction);
        closed = true;
        return this;
    }

    /** Asks for a route between two junctions, either of which may be {@link Problem#ANYWHERE}. */
    public ProblemBuilder between(int first, int last) {
        start = checkTerminal(first);
        end = checkTerminal(last);
        closed = first == last && first != Problem.ANYWHERE;
        return this;
    }

    /** Sets the cost of a U-turn anywhere but at a dead end. */
    public ProblemBuilder uTurnCost(BigDecimal cost) {
        turnRules.uTurnCost(notNegative(cost, "A turn's cost"));
        return this;
    }

    /** Forbids U-turns anywhere but at dead ends. */
    public ProblemBuilder forbidUTurns() {
        turnRules.forbidUTurns();
        return this;
    }

    /** Sets the cost of going from one arc on to another that leaves its head. */
    public ProblemBuilder turnCost(int fromArc, int toArc, BigDecimal cost) {
        checkSequence(fromArc, toArc);
        turnRules.cost(fromArc, toArc, notNegative(cost, "A turn's cost"));
        return this;
    }

    /** Sets the cost of a turn like {@link #turnCost}, unless that very turn already has a cost or is forbidden. */
    public ProblemBuilder turnCostUnlessSet(int fromArc, int toArc, BigDecimal cost) {
        return turnRules.has(fromArc, toArc) ? this : turnCost(fromArc, toArc, cost);
    }

    /** Forbids a turn: travelling two or more arcs one straight after another. */
    public ProblemBuilder forbidTurn(int... arcs) {
        checkSequence(arcs);
        turnRules.forbid(arcs);
        return this;
    }

    /** Drops all turn rules. */
    public ProblemBuilder withoutTurns() {
        turnRules = new TurnRules();
        return this;
    }

    /**
     * Asks for exactly this many routes, the longest as short as possible. A route may have nothing to do. Each keeps
     * to the problem's start and end; where those are {@link Problem#ANYWHERE}, each chooses its own.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 10,000; later versions may allow more
     */
    public ProblemBuilder routes(int count) {
        if (count < 1 || count > MOST_ROUTES) {
            throw new IllegalArgumentException(
                    "The number of routes must be from 1 to %s, not %s".formatted(MOST_ROUTES, count));
        }
        vehicleRules.routeCount = OptionalInt.of(count);
        return this;
    }

    /** Says whether several routes should each keep to an area of their own, as they do by default. */
    public ProblemBuilder districts(boolean preferred) {
        districts = preferred;
        return this;
    }

    /**
     * Limits the cost of each route, turn costs included. Unless {@link #routes} is also given, this asks for as few
     * routes as possible.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public ProblemBuilder maxLength(BigDecimal limit) {
        vehicleRules.maxLength = notNegative(limit, "The longest allowed route");
        return this;
    }

    /**
     * Limits the time of each route, waiting and refills included. Alone, this asks for as few routes as possible.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public ProblemBuilder maxTime(BigDecimal limit) {
        vehicleRules.maxTime = notNegative(limit, "The longest shift");
        return this;
    }

    /**
     * Limits the demand that a vehicle serves between refills. Alone, this asks for the least total.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public ProblemBuilder capacity(BigDecimal limit) {
        vehicleRules.capacity = notNegative(limit, "The capacity");
        return this;
    }

    /**
     * Says what each pass that serves a link uses up. Without a capacity that means nothing.
     *
     * @throws IllegalArgumentException if the demand is negative
     */
    public ProblemBuilder linkDemand(int link, BigDecimal demand) {
        loadRules.setLinkDemand(Objects.checkIndex(link, network.linkCount()), network.linkCount(), demand);
        return this;
    }

    /**
     * Says what serving a junction uses up, whenever it is required. Without a capacity that means nothing.
     *
     * @throws IllegalArgumentException if the demand is negative
     */
    public ProblemBuilder junctionDemand(int junction, BigDecimal demand) {
        int count = network.junctionCount();
        loadRules.setJunctionDemand(Objects.checkIndex(junction, count), count, demand);
        return this;
    }

    /** Lets vehicles refill, or tip, at a junction as often as they need. */
    public ProblemBuilder refill(int junction) {
        loadRules.addRefill(Objects.checkIndex(junction, network.junctionCount()));
        return this;
    }

    /**
     * Sets the time that each refill takes.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    public ProblemBuilder refillTime(BigDecimal time) {
        timeRules.refillTime = notNegative(time, "The time of a refill");
        return this;
    }

    /**
     * Adds a kind of vehicle. Alone, kinds ask for the least total. They cannot be combined with {@link #routes}.
     *
     * @throws IllegalArgumentException if another kind has its id
     */
    public ProblemBuilder vehicle(VehicleKind kind) {
        if (vehicleRules.kinds.stream().anyMatch(other -> other.id().equals(kind.id()))) {
            throw new IllegalArgumentException("Two vehicles have the id " + kind.id());
        }
        IntStream.concat(kind.start().stream(), kind.end().stream())
                .forEach(junction -> Objects.checkIndex(junction, network.junctionCount()));
        vehicleRules.kinds.add(kind);
        return this;
    }

    /**
     * Chooses the goal, in place of the one that the other settings imply. Unless it is {@link
     * Goal#SHORTEST_LONGEST_ROUTE}, a number of {@link #routes} is then only the most. {@link Goal#LEAST_COST} stands
     * for {@link Goal#LEAST_TOTAL}. Where one route is all that there can or need be, the goal is always its cost.
     */
    public ProblemBuilder minimise(Goal chosen) {
        goal = chosen == Goal.LEAST_COST ? Goal.LEAST_TOTAL : chosen;
        return this;
    }

    /**
     * Puts a link in a class. Each route serves its links of a lower class first.
     *
     * @param priority zero or more; {@link Problem#NO_PRIORITY} comes after all classes
     * @throws IllegalArgumentException if the class is negative
     */
    public ProblemBuilder priority(int link, int priority) {
        if (priority < 0) {
            throw new IllegalArgumentException("A priority cannot be negative");
        }
        priorities.put(Objects.checkIndex(link, network.linkCount()), priority);
        return this;
    }

    /**
     * Says when serving a link may begin, on a clock that starts at 0. Null means no limit.
     *
     * @throws IllegalArgumentException if the window closes before it opens
     */
    public ProblemBuilder window(int link, @Nullable BigDecimal earliest, @Nullable BigDecimal latest) {
        Objects.checkIndex(link, network.linkCount());
        if (earliest != null && latest != null && earliest.compareTo(latest) > 0) {
            throw new IllegalArgumentException("The latest time lies before the earliest");
        }
        timeRules.earliest.compute(link, (key, old) -> earliest);
        timeRules.latest.compute(link, (key, old) -> latest);
        return this;
    }

    /**
     * Sets the time to travel a link in one direction. By default it is the arc's cost.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    public ProblemBuilder arcTime(int arc, BigDecimal time) {
        timeRules.arcTimes.put(Objects.checkIndex(arc, network.arcCount()), notNegative(time, "A travel time"));
        return this;
    }

    /**
     * Sets the time to serve a link in one direction. It is never less than the time to travel it, its default.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    public ProblemBuilder serviceTime(int arc, BigDecimal time) {
        timeRules.serviceTimes.put(Objects.checkIndex(arc, network.arcCount()), notNegative(time, "A service time"));
        return this;
    }

    /** Says that all times are seconds, and that the clock reads 0 at this time of day. */
    public ProblemBuilder departure(LocalTime timeOfDay) {
        timeRules.departure = timeOfDay;
        return this;
    }

    /** Asks for one route of any length, and drops all vehicles, loads, priorities, times and windows. */
    public ProblemBuilder withoutFleetRules() {
        vehicleRules = new VehicleRules();
        loadRules = new LoadRules();
        goal = null;
        priorities.clear();
        timeRules = new TimeRules();
        return this;
    }

    /**
     * Freezes the problem.
     *
     * @throws IllegalArgumentException if the turn costs cannot be added up exactly, the times or demands are too
     *     large, or the vehicles, the number of routes and the goal contradict one another
     */
    public Problem build() {
        return new Problem(copy());
    }

    /** Returns how many passes a link has at most, if those of each side that it alone needs are counted. */
    int mostPasses(int link) {
        return (passes.isEmpty() ? 1 : passes.getOrDefault(link, 1)) * (linksWithSides.get(link) ? 2 : 1);
    }

    private int checkTerminal(int junction) {
        return junction == Problem.ANYWHERE ? junction : Objects.checkIndex(junction, network.junctionCount());
    }

    private static BigDecimal notNegative(BigDecimal amount, String what) {
        if (amount.signum() < 0) {
            throw new IllegalArgumentException(what + " cannot be negative");
        }
        return amount;
    }

    private void checkSequence(int... arcs) {
        if (arcs.length < 2) {
            throw new IllegalArgumentException("A turn needs at least two arcs");
        }
        for (int i = 1; i < arcs.length; i++) {
            if (network.head(arcs[i - 1]) != network.tail(arcs[i])) {
                throw new IllegalArgumentException("Link %s does not lead on to link %s"
                        .formatted(network.linkId(Arcs.link(arcs[i - 1])), network.linkId(Arcs.link(arcs[i]))));
            }
        }
    }
}
