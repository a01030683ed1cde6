package org.mcpp.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mcpp.api.Plugin;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** An engine with made-up plugins, and a triangle for them to solve. */
final class Fakes {
    final List<String> warnings = new CopyOnWriteArrayList<>();

    record Solver(String id, int rank, boolean isAnytime, int threads, Consumer<RouteRequest> work)
            implements RouteSolver {
        @Override
        public String description() {
            return "";
        }

        @Override
        public Set<Feature> features() {
            return Set.of(Feature.FIXED_START, Feature.OPTIONAL_LINKS);
        }

        @Override
        public int rank(Problem problem) {
            return rank;
        }

        @Override
        public int threadsWanted(Problem problem, int available) {
            return threads;
        }

        @Override
        public void solve(RouteRequest request) {
            work.accept(request);
        }
    }

    Mcpp with(Plugin... plugins) {
        Registry registry = new Registry(warnings::add);
        List.of(plugins).forEach(registry::add);
        return new Mcpp(registry, warnings::add);
    }

    static Solver first(String id, int rank, Consumer<RouteRequest> work) {
        return new Solver(id, rank, false, 1, work);
    }

    static Solver anytime(String id, int rank, int threads, Consumer<RouteRequest> work) {
        return new Solver(id, rank, true, threads, work);
    }

    static Problem triangle() {
        NetworkBuilder builder = Network.builder();
        builder.addTwoWay("a", "b", BigDecimal.ONE);
        builder.addTwoWay("b", "c", BigDecimal.ONE);
        builder.addTwoWay("c", "a", BigDecimal.ONE);
        return Problem.builder(builder.build()).build();
    }

    /** Offers the route that goes round the triangle so many times. */
    static void offerLaps(RouteRequest request, int laps) {
        int[] arcs =
                IntStream.range(0, 3 * laps).map(step -> Arcs.forward(step % 3)).toArray();
        request.offer(List.of(Route.servingFirstPasses(request.problem(), 0, arcs)));
    }

    static void awaitStop(RouteRequest request) {
        while (!request.budget().isSpent()) {
            LockSupport.parkNanos(1_000_000);
        }
    }
}
