package org.mcpp.engine.options;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.ClockText;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Timing;

/** Reads how long a shift or a refill takes. A bare number is in the input's times; with a unit those are seconds. */
final class Durations {
    private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
    private static final Pattern PARTS =
            Pattern.compile("(?=.)(?:# *(?:h|hrs?|hours?) *)?(?:# *(?:m|mins?|minutes?) *)?(?:# *(?:s|secs?|seconds?))?"
                    .replace("#", NUMBER));

    private final Timing timing;
    private final ReadRequest request;
    private boolean inSeconds;

    Durations(Timing timing, ReadRequest request) {
        this.timing = timing;
        this.request = request;
    }

    /** Reads a number, or a time such as {@code 8h}, {@code 7h30m}, {@code 20min} or {@code 7:30}. */
    BigDecimal parse(String option, String text) {
        String plain = text.strip().toLowerCase(Locale.ROOT);
        if (plain.matches(NUMBER)) {
            return new BigDecimal(plain);
        }
        Matcher parts = PARTS.matcher(plain.replaceFirst("^(\\d+):([0-5]\\d):([0-5]\\d)$", "$1h$2m$3s")
                .replaceFirst("^(\\d+)[:h]([0-5]\\d)$", "$1h$2m"));
        if (!parts.matches()) {
            throw new InputException("--%s %s: give a time such as 8h, 7h30m or 20min".formatted(option, text));
        }
        if (!timing.isGiven()) {
            throw new InputException(("--%s %s: the input does not say how long its links take."
                            + " Give --speed, or a plain number in the units of the costs")
                    .formatted(option, text));
        }
        inSeconds = true;
        BigDecimal seconds = BigDecimal.ZERO;
        for (int part = 1, size = ClockText.HOUR; part <= 3; part++, size /= 60) {
            if (parts.group(part) != null) {
                seconds = seconds.add(new BigDecimal(parts.group(part)).multiply(BigDecimal.valueOf(size)));
            }
        }
        return seconds;
    }

    /** Has times shown as hours and minutes, if the user has given any so. Otherwise it names their unit, if known. */
    void startClock(ProblemBuilder problem) {
        if (timing.departure().isPresent()) {
            return;
        }
        boolean hasSpeed = request.options().names().contains("speed");
        if (inSeconds) {
            problem.departure(LocalTime.MIDNIGHT);
            request.note(
                    hasSpeed
                            ? "The clock starts at 00:00; choose another time with --departure."
                            : "The input's times are taken for seconds, on a clock that starts at 00:00.");
        } else if (hasSpeed) {
            request.note("Times are in seconds; give --departure to see times of day.");
        }
    }
}
