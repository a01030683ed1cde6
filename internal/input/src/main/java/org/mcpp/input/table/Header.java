package org.mcpp.input.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;

/** Where a table starts in its file, and where its columns are. */
final class Header {
    private static final int ROWS_SEARCHED = 30;

    private final Rows.Source source;
    private final List<String> names;
    private final long line;
    private final IdentityHashMap<Field, Integer> positions = new IdentityHashMap<>();

    /** Reads names as the header on a line. Data begins after that line. */
    private Header(Rows.Source source, List<String> names, long line, Layout layout) {
        this.source = source;
        this.names = names;
        this.line = line;
        List<Field> columns = new ArrayList<>(layout.known());
        columns.addAll(layout.needed());
        for (Field column : columns) {
            int best = Integer.MAX_VALUE;
            for (int position = 0; position < names.size(); position++) {
                int rank = column.rank(names.get(position));
                if (rank >= 0 && rank < best) {
                    best = rank;
                    positions.put(column, position);
                }
            }
        }
    }

    /** Finds the first source with a row that names the needed columns, or else one that needs no header. */
    static Header find(List<Rows.Source> sources, Layout layout, ReadRequest request) throws IOException {
        Header closest = null;
        Header implied = null;
        InputException damage = null;
        for (Rows.Source source : sources) {
            try (Rows rows = source.open()) {
                boolean first = true;
                List<Header> above = new ArrayList<>();
                for (int i = 0; i < ROWS_SEARCHED; i++) {
                    List<String> row = nextFilled(rows);
                    if (row == null) {
                        break;
                    }
                    Header header = new Header(source, row, rows.line(), layout);
                    if (header.missing(layout).isEmpty()) {
                        return header;
                    }
                    for (Header earlier : above) {
                        if (layout.isHeaderOf().test(earlier.names, row)) {
                            return earlier;
                        }
                    }
                    above.add(header);
                    if (first && implied == null && isData(row, layout)) {
                        List<String> names =
                                layout.needed().stream().map(Field::header).toList();
                        implied = new Header(source, names, rows.line() - 1, layout);
                    }
                    first &= row.get(0).startsWith("#") || row.get(0).startsWith("sep=");
                    closest = closest == null || header.isCloserThan(closest, layout) ? header : closest;
                }
            } catch (InputException e) {
                damage = damage == null ? e : damage;
            }
        }
        if (implied != null) {
            return implied;
        }
        if (damage != null
                && (closest == null
                        || closest.missing(layout).size() == layout.needed().size())) {
            throw damage;
        }
        if (closest == null) {
            throw request.error("the file is empty");
        }
        throw closest.complaint(layout, request);
    }

    private static @Nullable List<String> nextFilled(Rows rows) throws IOException {
        for (List<String> row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = new ArrayList<>(row.size());
            for (String cell : row) {
                cells.add(Table.clean(cell));
            }
            if (!String.join("", cells).isEmpty()) {
                return cells;
            }
        }
        return null;
    }

    /** Only a table of just the needed columns, with a value in the last, leaves no doubt. */
    private static boolean isData(List<String> row, Layout layout) {
        int width = layout.needed().size();
        return row.size() >= width
                && String.join("", row.subList(width, row.size())).isEmpty()
                && layout.endsHeaderless().test(row.get(width - 1));
    }

    private List<Field> missing(Layout layout) {
        List<Field> missing = new ArrayList<>();
        for (Field column : layout.needed()) {
            if (position(column) < 0) {
                missing.add(column);
            }
        }
        return missing;
    }

    private boolean isCloserThan(Header other, Layout layout) {
        int lead = other.missing(layout).size() - missing(layout).size();
        return lead > 0 || (lead == 0 && other.width() == 1 && width() > 1);
    }

    private InputException complaint(Layout layout, ReadRequest request) {
        String missing = missing(layout).stream().map(Field::header).collect(Collectors.joining(" or "));
        String found = names.stream().limit(12).map(TextInput::quote).collect(Collectors.joining(", "));
        return request.error(
                line,
                "there is no column for " + missing + " among " + found + "; the table needs a header row that names "
                        + layout.neededHeaders() + layout.advice());
    }

    /** Tells the user which of several fitting columns counts, and refuses if that cannot be said. */
    void checkRepeats(Layout layout, ReadRequest request) {
        for (Field column : layout.known()) {
            for (int position = 0; position < names.size(); position++) {
                int rank = column.rank(names.get(position));
                if (rank < 0 || position == position(column)) {
                    continue;
                }
                String both = TextInput.quote(name(column)) + " and " + TextInput.quote(names.get(position));
                if (rank == column.rank(name(column))) {
                    throw request.error(line, "the columns " + both + " mean the same; rename or remove one");
                }
                if (!column.header().equals("name")) {
                    request.note("Of the columns " + both + ", the first gives the " + column.header() + ".");
                }
            }
        }
    }

    Rows.Source source() {
        return source;
    }

    long line() {
        return line;
    }

    List<String> names() {
        return names;
    }

    int width() {
        return names.size();
    }

    /** Returns where a column is, or -1. */
    int position(Field column) {
        return positions.getOrDefault(column, -1);
    }

    /** Returns what the file calls a column. */
    String name(Field column) {
        return position(column) < 0 ? column.header() : names.get(position(column));
    }
}
