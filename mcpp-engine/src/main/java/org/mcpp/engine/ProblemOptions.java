package org.mcpp.engine;

import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Applies the options that mean the same for every kind of input. */
final class ProblemOptions {
    static final String UNREACHABLE = "unreachable";
    static final Set<String> NAMES = Set.of(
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

    ProblemOptions(Problem read, ReadRequest request) {
        this.read = read;
        this.request = request;
        options = request.options();
    }

    /** Tells whether work that no route can reach is left out, and is no error. */
    static boolean skipsUnreachable(Problem problem, Options options) {
        String choice = options.get(UNREACHABLE).orElse(problem.network().isMap() ? "skip" : "fail");
        if (!choice.equals("skip") && !choice.equals("fail")) {
            throw new InputException("--unreachable %s: give skip or fail".formatted(choice));
        }
        return choice.equals("skip");
    }

    Problem apply() {
        if (read.network().junctionCount() == 0) {
            throw request.error("it holds no links");
        }
        if (options.names().stream().noneMatch(NAMES::contains)) {
            return read;
        }
        skipsUnreachable(read, options);
        try {
            return withEnds(withRules());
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

    private Problem withEnds(Problem problem) {
        Optional<String> start = options.get("start");
        Optional<String> end = options.get("end");
        boolean severalRoutes = problem.routeCount().orElse(2) > 1;
        if (start.isEmpty() && end.isEmpty() && !severalRoutes) {
            return problem;
        }
        Places places = new Places(problem, request);
        int first = start.isPresent() ? places.find("start", start.get(), Problem.ANYWHERE) : problem.start();
        if (start.isEmpty() && first == Problem.ANYWHERE && severalRoutes) {
            first = places.depot();
        }
        if (end.isEmpty()) {
            return problem.toBuilder().closedAt(first).build();
        }
        return problem.toBuilder()
                .between(first, places.find("end", end.get(), first))
                .build();
    }
}
