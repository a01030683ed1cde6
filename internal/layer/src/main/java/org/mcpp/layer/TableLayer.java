package org.mcpp.layer;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.table.Cells;
import org.mcpp.input.table.Field;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;

/** Reads a table as a layer. Its rows name their ends and a cost, or place their ends, or have a geometry. */
public final class TableLayer {
    private static final List<String> SHAPE_WORDS = List.of(
            "LINESTRING",
            "MULTILINESTRING",
            "POLYGON",
            "MULTIPOLYGON",
            "POINT",
            "MULTIPOINT",
            "GEOMETRYCOLLECTION",
            "MULTICURVE",
            "COMPOUNDCURVE",
            "CIRCULARSTRING",
            "SRID=");

    /** Two points as hexadecimal well-known binary. */
    private static final int SHORTEST_HEX_LINE = 82;

    private TableLayer() {}

    /** Tells whether a line of text is a row with a geometry, whatever its separator. */
    public static boolean mentionsLine(String text) {
        return text.contains("LINESTRING") && text.contains("(");
    }

    /** Tells whether some names are those of a header. */
    public static boolean isHeader(List<String> names) {
        return namesAll(names, List.of(Column.FROM, Column.TO, Column.COST)) || placesEnds(names);
    }

    private static boolean placesEnds(List<String> names) {
        return namesAll(names, Ends.DEGREES) || namesAll(names, Ends.PLANE);
    }

    private static boolean namesAll(List<String> names, List<Column> columns) {
        for (Column column : columns) {
            boolean found = false;
            for (String name : names) {
                found |= column.rank(name) >= 0;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** Reads a table of streets. */
    public static Layer read(ReadRequest request) throws IOException {
        FieldChoices choices = new FieldChoices(request.options());
        Layout layout = new Layout(
                List.of(),
                List.of(choices.field(Column.FROM), choices.field(Column.TO), choices.field(Column.COST)),
                List.of(),
                Numbers::isNumber,
                (header, row) -> placesEnds(header) || choices.areNamedIn(header) || headsShapes(header, row),
                ", or a column of lines as WKT. To use other names, give --field from=NAME and so on");
        return read(request, layout, choices);
    }

    /** Reads a table that must have a geometry, and that {@code --field} does not speak of. */
    public static Layer readShapes(ReadRequest request) throws IOException {
        Layout layout = new Layout(
                List.of(),
                List.of(Column.GEOMETRY),
                List.of(),
                cell -> false,
                TableLayer::headsShapes,
                ". An area may also be any other layer of polygons");
        return read(request, layout, new FieldChoices(Options.none()));
    }

    private static Layer read(ReadRequest request, Layout layout, FieldChoices choices) throws IOException {
        Layer layer = new Layer(request, Layer.Kind.TABLE, Layer.MAX_TEXT_POINTS);
        try (Table table = Table.open(request, layout)) {
            layer.suggestsDecimalComma = table.suggestsDecimalComma();
            copy(table, choices, layer);
        }
        return layer;
    }

    private static void copy(Table table, FieldChoices choices, Layer layer) throws IOException {
        List<String> names = table.names();
        FieldValues[] fields = new FieldValues[names.size()];
        Arrays.setAll(fields, position -> layer.declare(names.get(position)));
        Field geometry = choices.field(Column.GEOMETRY);
        boolean guessing = !choices.isGiven(Column.GEOMETRY);
        int shapesAt = -1;
        Shapes shapes = null;
        while (table.next()) {
            layer.addRow(table.line());
            for (int position = 0; position < fields.length; position++) {
                String cell = table.cell(position);
                if (shapes == null
                        && (guessing ? isShape(cell) : geometry.rank(names.get(position)) >= 0 && !cell.isEmpty())) {
                    shapes = new Shapes(layer);
                    shapesAt = position;
                    layer.geometryField = fields[position];
                }
                if (shapes == null || position != shapesAt) {
                    layer.set(fields[position], cell, table.isStoredNumber(position));
                } else if (!Cells.isBlank(cell)) {
                    shapes.addText(cell);
                }
            }
        }
    }

    /** A header has a name above the geometry, and no fewer filled cells than the row. A title has fewer. */
    private static boolean headsShapes(List<String> header, List<String> row) {
        for (int position = 0; position < Math.min(header.size(), row.size()); position++) {
            if (isShape(row.get(position))) {
                return !header.get(position).isEmpty()
                        && !header.get(0).startsWith("#")
                        && header.stream().noneMatch(TableLayer::isShape)
                        && filled(header) >= filled(row) - (header.get(0).isEmpty() ? 1 : 0);
            }
        }
        return false;
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean isShape(String cell) {
        if (cell.length() >= SHORTEST_HEX_LINE && cell.startsWith("010")) {
            return cell.chars().allMatch(HexFormat::isHexDigit);
        }
        for (int i = 0; cell.endsWith(")") && i < SHAPE_WORDS.size(); i++) {
            String word = SHAPE_WORDS.get(i);
            if (cell.regionMatches(true, 0, word, 0, word.length())) {
                // A street may be called Point Road (North).
                String start = cell.substring(word.length(), Math.min(cell.length(), word.length() + 40));
                return word.endsWith("=")
                        || start.matches("(?is)\\s*[ZM]{0,2}\\s*\\([\\s(]*([-+.\\d]|[A-Z]{5}.*\\().*");
            }
        }
        return false;
    }
}
