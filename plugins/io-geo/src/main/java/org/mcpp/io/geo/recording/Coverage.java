package org.mcpp.io.geo.recording;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * Adds up what recordings have covered of each link, in any order and from any thread. A link is covered if its marks
 * leave little of it out.
 *
 * <p>Every recording that passes a junction may stray a few metres into the side streets. Over hundreds of recordings
 * that would cover the short ones, so only stretches of some length add up across files.
 */
final class Coverage {
    private static final double MOST_MISSED_SHARE = 0.4;
    private static final double LONGEST_GAP_IN_STRETCH = 4 * TrackMatcher.STEP;

    // As multiples of the tolerance.
    private static final double LONGEST_GAP = 1.5;
    private static final double MOST_MISSED = 2;
    private static final double SHORTEST_STRETCH = 1;

    private final TrackMatcher matcher;
    private final double tolerance;
    private final Marks byArc = new Marks();
    private final Marks byLink = new Marks();

    /** What is known of each arc, or of each link whatever the direction. */
    private final class Marks {
        private final BitSet covered = new BitSet();
        private final Map<Integer, BitSet> partlyCovered = new HashMap<>();

        /** Takes over one recording's places, and tells whether they count for anything. */
        synchronized boolean add(int key, BitSet places, double length) {
            if (leaveLittleOut(places, length)) {
                covered.set(key);
                return true;
            }
            dropShortStretches(places);
            partlyCovered.computeIfAbsent(key, absent -> new BitSet()).or(places);
            return !places.isEmpty();
        }

        synchronized boolean cover(int key, double length) {
            BitSet places = partlyCovered.get(key);
            return covered.get(key) || (places != null && leaveLittleOut(places, length));
        }
    }

    Coverage(Network network, double tolerance) {
        matcher = new TrackMatcher(network, tolerance);
        this.tolerance = tolerance;
    }

    /** Adds a recording, and tells whether it followed any link for more than a few metres. */
    boolean add(Recording recording) {
        Map<Integer, BitSet> eitherWay = new HashMap<>();
        matcher.match(recording).forEach((arc, places) -> {
            eitherWay.computeIfAbsent(Arcs.link(arc), link -> new BitSet()).or(places);
            byArc.add(arc, places, metres(Arcs.link(arc)));
        });
        boolean counted = false;
        for (Map.Entry<Integer, BitSet> link : eitherWay.entrySet()) {
            counted |= byLink.add(link.getKey(), link.getValue(), metres(link.getKey()));
        }
        return counted;
    }

    boolean coversArc(int arc) {
        return byArc.cover(arc, metres(Arcs.link(arc)));
    }

    boolean coversLink(int link) {
        return byLink.cover(link, metres(link));
    }

    double metres(int link) {
        return matcher.length(link);
    }

    private void dropShortStretches(BitSet places) {
        int first = places.nextSetBit(0);
        for (int place = first; place >= 0; place = places.nextSetBit(place + 1)) {
            int next = places.nextSetBit(place + 1);
            if (next < 0 || next - place > LONGEST_GAP_IN_STRETCH) {
                if (place - first < SHORTEST_STRETCH * tolerance) {
                    places.clear(first, place + 1);
                }
                first = next;
            }
        }
    }

    private boolean leaveLittleOut(BitSet places, double length) {
        int previous = places.nextSetBit(0);
        if (previous < 0) {
            return false;
        }
        double missed = Math.max(0, previous - TrackMatcher.STEP / 2);
        for (int place = previous; place >= 0; place = places.nextSetBit(place + 1)) {
            missed += place - previous > LONGEST_GAP * tolerance ? place - previous - tolerance : 0;
            previous = place;
        }
        missed += Math.max(0, length - previous - TrackMatcher.STEP / 2);
        return missed <= Math.min(MOST_MISSED_SHARE * length, MOST_MISSED * tolerance);
    }
}
