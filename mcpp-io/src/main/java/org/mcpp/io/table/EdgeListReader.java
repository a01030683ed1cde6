package org.mcpp.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;
import org.mcpp.layer.Column;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Reads a table with one link a row. */
public final class EdgeListReader implements InstanceReader {
    private static final List<Column> DEGREES = List.of(Column.FROM_LON, Column.FROM_LAT, Column.TO_LON, Column.TO_LAT);
    private static final List<Column> PLANE = List.of(Column.FROM_X, Column.FROM_Y, Column.TO_X, Column.TO_Y);
    private static final int LINES_SEARCHED = 30;
    private static final Layout LAYOUT = new Layout(
            Column.ofLinks(),
            List.of(Column.FROM, Column.TO, Column.COST),
            Stream.concat(
                            Stream.of(Column.COST, Column.REVERSE_COST),
                            EnumSet.range(Column.EARLIEST, Column.TO_LAT).stream())
                    .toList(),
            Numbers::isNumber);

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Edge lists: one link a row, as CSV or .xlsx";
    }

    @Override
    public Set<String> options() {
        Set<String> options = new HashSet<>(LinkCollector.OPTIONS);
        options.addAll(List.of(Table.DECIMAL, Places.COORDINATES));
        return options;
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (Table.isArchive(head) && new String(head, StandardCharsets.ISO_8859_1).contains("xl/")) {
            return Match.PLAUSIBLE;
        }
        String text = TextInput.head(head).stripLeading();
        boolean markup = text.startsWith("<") || text.startsWith("{") || text.startsWith("[") || text.indexOf(0) >= 0;
        List<String> lines =
                markup ? List.of() : text.lines().limit(LINES_SEARCHED).toList();
        for (String line : lines) {
            if (namesBothEnds(line.split("[,;\t|]", 200)) || namesBothEnds(line.split(" ", 200))) {
                return Match.CONTENT;
            }
        }
        if (lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(EdgeListReader::isHeaderlessRow)) {
            return Match.PLAUSIBLE;
        }
        return Stream.of(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
                        .anyMatch(Packing.plainName(fileName)::endsWith)
                ? Match.NAME
                : Match.NONE;
    }

    private static boolean namesBothEnds(String[] cells) {
        boolean from = false;
        boolean to = false;
        boolean cost = false;
        for (String cell : cells) {
            from |= Column.FROM.rank(cell) >= 0;
            to |= Column.TO.rank(cell) >= 0;
            cost |= Column.COST.rank(cell) >= 0;
        }
        return from && to && cost;
    }

    private static boolean isHeaderlessRow(String line) {
        return Stream.of("\t", ";", ",", " +")
                .map(separator -> line.split(separator, 4))
                .anyMatch(cells -> cells.length == 3 && Numbers.isNumber(cells[2].strip()));
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        LinkCollector links = new LinkCollector(request);
        Places places = new Places();
        int junctionCount = 0;
        try (Table table = Table.open(request, LAYOUT)) {
            boolean degrees = hasAll(table, DEGREES);
            List<Column> axes = degrees ? DEGREES : PLANE;
            boolean placed = hasAll(table, axes);
            links.checkUnits(table::headerOf);
            while (table.next()) {
                int from = links.network().junction(table.require(Column.FROM));
                int to = links.network().junction(table.require(Column.TO));
                junctionCount = Math.max(junctionCount, Math.max(from, to) + 1);
                links.add(from, to, table, null);
                if (placed) {
                    places.read(from, table, axes.get(0), axes.get(1));
                    places.read(to, table, axes.get(2), axes.get(3));
                }
            }
            if (Column.isInMetres(table.headerOf(Column.COST))) {
                links.network().inMetres();
            }
            ProblemBuilder problem = links.finish();
            places.geometry(junctionCount, degrees, request).ifPresent(problem::geometry);
            return links.build(problem);
        }
    }

    private static boolean hasAll(Table table, List<Column> columns) {
        return columns.stream().allMatch(table::has);
    }
}
