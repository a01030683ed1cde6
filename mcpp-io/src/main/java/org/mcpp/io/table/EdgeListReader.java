package org.mcpp.io.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Table;
import org.mcpp.layer.LayerNetwork;
import org.mcpp.layer.TableLayer;
import org.mcpp.model.Problem;

/** Reads a table with one link a row. */
public final class EdgeListReader implements InstanceReader {
    private static final int LINES_SEARCHED = 30;

    @Override
    public String id() {
        return "csv";
    }

    @Override
    public String description() {
        return "Edge lists and tables of lines: one street a row, as CSV or .xlsx";
    }

    @Override
    public Set<String> options() {
        return LayerNetwork.OPTIONS;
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
            if (TableLayer.isHeader(List.of(line.split("[,;\t|]", 200)))
                    || TableLayer.isHeader(List.of(line.split(" ", 200)))
                    || TableLayer.mentionsLine(line)) {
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

    private static boolean isHeaderlessRow(String line) {
        return Stream.of("\t", ";", ",", " +")
                .map(separator -> line.split(separator, 4))
                .anyMatch(cells -> cells.length == 3 && Numbers.isNumber(cells[2].strip()));
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        return LayerNetwork.toProblem(TableLayer.read(request));
    }
}
