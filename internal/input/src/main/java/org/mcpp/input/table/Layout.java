package org.mcpp.input.table;

import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a kind of table holds.
 *
 * @param known the columns that are read
 * @param needed those that must be there, in the order of a table that has no header
 * @param numeric those whose values show how the file writes numbers
 * @param endsHeaderless tells whether the last needed cell of a first row shows that the row is data
 * @param isHeaderOf tells whether a row that lacks a needed column is a header all the same, given a later row
 * @param advice ends the complaint about a header that lacks a needed column
 */
public record Layout(
        Collection<? extends Field> known,
        List<? extends Field> needed,
        Collection<? extends Field> numeric,
        Predicate<String> endsHeaderless,
        BiPredicate<List<String>, List<String>> isHeaderOf,
        String advice) {
    /** Describes a table that cannot do without its needed columns. */
    public Layout(
            Collection<? extends Field> known,
            List<? extends Field> needed,
            Collection<? extends Field> numeric,
            Predicate<String> endsHeaderless) {
        this(known, needed, numeric, endsHeaderless, (header, row) -> false, "");
    }

    /** Describes a table that always has a header. */
    public Layout(
            Collection<? extends Field> known, List<? extends Field> needed, Collection<? extends Field> numeric) {
        this(known, needed, numeric, cell -> false);
    }

    String neededHeaders() {
        return needed.stream().map(Field::header).collect(Collectors.joining(", "));
    }
}
