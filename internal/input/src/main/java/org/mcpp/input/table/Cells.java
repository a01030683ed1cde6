package org.mcpp.input.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.input.Numbers;

/** The values of one row of a table, or the properties of one feature. */
public interface Cells {
    /** Returns a value without surrounding spaces, or the empty string. */
    String get(Field column);

    /** Tells whether the column is there, even if it is empty here. */
    boolean has(Field column);

    /** Returns an exception to throw, which names the file and this row before the cause. */
    InputException error(String cause);

    /** Returns the decimal mark of a number such as {@code 1,200}, which has two readings. */
    char decimalMark(Field column);

    /** Returns the column's name and its value here, for a message. */
    String describe(Field column);

    /** Tells whether there is no value, as an empty cell or as databases and statistics programs write that. */
    default boolean isBlank(Field column) {
        return isBlank(get(column));
    }

    /** Tells the same of a text. */
    static boolean isBlank(String text) {
        return text.isEmpty() || text.equalsIgnoreCase("null") || text.equals("NA") || text.equals("\\N");
    }

    /** Returns a number, or null for a blank. */
    default @Nullable BigDecimal number(Field column) {
        if (isBlank(column)) {
            return null;
        }
        String text = get(column);
        try {
            return Numbers.parse(text, Numbers.isAmbiguous(text) ? decimalMark(column) : Numbers.markOf(text));
        } catch (NumberFormatException e) {
            throw error(describe(column) + " is not a number; write one such as 12.5, with no unit");
        } catch (ArithmeticException e) {
            throw error(describe(column) + " is out of range; the limit is 18 digits before the decimal mark");
        }
    }

    /** Returns a number that must not be negative, or null for a blank. */
    default @Nullable BigDecimal amount(Field column) {
        BigDecimal number = number(column);
        if (number != null && number.signum() < 0) {
            throw error(describe(column) + " is negative; it must be zero or more");
        }
        return number;
    }

    /** Returns a yes or no. */
    default boolean flag(Field column, boolean whenBlank) {
        if (isBlank(column)) {
            return whenBlank;
        }
        return yesOrNo(get(column))
                .orElseThrow(() -> error(describe(column) + " is neither yes nor no; write yes/no, true/false or 1/0"));
    }

    /** Reads a yes or no, or returns nothing for any other text. */
    static Optional<Boolean> yesOrNo(String text) {
        // Spreadsheets translate TRUE and FALSE when they save a CSV file.
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1", "1.0", "1,0", "y", "t", "wahr", "vrai", "verdadero", "vero", "waar" ->
                Optional.of(true);
            case "no", "false", "0", "0.0", "0,0", "n", "f", "falsch", "faux", "falso", "onwaar" -> Optional.of(false);
            default -> Optional.empty();
        };
    }
}
