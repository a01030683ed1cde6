package org.mcpp.postman;

import java.util.Arrays;
import java.util.Optional;
import org.mcpp.graph.IntList;

/**
 * Pairs up terminals so that the shortest paths between the pairs are shortest in sum. It is Edmonds' blossom
 * algorithm with each dual variable kept as the radius of a region on the graph itself, so no distances between
 * terminals are ever stored. All alternating trees grow at once: their even regions grow and their odd ones shrink.
 *
 * <p>A tie between two regions is kept as the two terminals that it joins. The regions at its ends are looked up from
 * those, so no tie needs mending when a blossom comes or goes.
 *
 * <p><b>Complexity.</b> O(t·m log m) at worst for t terminals and m links, and close to linear on street networks.
 *
 * <p><b>Source.</b> Higgott and Gidney, "Sparse Blossom: correcting a million errors per core second with
 * minimum-weight matching", Quantum 9 (2025).
 */
final class RegionMatcher implements Regions.Listener {
    private static final int NONE = Regions.NONE;

    private final Regions regions;
    private final int terminalCount;
    private final int[] mateNear;
    private final int[] mateFar;
    private final int[] parentNear;
    private final int[] parentFar;
    private final int[] trees;
    private final IntList[] members;
    private final int[] marks;
    private int mark;
    private int unmatched;

    /** For each blossom, the two terminals that tie child i to child i + 1, at 2i and 2i + 1. */
    private final int[][] cycleTies;

    RegionMatcher(Regions regions, int terminalCount) {
        this.regions = regions;
        this.terminalCount = terminalCount;
        int limit = Regions.limit(terminalCount);
        mateNear = new int[limit];
        mateFar = new int[limit];
        parentNear = new int[limit];
        parentFar = new int[limit];
        trees = new int[limit];
        marks = new int[limit];
        cycleTies = new int[limit][];
        members = new IntList[terminalCount];
        Arrays.fill(mateFar, NONE);
        for (int terminal = 0; terminal < terminalCount; terminal++) {
            members[terminal] = new IntList();
            join(terminal, terminal);
        }
        unmatched = terminalCount;
    }

    /** Returns each terminal's partner, or nothing if some piece of the graph has an odd number of terminals. */
    Optional<int[]> match() {
        while (unmatched > 0) {
            if (!regions.advance(this)) {
                return Optional.empty();
            }
        }
        return Optional.of(partners());
    }

    @Override
    public void touched(int growing, int met) {
        int region = regions.outermost(growing);
        int other = regions.outermost(met);
        if (regions.slope(other) == 0) {
            int mate = regions.outermost(mateFar[other]);
            hang(other, met, growing, trees[region]);
            join(mate, trees[region]);
            regions.setSlope(mate, 1);
        } else if (trees[region] == trees[other]) {
            formBlossom(growing, met);
        } else {
            flipToRoot(growing, met);
            flipToRoot(met, growing);
            dissolve(trees[region], trees[other]);
            unmatched -= 2;
        }
    }

    @Override
    public void vanished(int region) {
        if (regions.isBlossom(region)) {
            shatter(region);
        } else {
            // The regions on either side now touch at this one's terminal.
            formBlossom(parentFar[region], mateFar[region]);
        }
    }

    private void join(int region, int tree) {
        trees[region] = tree;
        members[tree].add(region);
    }

    private void hang(int region, int near, int far, int tree) {
        parentNear[region] = near;
        parentFar[region] = far;
        join(region, tree);
        regions.setSlope(region, -1);
    }

    private void setMate(int region, int near, int far) {
        mateNear[region] = near;
        mateFar[region] = far;
    }

    private void flipToRoot(int firstNear, int firstFar) {
        int near = firstNear;
        int far = firstFar;
        while (true) {
            int even = regions.outermost(near);
            int formerMate = mateFar[even];
            setMate(even, near, far);
            if (formerMate == NONE) {
                return;
            }
            int odd = regions.outermost(formerMate);
            setMate(odd, parentNear[odd], parentFar[odd]);
            near = parentFar[odd];
            far = parentNear[odd];
        }
    }

    /** Stops the growing regions first, so that the shrinking ones schedule no meetings with them. */
    private void dissolve(int... doneTrees) {
        for (int slope = 1; slope >= -1; slope -= 2) {
            for (int tree : doneTrees) {
                for (int i = 0; i < members[tree].size(); i++) {
                    int region = members[tree].get(i);
                    if (trees[region] == tree && regions.slope(region) == slope) {
                        regions.setSlope(region, 0);
                    }
                }
            }
        }
    }

