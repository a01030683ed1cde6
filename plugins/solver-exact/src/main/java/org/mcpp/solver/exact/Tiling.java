package org.mcpp.solver.exact;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.Prices;

/**
 * Improves the potentials of a network too large for one LP, a tile at a time. A tile's LP has reduced costs, and sees
 * all the rest as one node, so its duals are corrections to the potentials inside. They are poorest near the edge, and
 * so each sweep draws new tiles. Nothing here needs to be accurate: {@link Prices} proves the bound afterwards.
 *
 * <p><b>Complexity.</b> A sweep solves a few small LPs for each tile, and so is close to linear in the network.
 *
 * <p><b>Source.</b> It is block coordinate ascent on the dual of the balance rows.
 */
final class Tiling {
    private static final int FIRST_TILE = 1000;
    private static final int SOLVES_PER_TILE = 3;
    /** Tiles double in size after a sweep that closes less than this share of the gap. */
    private static final double PROGRESS = 0.15;

    private static final int SCALE = PrimalDualBounds.LpSolution.SCALE;

    private final PostmanGraph streets;
    private final Postman postman;
    private final PrimalDualBounds bounds;
    private final BooleanSupplier stop;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long[] potentials;
    private final double[] extras;
    private final double[] passes;
    private final int[] numbers;

    Tiling(PostmanGraph streets, Postman postman, PrimalDualBounds bounds, BooleanSupplier stop) {
        this.streets = streets;
        this.postman = postman;
        this.bounds = bounds;
        this.stop = stop;
        potentials = postman.relaxedPotentials(SCALE);
        extras = new double[streets.linkCount()];
        passes = new double[streets.arcCount()];
        numbers = new int[streets.nodeCount()];
    }

    /** Sweeps until the tiles have grown to a good part of the network, and runs some code after each tile. */
    void run(Runnable afterTile) {
        int tileSize = FIRST_TILE;
        while (4 * tileSize < streets.nodeCount() && !stop.getAsBoolean()) {
            long before = bounds.bound();
            Adjacency tiles = drawTiles(streets.nodeCount() / tileSize);
            long lastProof = System.nanoTime();
            long proofNanos = 0;
            for (int tile = 0; tile < tiles.nodeCount() && !stop.getAsBoolean(); tile++) {
                solveTile(tiles.items(tile));
                afterTile.run();
                long now = System.nanoTime();
                if (tile == tiles.nodeCount() - 1 || now - lastProof > 10 * proofNanos) {
                    postman.prove(postman.prices(potentials, SCALE));
                    bounds.raiseBound(postman.bound());
                    lastProof = System.nanoTime();
                    proofNanos = lastProof - now;
                }
            }
            bounds.setLpSolution(new PrimalDualBounds.LpSolution(extras.clone(), passes.clone(), potentials.clone()));
            tileSize *= bounds.bound() - before < PROGRESS * (bounds.cutoff() - before) ? 2 : 1;
        }
    }

    /** Gives each node to the nearest of some random centres. */
    private Adjacency drawTiles(int count) {
        int[] tileOf = new int[streets.nodeCount()];
        Arrays.fill(tileOf, -1);
        IntList queue = new IntList();
        for (int tile = 0; tile < count; tile++) {
            queue.add(random.nextInt(tileOf.length));
            tileOf[queue.last()] = tile;
        }
        Adjacency incident = streets.incident();
        for (int i = 0; i < queue.size(); i++) {
            int node = queue.get(i);
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                int next = streets.head(incident.item(slot));
                if (tileOf[next] < 0 && streets.isLocal(Arcs.link(incident.item(slot)))) {
                    tileOf[next] = tileOf[node];
                    queue.add(next);
                }
            }
        }
        return new Adjacency(count, tileOf.length, node -> tileOf[node]);
    }

    private void solveTile(int[] nodes) {
        IntList links = new IntList();
        PostmanGraph tile = tileOf(nodes, links);
        if (tile.linkCount() == 0) {
            return;
        }
        PrimalDualBounds local = new PrimalDualBounds(Long.MAX_VALUE);
        AtomicInteger solves = new AtomicInteger();
        Formulation formulation = new Formulation(tile);
        try (LpRelaxation relaxation = new LpRelaxation(formulation)) {
            BooleanSupplier done = () -> solves.get() >= SOLVES_PER_TILE || stop.getAsBoolean();
            CutLoop cutLoop = new CutLoop(formulation, relaxation, local, done, solves::incrementAndGet);
            cutLoop.seed(formulation.weightsByLink(
                    Arrays.stream(formulation.costs()).asDoubleStream().toArray()));
            cutLoop.tighten(List.of());
        }
        local.lpSolution().ifPresent(lpSolution -> {
            for (int i = 0; i < nodes.length; i++) {
                potentials[nodes[i]] +=
                        Math.round((double) (lpSolution.potentials[i + 1] - lpSolution.potentials[0]) / SCALE);
            }
            for (int i = 0; i < links.size(); i++) {
                extras[links.get(i)] = lpSolution.extras[i];
                System.arraycopy(lpSolution.passes, Arcs.forward(i), passes, Arcs.forward(links.get(i)), 2);
            }
        });
    }

    /** Node 0 stands for everything outside. */
    private PostmanGraph tileOf(int[] nodes, IntList links) {
        for (int i = 0; i < nodes.length; i++) {
            numbers[nodes[i]] = i + 1;
        }
        for (int node : nodes) {
            for (int arc : streets.incident().items(node)) {
                if (numbers[streets.head(arc)] < numbers[node]) {
                    links.add(Arcs.link(arc));
                }
            }
        }
        PostmanGraph.Builder builder = new PostmanGraph.Builder(nodes.length + 1, links.size());
        for (int i = 0; i < links.size(); i++) {
            int arc = Arcs.forward(links.get(i));
            long back = streets.isTwoWay(links.get(i)) ? reducedCost(Arcs.reverse(arc)) : Network.CLOSED;
            builder.add(
                    numbers[streets.tail(arc)],
                    numbers[streets.head(arc)],
                    reducedCost(arc),
                    back,
                    streets.duty(links.get(i)));
        }
        for (int node : nodes) {
            numbers[node] = 0;
        }
        return builder.build();
    }

    private long reducedCost(int arc) {
        return Math.max(0, SCALE * streets.cost(arc) + potentials[streets.tail(arc)] - potentials[streets.head(arc)]);
    }
}
