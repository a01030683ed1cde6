package org.mcpp.input.table;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;

/** The values of one row of a table, or the properties of one feature. */
public interface Cells {
    /** Returns a value without surrounding spaces, or the empty string. */
    String get(Field column);

    /** Tells whether the column is there, even if it is empty here. */
    boolean has(Field column);

    /** Returns an exception to throw, which names the file and this row before the cause. */
    InputException error(String cause);

    /** Returns the decimal mark of a number such as {@code 1,200}, which has two readings. */
    default char decimalMark(Field column) {
        if (get(column).indexOf(',') >= 0) {
            throw error(describe(column) + " has two readings; write it with a decimal point and no grouping");
        }
        return '.';
    }

    /** Returns the column's name and its value here, for a message. */
    default String describe(Field column) {
        return column.header() + " " + TextInput.quote(get(column));
    }

    /** Tells whether there is no value, as an empty cell or as databases and statistics programs write that. */
    default boolean isBlank(Field column) {
        String text = get(column);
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
        // Spreadsheets translate TRUE and FALSE when they save a CSV file.
        return switch (get(column).toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1", "1.0", "1,0", "y", "t", "wahr", "vrai", "verdadero", "vero", "waar" -> true;
            case "no", "false", "0", "0.0", "0,0", "n", "f", "falsch", "faux", "falso", "onwaar" -> false;
            default -> throw error(describe(column) + " is neither yes nor no; write yes/no, true/false or 1/0");
        };
    }
}
