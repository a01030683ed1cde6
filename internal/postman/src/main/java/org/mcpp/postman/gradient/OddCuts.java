package org.mcpp.postman.gradient;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.postman.CutSets;
import org.mcpp.postman.PostmanGraph;

/**
 * The odd cuts of a {@link GradientLp} with their duals. Each is the cut set of some nodes, holds an odd number of
 * required links, and so needs an extra pass.
 *
 * <p>Violated cuts are sought among the connected parts of the links whose extra passes exceed a threshold. That can
 * miss some, but takes nearly linear time.
 */
final class OddCuts {
    private static final float[] THRESHOLDS = {Float.POSITIVE_INFINITY, 0.5f, 0.2f, 0.03f};
    private static final float VIOLATED = 0.9f;
    /** Wider cuts slow every iteration more than they add to the bound. */
    private static final int MOST_ARCS_INSIDE = 3000;

    private final PostmanGraph streets;
    private final CutSets cutSets;
    private final boolean[] odd;
    /** A set of nodes is known by the sum of its nodes' random keys. */
    private final long[] nodeKeys;

    private long[] keys = new long[0];
    private int[] starts = {0};
    private int[] links = new int[0];
    private float[] duals = new float[0];
    private float[] steps = new float[0];

    OddCuts(PostmanGraph streets) {
        this.streets = streets;
        cutSets = new CutSets(streets);
        odd = streets.oddNodes(streets::isRequired);
        nodeKeys = new SplittableRandom(1).longs(odd.length).toArray();
    }

    /** Moves each dual by its cut's shortfall, and keeps up each link's sum of duals. */
    void ascend(float[] extras, float[] dualSums) {
        for (int cut = 0; cut < steps.length; cut++) {
            float moved = duals[cut] + steps[cut] * (1 - sum(cut, extras));
            float change = (moved > 0 ? moved : 0) - duals[cut];
            if (change != 0) {
                duals[cut] += change;
                for (int i = starts[cut], end = starts[cut + 1]; i < end; i++) {
                    dualSums[links[i]] += change;
                }
            }
        }
    }

    private float sum(int cut, float[] values) {
        float sum = 0;
        for (int i = starts[cut], end = starts[cut + 1]; i < end; i++) {
            sum += values[links[i]];
        }
        return sum;
    }

    /** Sets the duals' step lengths from the links' weights, and adds up each link's cuts and their duals. */
    void prepare(float[] weights, float[] counts, float[] dualSums) {
        steps = new float[starts.length - 1];
        for (int cut = 0; cut < steps.length; cut++) {
            float weight = sum(cut, weights);
            steps[cut] = weight == 0 ? 0 : 1 / weight;
            for (int i = starts[cut]; i < starts[cut + 1]; i++) {
                counts[links[i]]++;
                dualSums[links[i]] += duals[cut];
            }
        }
    }

    /** Drops the idle cuts, and adds violated ones: those that it finds, and those around some given odd sets. */
    void renew(float[] extras, List<int[]> oddSets) {
        Renewal renewal = new Renewal(extras);
        DisjointSets parts = new DisjointSets(odd.length);
        for (float threshold : THRESHOLDS) {
            for (int link = 0; link < extras.length; link++) {
                if (extras[link] > threshold) {
                    parts.union(streets.tail(Arcs.forward(link)), streets.head(Arcs.forward(link)));
                }
            }
            renewal.addViolated(parts);
        }
        oddSets.forEach(renewal::addIfViolated);
        starts = renewal.newStarts.toArray();
        links = renewal.newLinks.toArray();
    }

    /** The cuts of the next iterations. Keys and duals are rewritten in place. */
    private final class Renewal {
        private final float[] extras;
        private final IntList newStarts = new IntList();
        private final IntList newLinks = new IntList();
        private final Set<Long> known = new HashSet<>(2 * starts.length);

        Renewal(float[] extras) {
            this.extras = extras;
            newStarts.add(0);
            for (int cut = 0; cut < starts.length - 1; cut++) {
                if (duals[cut] > 0 || sum(cut, extras) < 1) {
                    for (int i = starts[cut]; i < starts[cut + 1]; i++) {
                        newLinks.add(links[i]);
                    }
                    close(keys[cut], duals[cut]);
                }
            }
        }

        private void close(long key, float dual) {
            int cut = newStarts.size() - 1;
            if (cut == keys.length) {
                keys = Arrays.copyOf(keys, 2 * cut + 1);
                duals = Arrays.copyOf(duals, keys.length);
            }
            keys[cut] = key;
            duals[cut] = dual;
            known.add(key);
            newStarts.add(newLinks.size());
        }

        void addViolated(DisjointSets parts) {
            int[] partOf = new int[odd.length];
            boolean[] wanted = new boolean[odd.length];
            int[] arcs = new int[odd.length];
            for (int node = 0; node < odd.length; node++) {
                partOf[node] = parts.find(node);
                wanted[partOf[node]] ^= odd[node];
                arcs[partOf[node]] += streets.incident().size(node);
            }
            float[] crossing = new float[odd.length];
            for (int arc = 0; arc < streets.arcCount(); arc++) {
                if (extras[Arcs.link(arc)] > 0 && partOf[streets.tail(arc)] != partOf[streets.head(arc)]) {
                    crossing[partOf[streets.tail(arc)]] += extras[Arcs.link(arc)];
                }
            }
            for (int part = 0; part < odd.length; part++) {
                wanted[part] &= crossing[part] < VIOLATED && arcs[part] <= MOST_ARCS_INSIDE;
            }
            Adjacency members = new Adjacency(odd.length, odd.length, node -> wanted[partOf[node]] ? partOf[node] : -1);
            for (int part = 0; part < odd.length; part++) {
                if (wanted[part]) {
                    addIfViolated(members.items(part));
                }
            }
        }

        void addIfViolated(int[] nodes) {
            long key = 0;
            int arcs = 0;
            for (int node : nodes) {
                key += nodeKeys[node];
                arcs += streets.incident().size(node);
            }
            if (arcs > MOST_ARCS_INSIDE || known.contains(key)) {
                return;
            }
            IntList cutSet = cutSets.arcsLeaving(nodes);
            float crossing = 0;
            for (int i = 0; i < cutSet.size(); i++) {
                crossing += extras[Arcs.link(cutSet.get(i))];
            }
            if (crossing < 1) {
                for (int i = 0; i < cutSet.size(); i++) {
                    newLinks.add(Arcs.link(cutSet.get(i)));
                }
                close(key, 0);
            }
        }
    }
}