    private int evenAbove(int even) {
        return mateFar[even] == NONE ? NONE : regions.outermost(parentFar[regions.outermost(mateFar[even])]);
    }

    private int commonAncestor(int first, int second) {
        mark++;
        int climber = first;
        int waiting = second;
        while (climber == NONE || marks[climber] != mark) {
            int next = NONE;
            if (climber != NONE) {
                marks[climber] = mark;
                next = evenAbove(climber);
            }
            climber = waiting;
            waiting = next;
        }
        return climber;
    }

    private void formBlossom(int near, int far) {
        int top = commonAncestor(regions.outermost(near), regions.outermost(far));
        IntList down = tiesUpTo(top, near);
        IntList up = tiesUpTo(top, far);
        int[] ties = new int[down.size() + 2 + up.size()];
        int length = 0;
        while (!down.isEmpty()) {
            ties[length++] = down.removeLast();
        }
        ties[length++] = near;
        ties[length++] = far;
        System.arraycopy(up.toArray(), 0, ties, length, up.size());
        int[] cycle = new int[ties.length / 2];
        Arrays.setAll(cycle, i -> regions.outermost(ties[2 * i]));
        int blossom = regions.wrap(cycle);
        cycleTies[blossom] = ties;
        setMate(blossom, mateNear[top], mateFar[top]);
        join(blossom, trees[top]);
    }

    private IntList tiesUpTo(int top, int terminal) {
        IntList ties = new IntList();
        for (int even = regions.outermost(terminal); even != top; even = evenAbove(even)) {
            int odd = regions.outermost(mateFar[even]);
            ties.add(mateNear[even]);
            ties.add(mateFar[even]);
            ties.add(parentNear[odd]);
            ties.add(parentFar[odd]);
        }
        return ties;
    }

    /** The even way round the cycle, from where the tree enters to where it leaves, stays in the tree. */
    private void shatter(int blossom) {
        regions.unwrap(blossom);
        int[] cycle = regions.children(blossom);
        int[] ties = cycleTies[blossom];
        int size = cycle.length;
        int entry = indexOf(regions.outermost(parentNear[blossom]), cycle);
        int exit = indexOf(regions.outermost(mateNear[blossom]), cycle);
        setMate(cycle[exit], mateNear[blossom], mateFar[blossom]);
        pairOthers(blossom, exit);
        hang(cycle[entry], parentNear[blossom], parentFar[blossom], trees[blossom]);
        boolean forward = Math.floorMod(exit - entry, size) % 2 == 0;
        int step = forward ? 1 : size - 1;
        for (int odd = entry; odd != exit; ) {
            int even = (odd + step) % size;
            odd = (even + step) % size;
            int nearEnd = forward ? 2 * even + 1 : 2 * odd;
            hang(cycle[odd], ties[nearEnd], ties[nearEnd ^ 1], trees[blossom]);
            join(cycle[even], trees[blossom]);
            regions.setSlope(cycle[even], 1);
        }
        for (int rest = (exit + step) % size; rest != entry; rest = (rest + step) % size) {
            regions.setSlope(cycle[rest], 0);
        }
    }

    /** Matches a blossom's children along its cycle, all but one. */
    private void pairOthers(int blossom, int exposed) {
        int[] cycle = regions.children(blossom);
        int[] ties = cycleTies[blossom];
        for (int offset = 1; offset < cycle.length; offset += 2) {
            int i = (exposed + offset) % cycle.length;
            setMate(cycle[i], ties[2 * i], ties[2 * i + 1]);
            setMate(cycle[(i + 1) % cycle.length], ties[2 * i + 1], ties[2 * i]);
        }
    }

    private static int indexOf(int region, int[] cycle) {
        int index = 0;
        while (cycle[index] != region) {
            index++;
        }
        return index;
    }

    private int[] partners() {
        int[] partners = new int[terminalCount];
        IntList pending = new IntList();
        for (int terminal = 0; terminal < terminalCount; terminal++) {
            if (mateNear[regions.outermost(terminal)] == terminal) {
                pending.add(regions.outermost(terminal));
            }
        }
        while (!pending.isEmpty()) {
            int region = pending.removeLast();
            partners[mateNear[region]] = mateFar[region];
            for (int inner = mateNear[region]; inner != region; inner = regions.parent(inner)) {
                int[] cycle = regions.children(regions.parent(inner));
                pairOthers(regions.parent(inner), indexOf(inner, cycle));
                for (int sibling : cycle) {
                    if (sibling != inner) {
                        pending.add(sibling);
                    }
                }
            }
        }
        return partners;
    }
}
