package org.mcpp.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What a workbook's number format makes of a stored number: a time, a date, both, or a number. */
final class CellFormat {
    /** The parts of a number format that are shown as they are, and its colours and conditions. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general|standard|am/pm|a/p");
    /** The only digits in a date or a time are fractions of a second. */
    private static final Pattern DIGITS = Pattern.compile("[#?]|(?<!s[.,]0{0,8})0");
    /** Spreadsheets show 15 digits, and store 0.1 as 0.10000000000000001. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int SECONDS_PER_DAY = 24 * 3600;
    /** A larger count of days is a date that a format for times hides, and a smaller one is a duration. */
    private static final int LONGEST_DURATION_DAYS = 366;

    private final String codes;
    private final boolean hasTime;
    private final boolean hasDate;

    /** The built-in formats of East Asian versions have an id but no pattern. */
    CellFormat(int id, String pattern) {
        codes = LITERAL.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean calendar = !DIGITS.matcher(codes).find();
        hasTime = id == 32
                || id == 33
                || (calendar && (codes.contains("h") || codes.contains("s") || codes.contains("[m")));
        hasDate = (id >= 27 && id <= 31)
                || (id >= 50 && id <= 58)
                || (calendar && (codes.contains("y") || codes.contains("d") || codes.contains("mmm")));
    }

    /** Returns a number as it would be typed. The date that it stands for depends on the workbook. */
    String show(BigDecimal stored, Supplier<LocalDateTime> moment) {
        if (Math.abs((long) stored.scale()) > 400) {
            return stored.toString();
        }
        double days = stored.doubleValue();
        if (hasTime && days >= 0) {
            if (days <= LONGEST_DURATION_DAYS || codes.contains("[")) {
                return time(Math.round(days * SECONDS_PER_DAY));
            }
            LocalDateTime rounded = moment.get().plus(Duration.ofMillis(500));
            return (hasDate ? rounded.toLocalDate() + " " : "")
                    + time(rounded.toLocalTime().toSecondOfDay());
        }
        if (hasDate) {
            // Spreadsheets turn a typed 1.5 or 3-4 into a date, whose day count is no cost.
            return moment.get().toLocalDate().toString();
        }
        String plain = (stored.scale() > 0 ? stored.round(SHOWN_DIGITS) : stored)
                .stripTrailingZeros()
                .toPlainString();
        boolean padded = codes.length() > plain.length() && codes.chars().allMatch(c -> c == '0');
        return padded && plain.chars().allMatch(Character::isDigit) ? codes.substring(plain.length()) + plain : plain;
    }

    private static String time(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
}
