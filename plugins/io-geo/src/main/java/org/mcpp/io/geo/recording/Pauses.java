package org.mcpp.io.geo.recording;

import java.util.stream.IntStream;

/** Finds the pauses that a recording does not mark. Most exports show one only as a gap in the times. */
final class Pauses {
    private static final int SHORTEST_SECONDS = 30;
    private static final int CERTAIN_SECONDS = 600;
    private static final int USUAL_INTERVALS = 10;

    private Pauses() {}

    /** Breaks the track wherever the time between two points is far longer than is usual in this recording. */
    static void breakAtGaps(Recording recording) {
        int[] intervals = IntStream.range(1, recording.size())
                .map(point -> secondsBefore(recording, point))
                .filter(seconds -> seconds > 0)
                .sorted()
                .toArray();
        if (intervals.length == 0) {
            return;
        }
        long usual = intervals[(intervals.length - 1) / 2];
        long longest = Math.min(CERTAIN_SECONDS, Math.max(SHORTEST_SECONDS, USUAL_INTERVALS * usual));
        for (int point = 1; point < recording.size(); point++) {
            if (secondsBefore(recording, point) > longest) {
                recording.breakBefore(point);
            }
        }
    }

    /** Returns 0 if it is unknown. A clock that jumps back, as where two recordings were joined, makes a gap too. */
    private static int secondsBefore(Recording recording, int point) {
        int from = recording.time(point - 1);
        int to = recording.time(point);
        return from == Recording.NO_TIME || to == Recording.NO_TIME ? 0 : Math.abs(to - from);
    }
}
