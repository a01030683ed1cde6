package org.mcpp.layer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.Field;

/**
 * One field of a layer, as text. Only values that are not empty take room, a few bytes more than their characters, so
 * a million rows of a table and the thousand rare tags of a map both fit.
 */
public final class FieldValues {
    static final int MOST_TALLIED = 50;

    private final String name;
    private final String key;
    private final StringBuilder text = new StringBuilder();
    private final BitSet storedNumbers = new BitSet();

    /** The row of each value, or null while every row has one. */
    private int @Nullable [] rows;

    private @Nullable Map<String, Integer> tally;
    private int[] ends = new int[2];
    private int count;

    /** Sees a value that is not empty. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, String value);
    }

    FieldValues(String name) {
        this.name = name;
        key = Field.key(name);
    }

    /**
     * Sets the value of a row, which is the last so far.
     *
     * @param storedNumber whether the format stores it as a number, so that a point in it is a decimal point
     */
    void set(int row, String value, boolean storedNumber) {
        if (count > 0 && rowAt(count - 1) == row) {
            text.setLength(start(--count));
        }
        if (value.isEmpty()) {
            return;
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, count + count / 2);
            rows = rows == null ? null : Arrays.copyOf(rows, ends.length);
        }
        if (rows == null && row != count) {
            rows = IntStream.range(0, ends.length).toArray();
        }
        if (rows != null) {
            rows[count] = row;
        }
        storedNumbers.set(count, storedNumber);
        ends[count++] = text.append(value).length();
    }

    String name() {
        return name;
    }

    /** Returns the name as {@link Field#key} reduces it. */
    String key() {
        return key;
    }

    /** Returns a row's value, or the empty string. */
    String get(int row) {
        int index = indexOf(row);
        return index < 0 ? "" : valueAt(index);
    }

    boolean isStoredNumber(int row) {
        return indexOf(row) >= 0 && storedNumbers.get(indexOf(row));
    }

    private int indexOf(int row) {
        if (rows == null) {
            return row < count ? row : -count - 1;
        }
        return Arrays.binarySearch(rows, 0, count, row);
    }

    private int rowAt(int index) {
        return rows == null ? index : rows[index];
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    private String valueAt(int index) {
        return text.substring(start(index), ends[index]);
    }

    /** Returns the number of rows that have a value. */
    int count() {
        return count;
    }

    /** Visits the values of the rows from one up to another. */
    void forEach(int from, int to, Visitor visitor) {
        int first = indexOf(from);
        for (int index = first < 0 ? -first - 1 : first; index < count && rowAt(index) < to; index++) {
            visitor.visit(rowAt(index), valueAt(index));
        }
    }

    /** Tells whether some row has a value both here and in another field. */
    boolean overlaps(FieldValues other) {
        for (int index = 0; index < count; index++) {
            if (other.indexOf(rowAt(index)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Counts the rows of each value that is not blank, and stops once there are more than {@link #MOST_TALLIED}. */
    Map<String, Integer> tally() {
        if (tally == null) {
            tally = new LinkedHashMap<>();
            for (int index = 0; index < count && tally.size() <= MOST_TALLIED; index++) {
                tally.merge(valueAt(index), 1, Integer::sum);
            }
            if (tally.size() <= MOST_TALLIED) {
                tally.keySet().removeIf(Cells::isBlank);
            }
        }
        return tally;
    }

    /** Returns the share of the values that pass a test, leaving blanks aside; 1 if there are no others. */
    double share(Predicate<String> test) {
        int filled = 0;
        int passed = 0;
        for (int index = 0; index < count; index++) {
            String value = valueAt(index);
            if (!Cells.isBlank(value)) {
                filled++;
                passed += test.test(value) ? 1 : 0;
            }
        }
        return filled == 0 ? 1 : (double) passed / filled;
    }

    /** Returns the name with the first few values, for a message. */
    String describe() {
        Set<String> values = tally().keySet();
        return TextInput.quote(name) + " ("
                + values.stream().limit(5).map(TextInput::quote).collect(Collectors.joining(", "))
                + (values.size() > 5 ? " and more)" : ")");
    }
}
