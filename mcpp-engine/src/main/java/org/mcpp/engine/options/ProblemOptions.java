package org.mcpp.engine.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Applies the options that mean the same for every kind of input. */
public final class ProblemOptions {
    public static final String UNREACHABLE = "unreachable";
    private static final Set<String> NAMES = Set.of(
            "start",
            "end",
            "both-directions",
            "u-turn-cost",
            SideTurns.LEFT,
            SideTurns.RIGHT,
            "routes",
            "districts",
            "max-length",
            UNREACHABLE);

    private final Problem read;
    private final ReadRequest request;
    private final Options options;
    private final Function<Path, ReadRequest> files;

    /** Takes a function that makes the request for a further file. */
    public ProblemOptions(Problem read, ReadRequest request, Function<Path, ReadRequest> files) {
        this.files = files;
        this.read = read;
        this.request = request;
        options = request.options();
    }

    /** Tells whether work that no route can reach is left out, and is no error. */
    public static boolean skipsUnreachable(Problem problem, Options options) {
        String choice = options.get(UNREACHABLE).orElse(problem.network().isMap() ? "skip" : "fail");
        if (!choice.equals("skip") && !choice.equals("fail")) {
            throw new InputException("--unreachable %s: give skip or fail".formatted(choice));
        }
        return choice.equals("skip");
    }

    /** Returns the names of all the options that are applied here. */
    public static Set<String> names() {
        return Stream.concat(NAMES.stream(), VehicleOptions.NAMES.stream()).collect(Collectors.toSet());
    }

    /** Returns the problem as the options change it. */
    public Problem apply() {
        if (read.network().junctionCount() == 0) {
            throw request.error("it holds no links");
        }
        if (options.names().stream().noneMatch(names()::contains)) {
            VehicleOptions.warnOfIdle(read, request);
            return read;
        }
        skipsUnreachable(read, options);
        try {
            Problem problem = withVehicles(withRules());
            VehicleOptions.warnOfIdle(problem, request);
            return problem;
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new InputException(request.file() + ": " + e.getMessage(), e);
        }
    }

    private Problem withRules() {
        ProblemBuilder builder = read.toBuilder();
        if (options.isOn("both-directions")) {
            builder.bothDirections(true);
        }
        Optional<String> uTurn = options.get("u-turn-cost");
        if (uTurn.filter("forbid"::equalsIgnoreCase).isPresent()) {
            builder.forbidUTurns();
        } else {
            uTurn.ifPresent(cost -> builder.uTurnCost(Amounts.parseCost("u-turn-cost", cost, read.network())));
        }
        options.get("routes").ifPresent(count -> setRoutes(builder, count));
        SideTurns.addTo(builder, read.network(), request);
        options.get("districts").ifPresent(choice -> setDistricts(builder, choice));
        options.get("max-length")
                .ifPresent(limit -> builder.maxLength(Amounts.parseCost("max-length", limit, read.network())));
        return builder.build();
    }

    private static void setDistricts(ProblemBuilder builder, String choice) {
        if (!choice.equals("on") && !choice.equals("off")) {
            throw new InputException("--districts %s: give on or off".formatted(choice));
        }
        builder.districts(choice.equals("on"));
    }

    private static void setRoutes(ProblemBuilder builder, String count) {
        if (!count.matches("0*[1-9][0-9]{0,8}")) {
            throw new InputException("--routes %s: give a whole number, 1 or more".formatted(count));
        }
        try {
            builder.routes(Integer.parseInt(count));
        } catch (IllegalArgumentException e) {
            throw new InputException("--routes: " + e.getMessage(), e);
        }
    }

    private Problem withVehicles(Problem problem) {
        Optional<String> start = options.get("start");
        Optional<String> end = options.get("end");
        boolean plain = options.names().stream().noneMatch(VehicleOptions.NAMES::contains);
        if (plain && start.isEmpty() && end.isEmpty() && problem.goal() == Goal.LEAST_COST) {
            return problem;
        }
        Places places = new Places(problem, request);
        VehicleOptions vehicles = new VehicleOptions(problem, request, places, files);
        ProblemBuilder builder = problem.toBuilder();
        vehicles.setLimits(builder);
        int first = start.isPresent() ? places.find("start", start.get(), Problem.ANYWHERE) : problem.start();
        if (start.isEmpty() && first == Problem.ANYWHERE && vehicles.needDepot(problem)) {
            first = places.depot();
        }
        if (end.isEmpty()) {
            builder.closedAt(first);
        } else {
            builder.between(first, places.find("end", end.get(), first));
        }
        vehicles.complete(builder, first);
        return builder.build();
    }
}
