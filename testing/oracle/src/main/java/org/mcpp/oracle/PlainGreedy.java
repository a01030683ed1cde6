package org.mcpp.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.model.Gtsp;

/** The nearest-neighbour rules, word for word, on a full matrix. */
public final class PlainGreedy {
    private final Gtsp gtsp;
    private final double[][] matrix;

    /** Uses the true costs, or those that favour lonely nodes. */
    public PlainGreedy(Gtsp gtsp, boolean lonely) {
        this.gtsp = gtsp;
        int n = gtsp.nodeCount();
        matrix = new double[n][n];
        double[] sums = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = (double) gtsp.cost(i, j);
                sums[i] += gtsp.clusterOf(i) == gtsp.clusterOf(j) ? 0 : matrix[i][j];
            }
        }
        double min = nodes().mapToDouble(j -> sums[j]).min().orElseThrow();
        double max = nodes().mapToDouble(j -> sums[j]).max().orElseThrow();
        for (int i = 0; i < n && lonely; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = (n * matrix[i][j] + min + max - sums[j]) / 2;
            }
        }
    }

    private IntStream nodes() {
        return IntStream.range(0, matrix.length);
    }

    /** Returns the moves between two clusters that tie for cheapest, lowest first; with one cluster, every node. */
    public List<List<Integer>> cheapestMoves() {
        List<List<Integer>> moves = new ArrayList<>();
        nodes().forEach(i -> unvisited(List.of(i)).forEach(j -> moves.add(List.of(i, j))));
        if (moves.isEmpty()) {
            return nodes().mapToObj(List::of).toList();
        }
        double least = moves.stream().mapToDouble(this::cost).min().orElseThrow();
        return moves.stream().filter(move -> cost(move) == least).toList();
    }

    private double cost(List<Integer> move) {
        return matrix[move.get(0)][move.get(1)];
    }

    private List<Integer> unvisited(List<Integer> path) {
        return nodes().filter(node -> path.stream().noneMatch(seen -> gtsp.clusterOf(seen) == gtsp.clusterOf(node)))
                .boxed()
                .toList();
    }

    /** Grows a path into a tour, which is written from the path's first node. */
    public int[] grow(List<Integer> start, boolean bothEnds) {
        List<Integer> path = new ArrayList<>(start);
        for (List<Integer> open = unvisited(path); !open.isEmpty(); open = unvisited(path)) {
            int first = path.get(0);
            int last = path.get(path.size() - 1);
            int next = Collections.min(open, Comparator.comparingDouble(node -> matrix[last][node]));
            int previous = Collections.min(open, Comparator.comparingDouble(node -> matrix[node][first]));
            if (bothEnds && matrix[previous][first] < matrix[last][next]) {
                path.add(0, previous);
            } else {
                path.add(next);
            }
        }
        Collections.rotate(path, -path.indexOf(start.get(0)));
        return path.stream().mapToInt(Integer::intValue).toArray();
    }
}
