package org.mcpp.bench;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.api.InputException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.graph.Shuffle;
import org.mcpp.graph.StrongComponents;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Makes mixed multigraphs to test solvers on.
 *
 * <p><b>Contract.</b> The network is strongly connected, so a route exists. It has exactly the junctions and links of
 * its recipe, and the shares are met on average. Equal recipes give equal networks. A random graph is a cycle through
 * all junctions plus random links. A city is a bent grid with gaps, whose one-way streets run for some blocks and
 * alternate; those that would form a trap stay two-way, so a high share is not reached.
 *
 * <p><b>Complexity.</b> Nearly linear in the links.
 */
public final class Generator {
    private static final int BLOCK_METRES = 100;
    private static final int BLOCKS_IN_A_RUN = 6;
    private static final int HIGHEST_RANDOM_COST = 100;

    private final Recipe recipe;
    private final SplittableRandom random;
    /** The tail of each arc. */
    private final IntList ends = new IntList();

    private final BitSet oneWay = new BitSet();
    private final double[] points;

    private Generator(Recipe recipe) {
        this.recipe = recipe;
        random = new SplittableRandom(recipe.seed());
        points = new double[recipe.streets() ? 2 * recipe.junctions() : 0];
    }

    /**
     * Returns the problem of a recipe.
     *
     * @throws InputException if its links are too few to connect the junctions, or too many for a city
     */
    public static Problem generate(Recipe recipe) {
        return new Generator(recipe).build();
    }

    private Problem build() {
        int loops = (int) (recipe.loops() * recipe.links());
        int parallels = (int) (recipe.parallel() * recipe.links());
        int plain = recipe.links() - loops - parallels;
        int least = recipe.streets() ? recipe.junctions() - 1 : recipe.junctions();
        if (plain < least) {
            throw new InputException("%s junctions need %s links besides loops and parallel ones, not %s. Raise --links"
                    .formatted(recipe.junctions(), least, Math.max(0, plain)));
        }
        if (recipe.streets()) {
            layStreets(plain);
            openTraps();
        } else {
            layAtRandom(plain);
        }
        for (int i = 0; i < parallels; i++) {
            int arc = random.nextInt(2 * plain);
            add(ends.get(arc), ends.get(Arcs.reverse(arc)), chance(recipe.oneWay()));
        }
        for (int i = 0; i < loops; i++) {
            int junction = random.nextInt(recipe.junctions());
            add(junction, junction, chance(recipe.oneWay()));
        }
        return price();
    }

    private void layAtRandom(int links) {
        int junctions = recipe.junctions();
        int[] cycle = Shuffle.inPlace(IntStream.range(0, junctions).toArray(), random);
        for (int i = 0; i < links; i++) {
            int from = i < junctions ? cycle[i] : random.nextInt(junctions);
            int to =
                    i < junctions ? cycle[(i + 1) % junctions] : (from + 1 + random.nextInt(junctions - 1)) % junctions;
            add(from, to, chance(recipe.oneWay()));
        }
    }

    /** A block is twice a junction for the street to its east, plus one for that to its north. */
    private void layStreets(int links) {
        int junctions = recipe.junctions();
        int width = (int) Math.ceil(Math.sqrt(junctions));
        for (int junction = 0; junction < junctions; junction++) {
            int row = junction / width;
            points[2 * junction] = (double) BLOCK_METRES * (junction % width) + random.nextInt(BLOCK_METRES * 2 / 3);
            points[2 * junction + 1] = (double) BLOCK_METRES * row + random.nextInt(BLOCK_METRES * 2 / 3);
        }
        int[] blocks = IntStream.range(0, 2 * junctions)
                .filter(block ->
                        farEnd(block, width) < junctions && (block % 2 == 1 || farEnd(block, width) % width > 0))
                .toArray();
        if (links > blocks.length) {
            throw new InputException("a city of %s junctions has room for %s streets, not %s. Lower --links"
                    .formatted(junctions, blocks.length, links));
        }
        DisjointSets joined = new DisjointSets(junctions);
        BitSet built = new BitSet();
        int spare = links - (junctions - 1);
        for (int block : Shuffle.inPlace(blocks, random)) {
            built.set(block, joined.union(block / 2, farEnd(block, width)));
        }
        for (int block : Shuffle.inPlace(blocks, random)) {
            if (!built.get(block) && spare-- > 0) {
                built.set(block);
            }
        }
        long salt = random.nextLong();
        built.stream().forEach(block -> addStreet(block, width, salt));
    }

    private static int farEnd(int block, int width) {
        return block / 2 + (block % 2 == 0 ? 1 : width);
    }

    private void addStreet(int block, int width, long salt) {
        int junction = block / 2;
        int line = block % 2 == 0 ? junction / width : junction % width;
        int along = block % 2 == 0 ? junction % width : junction / width;
        long run = (2L * line + block % 2) * 2 * width + (along + line % BLOCKS_IN_A_RUN) / BLOCKS_IN_A_RUN;
        boolean directed = new SplittableRandom(salt + run).nextDouble() < recipe.oneWay();
        if (line % 2 == 0) {
            add(junction, farEnd(block, width), directed);
        } else {
            add(farEnd(block, width), junction, directed);
        }
    }

    private void openTraps() {
        Adjacency leaving = new Adjacency(
                recipe.junctions(),
                ends.size(),
                arc -> Arcs.isForward(arc) || !oneWay.get(Arcs.link(arc)) ? ends.get(arc) : -1);
        StrongComponents pieces = new StrongComponents(leaving, arc -> ends.get(Arcs.reverse(arc)));
        DisjointSets joined = new DisjointSets(pieces.count());
        for (int link = 0; link < ends.size() / 2; link++) {
            if (joined.union(pieces.of(ends.get(Arcs.forward(link))), pieces.of(ends.get(Arcs.backward(link))))) {
                oneWay.clear(link);
            }
        }
    }

    private Problem price() {
        NetworkBuilder builder = Network.builder();
        IntStream.rangeClosed(1, recipe.junctions()).forEach(id -> builder.junction(Integer.toString(id)));
        for (int link = 0; link < recipe.links(); link++) {
            int from = ends.get(Arcs.forward(link));
            int to = ends.get(Arcs.backward(link));
            long cost = recipe.streets() && from != to ? length(from, to) : 1 + random.nextInt(HIGHEST_RANDOM_COST);
            long back = chance(recipe.windy()) ? windy(cost) : cost;
            builder.addLink(from, to, BigDecimal.valueOf(cost), oneWay.get(link) ? null : BigDecimal.valueOf(back));
        }
        ProblemBuilder problem = Problem.builder(builder.build());
        if (recipe.streets()) {
            problem.geometry(Geometry.of(Geometry.Kind.PLANE, points));
        }
        IntStream.range(0, recipe.links()).forEach(link -> problem.required(link, chance(recipe.required())));
        return problem.build();
    }

    /** Streets bend, so they are up to a fifth longer than the straight line. */
    private long length(int from, int to) {
        double east = points[2 * from] - points[2 * to];
        double north = points[2 * from + 1] - points[2 * to + 1];
        return (long) Math.ceil(Math.sqrt(east * east + north * north) * (1 + random.nextDouble() / 5));
    }

    private long windy(long cost) {
        long change = 1 + random.nextLong(1 + cost / 2);
        return random.nextBoolean() ? cost + change : cost - change;
    }

    private void add(int from, int to, boolean directed) {
        oneWay.set(ends.size() / 2, directed);
        ends.add(from);
        ends.add(to);
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}
