package org.mcpp.input;

import java.util.Locale;

/** Reads times of day as people write them. */
public final class ClockText {
    /** The seconds in an hour. */
    public static final int HOUR = 3600;

    /** The seconds in a day. */
    public static final int DAY = 24 * HOUR;

    private ClockText() {}

    /** Rewrites the other ways of writing a time of day, such as 07.00, 7h30, 0700 and 7 pm. */
    public static String withColon(String text) {
        if (text.isEmpty() || text.indexOf(':') >= 0) {
            return text;
        }
        return text.replaceFirst("(?i)^([0-3]?\\d)[.,h]([0-5]\\d)( ?[ap]m)?$", "$1:$2$3")
                .replaceFirst("^([0-3]?\\d)\\.([0-5]\\d)\\.([0-5]\\d)$", "$1:$2:$3")
                .replaceFirst("^(0\\d)([0-5]\\d)$", "$1:$2")
                .replaceFirst("(?i)^(\\d\\d?)(?:h|( ?[ap]m))$", "$1:00$2");
    }

    /** Reads h:mm or h:mm:ss, perhaps with am or pm. Returns -1 for anything else. */
    public static int secondsOf(String text) {
        String clock = text.toLowerCase(Locale.ROOT).replace('\u202F', ' ');
        boolean afternoon = clock.endsWith("pm");
        boolean twelveHours = afternoon || clock.endsWith("am");
        String[] parts = clock.substring(0, clock.length() - (twelveHours ? 2 : 0))
                .strip()
                .split(":", -1);
        if (parts.length < 2 || parts.length > 3) {
            return -1;
        }
        int[] values = new int[3];
        for (int i = 0; i < parts.length; i++) {
            int digits = parts[i].length();
            if (!Numbers.isDigits(parts[i], 0, digits) || (i == 0 ? digits < 1 || digits > 3 : digits != 2)) {
                return -1;
            }
            values[i] = Integer.parseInt(parts[i]);
        }
        if (values[1] > 59 || values[2] > 59 || (twelveHours && values[0] > 12)) {
            return -1;
        }
        int hours = twelveHours ? values[0] % 12 + (afternoon ? 12 : 0) : values[0];
        return hours * HOUR + values[1] * 60 + values[2];
    }
}
