package org.mcpp.io.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcpp.io.shared.Column;

/**
 * What a kind of table holds.
 *
 * @param known the columns that are read
 * @param needed those that must be there, in the order of a table that has no header
 * @param numeric those whose values show how the file writes numbers
 */
record Layout(Set<Column> known, List<Column> needed, Set<Column> numeric) {
    static final Layout LINKS = new Layout(
            Column.ofLinks(),
            List.of(Column.FROM, Column.TO, Column.COST),
            union(EnumSet.of(Column.COST, Column.REVERSE_COST), EnumSet.range(Column.EARLIEST, Column.TO_LAT)));

    static final Layout JUNCTIONS = new Layout(
            union(EnumSet.range(Column.JUNCTION, Column.LAT), EnumSet.of(Column.REQUIRED)),
            List.of(Column.JUNCTION),
            EnumSet.range(Column.X, Column.LAT));

    static final Layout TURNS = new Layout(
            EnumSet.of(Column.FROM_LINK, Column.VIA, Column.TO_LINK, Column.COST),
            List.of(Column.FROM_LINK, Column.VIA, Column.TO_LINK, Column.COST),
            EnumSet.of(Column.COST));

    private static Set<Column> union(Set<Column> first, Set<Column> second) {
        first.addAll(second);
        return first;
    }

    String neededHeaders() {
        return needed.stream().map(Column::header).collect(Collectors.joining(", "));
    }
}
