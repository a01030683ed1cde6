package org.mcpp.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Options;
import org.mcpp.api.PlanReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.StoredPlan;
import org.mcpp.engine.options.ProblemOptions;
import org.mcpp.engine.plugins.OptionalModule;
import org.mcpp.engine.reach.Reachability;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Uncovered;

/** Checks a stored plan against its input. What the plan says it leaves out must really be out of reach. */
final class Checking {
    private final Registry registry;
    private final Input input;
    private final Consumer<String> warnings;

    private record Item(boolean link, int index) {
        static Item of(Uncovered uncovered) {
            return new Item(uncovered.isLink(), uncovered.index());
        }
    }

    Checking(Registry registry, Input input, Consumer<String> warnings) {
        this.registry = registry;
        this.input = input;
        this.warnings = warnings;
    }

    List<String> check(Path file) {
        ReadRequest request = new Reading(registry, Options.none(), warnings).request(file);
        List<InputException> refusals = new ArrayList<>();
        for (Installed<PlanReader> reader : registry.all(PlanReader.class)) {
            try {
                if (input.instance() instanceof Problem problem) {
                    return check(
                            problem,
                            Reading.call(reader, file, () -> reader.plugin().read(problem, request)));
                }
                return Reading.call(reader, file, () -> reader.plugin().checkTour((Gtsp) input.instance(), request));
            } catch (InputException e) {
                refusals.add(e);
            }
        }
        throw refusals.isEmpty()
                ? request.error("no plan reader is installed" + registry.missing(List.of(OptionalModule.IO)))
                : refusals.get(0);
    }

    private List<String> check(Problem problem, StoredPlan plan) {
        List<String> faults = new ArrayList<>(plan.faults());
        Set<Item> excused = outOfReach(problem, plan.uncovered());
        boolean mustCoverAll = input.options
                .get(ProblemOptions.UNREACHABLE)
                .filter("fail"::equals)
                .isPresent();
        for (Uncovered item : plan.uncovered()) {
            Network network = problem.network();
            String name = item.isLink()
                    ? "Link " + network.linkId(item.index())
                    : "Junction " + network.junctionId(item.index());
            if (!excused.contains(Item.of(item))) {
                faults.add(name + " is listed as uncovered, but is not required work that is out of reach");
            } else if (mustCoverAll) {
                faults.add(name + " is left uncovered, which --unreachable fail does not allow");
            }
        }
        faults.addAll(PlanChecker.check(Reachability.without(problem, plan.uncovered()), plan.routes()));
        return faults;
    }

    private Set<Item> outOfReach(Problem problem, List<Uncovered> claimed) {
        Set<Item> found = new HashSet<>();
        if (claimed.isEmpty()) {
            return found;
        }
        try {
            Reachability.unreachable(problem).forEach(item -> found.add(Item.of(item)));
        } catch (NoRouteException e) {
            return found;
        }
        List<Uncovered> others =
                claimed.stream().filter(item -> !found.contains(Item.of(item))).toList();
        boolean loadedOrTimed =
                Stream.of(Feature.CAPACITY, Feature.MAX_TIME, Feature.VEHICLES).anyMatch(problem.features()::contains);
        if (!others.isEmpty() && (loadedOrTimed || problem.maxLength().isPresent())) {
            tooFar(problem, others).forEach(item -> found.add(Item.of(item)));
            // Without the work that is too far, another branch may be the heaviest.
            if (!others.stream().map(Item::of).allMatch(found::contains)) {
                (problem.goal() == Goal.FEWEST_ROUTES && !loadedOrTimed
                                ? outsideMainPiece(problem, claimed, found)
                                : leftOutBySolving(problem))
                        .forEach(item -> found.add(Item.of(item)));
            }
        }
        return found;
    }

    /** Outings that release 0.1.0 planned keep to what one route could join, with or without the work too far away. */
    private List<Uncovered> outsideMainPiece(Problem problem, List<Uncovered> claimed, Set<Item> outOfReach) {
        Problem single = problem.toBuilder().withoutFleetRules().build();
        List<Uncovered> excused = claimed.stream()
                .filter(item -> outOfReach.contains(Item.of(item)))
                .toList();
        Set<Item> listed = new HashSet<>(claimed.stream().map(Item::of).toList());
        for (Problem version : List.of(single, Reachability.without(single, excused))) {
            List<Uncovered> outside = Reachability.unreachable(version);
            if (!outside.isEmpty() && outside.stream().map(Item::of).allMatch(listed::contains)) {
                warnings.accept(
                        "the plan covers only the main piece of the network. Solve again to cover the others too");
                return outside;
            }
        }
        return List.of();
    }

    /** Asks the solvers which of some items lie beyond the limits of a route, by having them plan just those. */
    private List<Uncovered> tooFar(Problem problem, List<Uncovered> items) {
        Set<Item> asked = new HashSet<>(items.stream().map(Item::of).toList());
        ProblemBuilder only = problem.toBuilder();
        IntStream.range(0, problem.network().linkCount())
                .filter(link -> !asked.contains(new Item(true, link)))
                .forEach(link -> only.required(link, false));
        IntStream.range(0, problem.network().junctionCount())
                .filter(junction -> !asked.contains(new Item(false, junction)))
                .forEach(junction -> only.junctionRequired(junction, false));
        return leftOutBySolving(only.build());
    }

    private List<Uncovered> leftOutBySolving(Problem part) {
        Input skipping = Input.of(part, Options.none().with(ProblemOptions.UNREACHABLE, "skip"));
        try {
            SolveSettings atOnce = SolveSettings.defaults().withTimeLimit(Duration.ZERO);
            Result result = new StreetRun(registry, skipping, atOnce, warnings).solve(part);
            return result.plan().orElseThrow().uncovered();
        } catch (NoRouteException e) {
            return e.unreachable();
        }
    }
}
