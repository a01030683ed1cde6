package org.mcpp.api.filter;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;

/**
 * Chooses rows by {@code FIELD=A,B} or {@code FIELD!=A,B}. Case does not matter, and 1 equals 1.0. The whole text after
 * the sign is a value too, so a value may hold a comma.
 */
public final class FieldFilter {
    private static final int NAMED = 5;

    private final String field;
    private final boolean negated;
    private final BitSet matches = new BitSet();
    private final List<String> unseen = new ArrayList<>();

    /**
     * Tests all rows.
     *
     * @param fields gives each row's values in a field, or nothing if there is no such field; a row matches by any
     * @throws InputException if the filter is malformed, or names no field
     */
    public FieldFilter(String option, String text, int rowCount, Function<String, List<IntFunction<String>>> fields) {
        int sign = text.indexOf('=');
        negated = sign > 0 && text.charAt(sign - 1) == '!';
        field = text.substring(0, Math.max(0, negated ? sign - 1 : sign)).strip();
        if (field.isEmpty()) {
            throw new InputException("--%s %s: give FIELD=A,B or FIELD!=A,B".formatted(option, text));
        }
        List<IntFunction<String>> columns = fields.apply(field);
        if (columns.isEmpty()) {
            throw new InputException("--%s %s: there is no field '%s'".formatted(option, text, field));
        }
        String whole = text.substring(sign + 1);
        List<String> values = List.of(whole.split(",", -1));
        Set<String> wanted = new HashSet<>(List.of(keyOf(whole)));
        values.forEach(value -> wanted.add(keyOf(value)));
        Set<String> seen = new HashSet<>();
        for (int row = 0; row < rowCount; row++) {
            for (IntFunction<String> column : columns) {
                String key = keyOf(column.apply(row));
                if (wanted.contains(key)) {
                    seen.add(key);
                    matches.set(row);
                }
            }
        }
        if (negated) {
            matches.flip(0, rowCount);
        }
        if (!seen.contains(keyOf(whole))) {
            values.stream().filter(value -> !seen.contains(keyOf(value))).forEach(unseen::add);
        }
    }

    /** Reads each value of an option, and warns of values that no row has. */
    public static List<FieldFilter> all(
            String option, ReadRequest request, int rowCount, Function<String, List<IntFunction<String>>> fields) {
        List<FieldFilter> filters = new ArrayList<>();
        for (String text : request.options().all(option)) {
            FieldFilter filter = new FieldFilter(option, text, rowCount, fields);
            if (!filter.unseen.isEmpty()) {
                request.warn("--%s: nothing has the %s '%s'%s"
                        .formatted(
                                option,
                                filter.field,
                                filter.unseen.stream().limit(NAMED).collect(Collectors.joining("' or '")),
                                filter.unseen.size() > NAMED
                                        ? ", nor " + (filter.unseen.size() - NAMED) + " more"
                                        : ""));
            }
            filters.add(filter);
        }
        return filters;
    }

    private static String keyOf(String value) {
        String key = value.strip().toLowerCase(Locale.ROOT);
        if (key.endsWith("0") && key.indexOf('.') > 0 && key.matches("-?\\d+\\.\\d+")) {
            return key.replaceFirst("\\.?0+$", "");
        }
        return key.chars().allMatch(c -> c < 0x300) ? key : Normalizer.normalize(key, Normalizer.Form.NFC);
    }

    /** Returns the rows that pass any of the filters. */
    public static BitSet any(List<FieldFilter> filters) {
        BitSet rows = new BitSet();
        filters.forEach(filter -> rows.or(filter.matches));
        return rows;
    }

    /** Returns the rows that pass all the filters. Those that list values of one field count as one list. */
    public static BitSet every(List<FieldFilter> filters, int rowCount) {
        BitSet rows = new BitSet();
        rows.set(0, rowCount);
        for (FieldFilter filter : filters) {
            rows.and(
                    filter.negated
                            ? filter.matches
                            : any(filters.stream()
                                    .filter(other -> !other.negated && other.field.equalsIgnoreCase(filter.field))
                                    .toList()));
        }
        return rows;
    }

    /** Tells whether the filter names what it does not want. */
    public boolean isNegated() {
        return negated;
    }
}
