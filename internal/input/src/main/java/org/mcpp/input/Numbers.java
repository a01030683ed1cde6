package org.mcpp.input;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Reads numbers as people write them: with a decimal point or comma, grouped digits or an exponent. */
public final class Numbers {
    /** What {@link #markOf} returns for a number that does not show its decimal mark. */
    public static final char UNKNOWN = '?';

    /** The largest coordinate. */
    public static final double MAX_COORDINATE = 1e12;

    private static final int MAX_LENGTH = 100;
    private static final int MAX_DIGITS = 18;
    private static final int EXACT_DIGITS = 15;
    private static final int MAX_DECIMALS = 30;
    private static final String NEUTRAL_GROUPING = " '\u00A0\u202F\u2009\u2019";

    private Numbers() {}

    /** Tells whether a number's only mark may be a decimal mark or group thousands, as in {@code 1,200}. */
    public static boolean isAmbiguous(String text) {
        int mark = text.length() - 4;
        if (mark < 1 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
            return false;
        }
        int first = isDigits(text, 0, 1) ? 0 : 1;
        return mark > first
                && mark - first <= 3
                && text.charAt(first) != '0'
                && isDigits(text, first, mark)
                && isDigits(text, mark + 1, text.length());
    }

    /** Returns the decimal mark that a number shows by itself, or {@link #UNKNOWN}. */
    public static char markOf(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || isAmbiguous(text)) {
            return UNKNOWN;
        }
        char mark = text.charAt(last);
        return text.indexOf(mark) == last ? mark : otherMark(mark);
    }

    /**
     * Reads a number.
     *
     * @throws NumberFormatException if it is none
     * @throws ArithmeticException if it is too large
     */
    public static BigDecimal parse(String text, char mark) {
        if (!text.isEmpty() && text.length() <= MAX_DIGITS && isDigits(text, 0, text.length())) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        if (text.length() > MAX_LENGTH) {
            throw new NumberFormatException("too long");
        }
        BigDecimal number = new BigDecimal(withoutGrouping(text, mark == UNKNOWN ? '.' : mark));
        long magnitude = (long) number.precision() - number.scale();
        if (number.signum() == 0 || magnitude < -MAX_DECIMALS) {
            return BigDecimal.ZERO;
        }
        if (magnitude > MAX_DIGITS) {
            throw new ArithmeticException("too large");
        }
        return number.scale() > MAX_DECIMALS ? number.setScale(MAX_DECIMALS, RoundingMode.HALF_EVEN) : number;
    }

    private static String withoutGrouping(String text, char mark) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean fraction = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == mark) {
                plain.append('.');
                fraction = true;
            } else if (c == otherMark(mark) || isNeutralGrouping(c)) {
                if (fraction
                        || !isDigits(text, i - 1, i)
                        || !isDigits(text, i + 1, i + 4)
                        || isDigits(text, i + 4, i + 5)) {
                    throw new NumberFormatException("a group needs three digits");
                }
            } else {
                plain.append(c == '\u2212' ? '-' : c);
            }
        }
        return plain.toString();
    }

    private static boolean isNeutralGrouping(char c) {
        return NEUTRAL_GROUPING.indexOf(c) >= 0;
    }

    private static char otherMark(char mark) {
        return mark == '.' ? ',' : '.';
    }

    /** Tells whether a range lies within the text and holds only the digits 0 to 9. */
    public static boolean isDigits(String text, int from, int to) {
        if (from < 0 || to > text.length()) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** Returns a coordinate, which may have a decimal comma, or NaN if the text is none. */
    public static double coordinate(String text) {
        // Java would take a last letter for a type, as in 5f.
        if (text.isEmpty() || text.length() > MAX_LENGTH || text.charAt(text.length() - 1) > '9') {
            return Double.NaN;
        }
        try {
            double plain = shortDecimal(text);
            double value = Double.isNaN(plain)
                    ? Double.parseDouble(text.replace(',', '.').replace('\u2212', '-'))
                    : plain;
            return Math.abs(value) <= MAX_COORDINATE ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * Reads the usual form, such as {@code -8.1234567}, several times faster than the JDK, or returns NaN. A double
     * holds both the digits and the power of ten exactly, so their quotient is rounded correctly (Clinger, 1990).
     */
    private static double shortDecimal(String text) {
        int first = text.charAt(0) == '-' ? 1 : 0;
        int point = text.indexOf('.');
        if (text.length() > EXACT_DIGITS || point <= first) {
            return Double.NaN;
        }
        long digits = 0;
        double power = 1;
        for (int i = first; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit >= 0 && digit <= 9) {
                digits = 10 * digits + digit;
                power *= i > point ? 10 : 1;
            } else if (i != point) {
                return Double.NaN;
            }
        }
        return first == 1 ? -(digits / power) : digits / power;
    }

    /** Tells whether a text is a number in some notation. */
    public static boolean isNumber(String text) {
        try {
            parse(text, markOf(text));
            return true;
        } catch (NumberFormatException | ArithmeticException e) {
            return false;
        }
    }
}
