package peer;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.cycle.ChinesePostman;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.util.SupplierUtil;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Route;

/** JGraphT's solver for undirected networks as a plugin, so that bench measures and checks it like any other. */
public final class JGraphTSolver implements RouteSolver {
    @Override
    public String id() {
        return "jgrapht";
    }

    @Override
    public String description() {
        return "JGraphT's ChinesePostman, for comparison";
    }

    @Override
    public Set<Feature> features() {
        return Set.of();
    }

    @Override
    public void solve(RouteRequest request) {
        Network network = request.problem().network();
        WeightedPseudograph<Integer, Integer> graph =
                new WeightedPseudograph<>(null, SupplierUtil.createIntegerSupplier(network.linkCount()));
        IntStream.range(0, network.junctionCount()).forEach(graph::addVertex);
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            graph.addEdge(network.tail(arc), network.head(arc), link);
            graph.setEdgeWeight(link, network.cost(arc));
        }
        GraphPath<Integer, Integer> walk = new ChinesePostman<Integer, Integer>().getCPPSolution(graph);
        int[] arcs = new int[walk.getLength()];
        int at = walk.getStartVertex();
        int step = 0;
        for (int link : walk.getEdgeList()) {
            arcs[step] = network.tail(Arcs.forward(link)) == at ? Arcs.forward(link) : Arcs.backward(link);
            at = network.head(arcs[step++]);
        }
        request.offer(List.of(Route.servingFirstPasses(request.problem(), walk.getStartVertex(), arcs)));
    }
}
