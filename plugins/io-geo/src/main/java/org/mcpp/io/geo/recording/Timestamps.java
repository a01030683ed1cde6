package org.mcpp.io.geo.recording;

import java.time.DateTimeException;
import java.time.LocalDate;

/** Reads the times of GPX and TCX. The JDK's parser would take longer than all else that is done with a point. */
final class Timestamps {
    private static final int LENGTH = "2026-05-01T09:00:00".length();

    private Timestamps() {}

    /** Returns whole seconds on the recording's own clock, whatever its zone, or {@link Recording#NO_TIME}. */
    static int seconds(String text) {
        if (text.length() < LENGTH) {
            return Recording.NO_TIME;
        }
        try {
            long day = LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10))
                    .toEpochDay();
            return (int) (((day * 24 + number(text, 11, 13)) * 60 + number(text, 14, 16)) * 60 + number(text, 17, 19));
        } catch (NumberFormatException | DateTimeException e) {
            return Recording.NO_TIME;
        }
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
