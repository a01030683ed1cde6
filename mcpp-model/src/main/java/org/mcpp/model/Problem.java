package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcpp.model.rules.LoadRules;
import org.mcpp.model.rules.VehicleRules;
import org.mcpp.model.vehicles.Loads;
import org.mcpp.model.vehicles.VehicleLimits;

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
    private final List<VehicleLimits> vehicles;
    private final Goal goal;
    private final Set<Feature> features;

    Problem(ProblemBuilder settings) {
        this.settings = settings;
        network = settings.turnRules.refine(settings.network.withRoomFor(settings::mostPasses));
        // Problems derived from this one keep its units, so their costs and bounds can be compared.
        settings.network = network;
        turns = settings.turnRules.freeze(network);
        timing = settings.timeRules.freeze(network, settings.vehicleRules.shifts(), settings::mostPasses);
        vehicles = settings.vehicleRules.settle(
                new VehicleRules.Terminals(settings.start, settings.end, settings.closed),
                limit -> floor(limit, network.scale()),
                limit -> floor(limit, timing.scale()));
        goal = findGoal();
        features = Collections.unmodifiableSet(findFeatures());
    }

    private static long floor(BigDecimal limit, Scale scale) {
        BigDecimal beyondAnyRoute = scale.toDecimal(Long.MAX_VALUE);
        return scale.toUnits(limit.min(beyondAnyRoute), RoundingMode.FLOOR);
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
        return (settings.bothDirections || settings.linksWithSides.get(link))
                && canServe(Arcs.forward(link))
                && canServe(Arcs.backward(link));
    }

    /** Returns how often a required link must be served: that often in each direction, if it needs both. */
    public int passes(int link) {
        return settings.passes.isEmpty() ? 1 : settings.passes.getOrDefault(link, 1);
    }

    /** Tells whether travelling an arc can serve its link: the link is required, and open and wanted this way. */
    public boolean canServe(int arc) {
        return isRequired(Arcs.link(arc)) && network.isOpen(arc) && !settings.unwantedArcs.get(arc);
    }

    /** Tells whether a junction must be visited. */
    public boolean isJunctionRequired(int junction) {
        return settings.requiredJunctions.get(junction);
    }

    /** Returns the junction where routes start, or {@link #ANYWHERE}, unless their {@link #vehicles} say another. */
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
        return settings.closed && vehicles.get(0).start() == ANYWHERE;
    }

    /** Returns the turn rules. */
    public Turns turns() {
        return turns;
    }

    /** Returns the number of routes, or nothing if the solver chooses it, up to {@link #mostRoutes()}. */
    public OptionalInt routeCount() {
        if (goal == Goal.LEAST_COST) {
            return OptionalInt.of(1);
        }
        return goal == Goal.SHORTEST_LONGEST_ROUTE ? vehicleCount() : OptionalInt.empty();
    }

    /** Returns the most routes that a solution may have, if there is a limit. */
    public OptionalInt mostRoutes() {
        return goal == Goal.LEAST_COST ? OptionalInt.of(1) : vehicleCount();
    }

    private OptionalInt vehicleCount() {
        return vehicles.stream().allMatch(kind -> kind.count().isPresent())
                ? OptionalInt.of(vehicles.stream()
                        .mapToInt(kind -> kind.count().orElseThrow())
                        .sum())
                : OptionalInt.empty();
    }

    /**
     * Returns the most that one route may cost in units, turns included, if there is a limit. Its {@link #vehicles}
     * may say another.
     */
    public OptionalLong maxLength() {
        BigDecimal limit = settings.vehicleRules.maxLength;
        return limit == null ? OptionalLong.empty() : OptionalLong.of(floor(limit, network.scale()));
    }

    /** Returns the depots and limits of each kind of vehicle. A problem that names no kinds has one. */
    public List<VehicleLimits> vehicles() {
        return vehicles;
    }

    /** Returns the demands and the places to refill. They count only under {@link Feature#CAPACITY}. */
    public Loads loads() {
        return settings.loadRules;
    }

    /** Returns what makes one solution better than another. */
    public Goal goal() {
        return goal;
    }

    private Goal findGoal() {
        VehicleRules rules = settings.vehicleRules;
        Goal wanted = settings.goal == null ? impliedGoal() : settings.goal;
        boolean limited = rules.maxLength != null || rules.maxTime != null || hasVehicles();
        if (vehicleCount().orElse(limited ? 0 : 1) == 1) {
            return Goal.LEAST_COST;
        }
        if (wanted == Goal.SHORTEST_LONGEST_ROUTE && vehicleCount().isEmpty()) {
            throw new IllegalArgumentException("To shorten the longest route, the number of routes must be given");
        }
        return wanted;
    }

    private Goal impliedGoal() {
        if (settings.vehicleRules.routeCount.isPresent()) {
            return Goal.SHORTEST_LONGEST_ROUTE;
        }
        return settings.vehicleRules.maxLength == null && hasVehicles() ? Goal.LEAST_TOTAL : Goal.FEWEST_ROUTES;
    }

    private boolean hasVehicles() {
        return settings.vehicleRules.capacity != null || !settings.vehicleRules.kinds.isEmpty();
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
            addIf(needsBothDirections(link), settings.bothDirections ? Feature.BOTH_DIRECTIONS : Feature.SIDES, found);
            addIf(passes(link) > 1 && isRequired(link), Feature.PASSES, found);
        }
        addIf(!settings.requiredJunctions.isEmpty(), Feature.REQUIRED_JUNCTIONS, found);
        addIf(
                settings.unwantedArcs.stream().anyMatch(arc -> isRequired(Arcs.link(arc))),
                Feature.REQUIRED_DIRECTIONS,
                found);
        addIf(start() != ANYWHERE, Feature.FIXED_START, found);
        addIf(!isClosed(), Feature.OPEN_ROUTE, found);
        addIf(!turns.isEmpty(), Feature.TURNS, found);
        addIf(
                !settings.priorities.isEmpty()
                        && requiredLinks().map(this::priority).distinct().count() > 1,
                Feature.PRIORITIES,
                found);
        addIf(timing.isGiven() && requiredLinks().anyMatch(timing::hasWindow), Feature.TIME_WINDOWS, found);
        findVehicleFeatures(found);
        return found;
    }

    private void findVehicleFeatures(Set<Feature> found) {
        for (VehicleLimits kind : vehicles) {
            addIf(kind.maxLength().isPresent(), Feature.MAX_LENGTH, found);
            addIf(kind.maxTime().isPresent(), Feature.MAX_TIME, found);
            addIf(kind.capacity().isPresent(), Feature.CAPACITY, found);
        }
        addIf(vehicleCount().orElse(1) > 1, Feature.SEVERAL_ROUTES, found);
        addIf(!settings.vehicleRules.kinds.isEmpty(), Feature.VEHICLES, found);
        addIf(goal != Goal.LEAST_COST && goal != impliedGoal(), Feature.CHOSEN_GOAL, found);
        if (found.contains(Feature.CAPACITY)) {
            addIf(!loads().refills().isEmpty(), Feature.REFILLS, found);
            checkTotalDemand();
        }
        addIf(
                (found.contains(Feature.MAX_TIME) || found.contains(Feature.TIME_WINDOWS))
                        && IntStream.range(0, network.arcCount())
                                .anyMatch(arc -> canServe(arc) && timing.serviceTime(arc) != timing.time(arc)),
                Feature.SERVICE_TIMES,
                found);
    }

    private void checkTotalDemand() {
        double links = requiredLinks()
                .mapToDouble(link -> (needsBothDirections(link) ? 2.0 : 1) * passes(link) * loads().linkDemand(link))
                .sum();
        if (links
                        + settings.requiredJunctions.stream()
                                .mapToDouble(loads()::junctionDemand)
                                .sum()
                >= LoadRules.MOST_UNITS) {
            throw new IllegalArgumentException("The demands are too large to add up safely; use a larger unit");
        }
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
