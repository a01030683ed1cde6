import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import org.mcpp.api.Options;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.SolveSettings;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * Plans routes on a map, and measures what their drivers see, with no code of the solvers. A junction's own minimum is
 * the fewest corners or U-turns with which one route's arrivals there can be paired with its departures.
 *
 * <p>Usage: {@code RouteShapes PLUGINS MAP SECONDS [OPTION=VALUE...]}
 */
public final class RouteShapes {
    private static final int CORNER_DEGREES = 45;
    private static final int U_TURN = 1000;

    private RouteShapes() {}

    public static void main(String[] args) {
        Options options = Options.none();
        for (String pair : List.of(args).subList(3, args.length)) {
            options = options.with(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        Mcpp mcpp = Mcpp.load(List.of(Path.of(args[0])), System.err::println);
        Path map = Path.of(args[1]);
        SolveSettings settings = SolveSettings.defaults().withTimeLimit(Duration.ofSeconds(Long.parseLong(args[2])));
        Plan plan = mcpp.solve(mcpp.read(map, options), settings).plan().orElseThrow();
        Solution solution = plan.solution();
        Network network = solution.problem().network();
        System.out.printf(
                "%-22s longest %.1f km, total %.1f km, gap %.1f %%, %s, %s%n",
                map.getFileName(),
                network.toMetres(solution.longest()).doubleValue() / 1000,
                network.toMetres(solution.cost()).doubleValue() / 1000,
                100.0 * solution.objective() / plan.lowerBound().orElseThrow() - 100,
                districts(solution),
                turns(solution));
    }

    private static String districts(Solution solution) {
        Network network = solution.problem().network();
        int[] routesAt = new int[network.junctionCount()];
        int pieces = 0;
        Map<Integer, Integer> work = new HashMap<>();
        for (Route route : solution.routes()) {
            Map<Integer, Integer> parents = new HashMap<>();
            for (int step = 0; step < route.size(); step++) {
                if (route.serves(step)) {
                    int tail = root(parents, network.tail(route.arc(step)));
                    parents.put(tail, root(parents, network.head(route.arc(step))));
                    work.put(root(work, tail), root(work, network.head(route.arc(step))));
                }
            }
            for (int junction : List.copyOf(parents.keySet())) {
                routesAt[junction]++;
                pieces += root(parents, junction) == junction ? 1 : 0;
            }
        }
        double shared = Arrays.stream(routesAt).filter(count -> count > 1).count();
        double served = Arrays.stream(routesAt).filter(count -> count > 0).count();
        long piecesOfWork = work.keySet().stream()
                .filter(junction -> work.get(junction).equals(junction))
                .count();
        return "%d routes in %d pieces (the work is in %d), overlap %.1f %%"
                .formatted(solution.routes().size(), pieces, piecesOfWork, 100 * shared / served);
    }

    private static int root(Map<Integer, Integer> parents, int junction) {
        int at = junction;
        while (parents.computeIfAbsent(at, self -> self) != at) {
            at = parents.get(at);
        }
        parents.put(junction, at);
        return at;
    }

    private static String turns(Solution solution) {
        Network network = solution.problem().network();
        IntBinaryOperator corner = (from, to) -> degrees(network, from, to) > CORNER_DEGREES ? 1 : 0;
        IntBinaryOperator uTurn = (from, to) -> to == Arcs.reverse(from) ? 1 : 0;
        IntBinaryOperator uTurnsFirst = (from, to) -> U_TURN * uTurn.applyAsInt(from, to) + corner.applyAsInt(from, to);
        int corners = 0;
        int uTurns = 0;
        double[] minima = new double[4];
        for (Route route : solution.routes()) {
            Map<Integer, List<int[]>> turnsAt = new HashMap<>();
            int priority = 0;
            for (int step = solution.problem().isCyclic() ? 0 : 1; step < route.size(); step++) {
                priority = route.serves(step) ? solution.problem().priority(Arcs.link(route.arc(step))) : priority;
                int[] turn = {route.arc(Math.floorMod(step - 1, route.size())), route.arc(step), priority};
                turnsAt.computeIfAbsent(network.head(turn[0]), junction -> new ArrayList<>())
                        .add(turn);
                corners += corner.applyAsInt(turn[0], turn[1]);
                uTurns += uTurn.applyAsInt(turn[0], turn[1]);
            }
            for (List<int[]> turns : turnsAt.values()) {
                minima[0] += fewest(turns, corner);
                minima[1] += fewest(turns, uTurnsFirst) % U_TURN;
                minima[2] += fewest(turns, uTurn);
                minima[3] += turns.stream().collect(Collectors.groupingBy(turn -> turn[2])).values().stream()
                        .mapToInt(ofClass -> fewest(ofClass, uTurn))
                        .sum();
            }
        }
        return "corners %d (%.2f, or %.2f with the fewest U-turns), U-turns %d (%.2f, or %.2f class by class)"
                .formatted(
                        corners,
                        corners / minima[0],
                        corners / minima[1],
                        uTurns,
                        uTurns / minima[2],
                        uTurns / minima[3]);
    }

    /** Solves a junction's assignment problem over the subsets of its departures. */
    private static int fewest(List<int[]> turns, IntBinaryOperator cost) {
        int[] least = new int[1 << turns.size()];
        for (int used = 1; used < least.length; used++) {
            int from = turns.get(Integer.bitCount(used) - 1)[0];
            least[used] = Integer.MAX_VALUE;
            for (int exit = 0; exit < turns.size(); exit++) {
                if ((used >> exit & 1) == 1) {
                    int sum = least[used ^ 1 << exit] + cost.applyAsInt(from, turns.get(exit)[1]);
                    least[used] = Math.min(least[used], sum);
                }
            }
        }
        return least[least.length - 1];
    }

    private static double degrees(Network network, int from, int to) {
        return Math.abs(Math.IEEEremainder(bearing(network, to) - bearing(network, Arcs.reverse(from)) - 180, 360));
    }

    private static double bearing(Network network, int arc) {
        double[] shape = network.shape(arc);
        double east = (shape[2] - shape[0]) * Math.cos(Math.toRadians(shape[1]));
        return Math.toDegrees(Math.atan2(east, shape[3] - shape[1]));
    }
}
