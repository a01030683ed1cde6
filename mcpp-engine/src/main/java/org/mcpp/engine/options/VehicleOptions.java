package org.mcpp.engine.options;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.vehicles.VehicleKind;

/** Applies the options for capacity, refills, shifts, kinds of vehicle and the objective. */
final class VehicleOptions {
    private static final String VEHICLES = "vehicles";
    private static final String CAPACITY = "capacity";
    private static final String REFILL = "refill";
    private static final String REFILL_TIME = "refill-time";
    private static final String MAX_TIME = "max-time";
    private static final String MINIMISE = "minimise";
    static final Set<String> NAMES = Set.of(VEHICLES, CAPACITY, REFILL, REFILL_TIME, MAX_TIME, MINIMISE);

    private final Options options;
    private final Places places;
    private final Durations durations;
    private final List<VehicleKind> kinds;

    /** Reads the table of vehicles, if there is one, through a function that makes the request for a file. */
    VehicleOptions(Problem problem, ReadRequest request, Places places, Function<Path, ReadRequest> files) {
        this.places = places;
        options = request.options();
        durations = new Durations(problem.timing(), request);
        if (has(VEHICLES) && has("routes")) {
            throw new InputException("--routes cannot be given with --vehicles, whose count column says how many there"
                    + " are. To shorten the longest route, give --minimise longest");
        }
        kinds = options.get(VEHICLES)
                .map(file -> VehicleTable.read(files.apply(Path.of(file)), problem.network(), places, durations))
                .orElse(List.of());
    }

    private boolean has(String option) {
        return options.names().contains(option);
    }

    /** Tells whether some route needs a start that neither its vehicle nor the user gives. */
    boolean needDepot(Problem problem) {
        if (!kinds.isEmpty()) {
            return kinds.stream().anyMatch(kind -> kind.start().isEmpty());
        }
        return problem.goal() != Goal.LEAST_COST || has(CAPACITY) || has(MAX_TIME);
    }

    /** Sets the capacity, the times and the goal that hold for all vehicles. */
    void setLimits(ProblemBuilder builder) {
        options.get(CAPACITY).map(VehicleOptions::capacity).ifPresent(builder::capacity);
        options.get(MAX_TIME).ifPresent(time -> builder.maxTime(durations.parse(MAX_TIME, time)));
        options.get(REFILL_TIME).ifPresent(time -> builder.refillTime(durations.parse(REFILL_TIME, time)));
        durations.startClock(builder);
    }

    private static BigDecimal capacity(String text) {
        if (!text.matches("\\d{1,12}(\\.\\d{1,9})?|\\.\\d{1,9}")) {
            throw new InputException(
                    "--capacity %s: give a plain number such as 7.5, in the unit of the demands".formatted(text));
        }
        return new BigDecimal(text);
    }

    /** Adds the kinds, the goal and the refills. A point lands in the piece of a junction, unless that is anywhere. */
    void complete(ProblemBuilder builder, int start) {
        kinds.forEach(builder::vehicle);
        options.get(MINIMISE).map(VehicleOptions::goal).ifPresent(builder::minimise);
        boolean ownStarts = kinds.stream().anyMatch(kind -> kind.start().isPresent());
        for (String place : options.all(REFILL)) {
            int junction = places.find(REFILL, place, ownStarts ? Problem.ANYWHERE : start);
            if (junction == Problem.ANYWHERE) {
                throw new InputException("--refill any: give a junction id or lat,lon");
            }
            builder.refill(junction);
        }
    }

    private static Goal goal(String name) {
        return switch (name) {
            case "total" -> Goal.LEAST_TOTAL;
            case "routes" -> Goal.FEWEST_ROUTES;
            case "longest" -> Goal.SHORTEST_LONGEST_ROUTE;
            default -> throw new InputException("--minimise %s: give total, longest or routes".formatted(name));
        };
    }

    /** Warns of each option that lacks the one it works with. */
    static void warnOfIdle(Problem problem, ReadRequest request) {
        Set<String> given = request.options().names();
        if (!problem.features().contains(Feature.CAPACITY)) {
            List.of(REFILL, "demand-per-km").stream()
                    .filter(given::contains)
                    .forEach(option -> request.warn("--%s has no effect without a capacity".formatted(option)));
        } else if (!hasDemand(problem)) {
            request.warn("the capacity has no effect, since nothing has a demand; add a column 'demand', name one with"
                    + " --field demand=NAME, or give --demand-per-km");
        }
        if (given.contains(REFILL_TIME) && !given.contains(REFILL)) {
            request.warn("--refill-time has no effect without --refill");
        }
    }

    private static boolean hasDemand(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                        .anyMatch(link -> problem.loads().linkDemand(link) > 0)
                || IntStream.range(0, problem.network().junctionCount())
                        .anyMatch(junction -> problem.loads().junctionDemand(junction) > 0);
    }
}
