package org.mcpp.bench;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.bench.Run.Column;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.input.table.DecimalMark;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;

/**
 * The file {@code runs.csv}. It grows by a line after each run, so a campaign that is killed loses one run at most. It
 * may have been through a spreadsheet, and columns that were added there are kept.
 */
final class Journal implements Closeable {
    static final String NAME = "runs.csv";

    private static final List<Column> COLUMNS = List.of(Column.values());
    private static final Layout LAYOUT = new Layout(
            COLUMNS,
            List.of(Column.INSTANCE, Column.SOLVER, Column.RUN, Column.STATUS, Column.COST, Column.SETTINGS),
            COLUMNS.stream().filter(Column::isNumeric).toList());
    private static final Set<String> STATUSES = Set.of(Run.OK, Runner.FAILED, Runner.OVERRAN);
    private static final long MAX_BYTES = 64L << 20;

    private final List<Run> runs;
    private final List<String> otherHeaders;
    private final FileChannel file;

    private Journal(List<Run> runs, FileChannel file) {
        this.runs = runs;
        this.file = file;
        otherHeaders = otherHeaders(runs);
    }

    /** Opens a folder's journal to go on after the runs that it holds, or starts one. */
    static Journal resume(Path folder, List<Run> held) throws IOException {
        StagedFiles.write(Map.of(folder.resolve(NAME), format(held)));
        return new Journal(new ArrayList<>(held), FileChannel.open(folder.resolve(NAME), StandardOpenOption.APPEND));
    }

    /** Returns the runs in a folder, if it has a journal. */
    static List<Run> readIfAny(Path folder) throws IOException {
        return Files.exists(folder.resolve(NAME)) ? read(folder) : List.of();
    }

    /** Returns the runs in a folder, without a last line that was cut short. */
    static List<Run> read(Path folder) throws IOException {
        Path path = folder.resolve(NAME);
        if (!Files.isRegularFile(path)) {
            throw new InputException(path + ": there is no such file");
        }
        if (Files.size(path) > MAX_BYTES) {
            throw new InputException(path + ": it is larger than the limit of 64 MiB; keep fewer runs in a folder");
        }
        long cutLine = cutLine(new String(Files.readAllBytes(path), StandardCharsets.ISO_8859_1));
        Options options = cutLine > 0 ? Options.none().with(DecimalMark.OPTION, "point") : Options.none();
        Map<List<String>, Run> runs = new LinkedHashMap<>();
        // A row that lacks cells is refused below, so a warning would add nothing.
        try (Table table = Table.open(ReadRequest.of(path, options, warning -> {}, note -> {}), LAYOUT)) {
            for (long line = 1; line + 1 != cutLine && table.next(); line = table.line()) {
                Run run = runOf(table);
                if (runs.put(run.key(), run) != null) {
                    throw table.error("an earlier line has this run too; keep one");
                }
            }
        }
        return List.copyOf(runs.values());
    }

    /** Returns the number of a last line that our own writing left unfinished, or 0. */
    private static long cutLine(String text) {
        int start = text.lastIndexOf('\n') + 1;
        if (!text.startsWith("instance,routes,") || start == 0 || start == text.length()) {
            return 0;
        }
        boolean whole = cellCount(text.substring(start)) >= cellCount(text.substring(0, text.indexOf('\n')));
        return whole ? 0 : text.lines().count();
    }

    /** Counts the cells of a line, or returns 0 if it ends within quotes. */
    private static int cellCount(String line) {
        int count = 1;
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            quoted ^= line.charAt(i) == '"';
            count += line.charAt(i) == ',' && !quoted ? 1 : 0;
        }
        return quoted ? 0 : count;
    }

    private static Run runOf(Table table) {
        List.of(Column.INSTANCE, Column.SOLVER, Column.RUN).forEach(table::require);
        if (!STATUSES.contains(table.get(Column.STATUS))) {
            throw table.error(table.describe(Column.STATUS) + " must be ok, failed or overran");
        }
        if (table.get(Column.STATUS).equals(Run.OK)) {
            List.of(Column.COST, Column.SECONDS).forEach(table::require);
        }
        Run run = new Run(table.otherCells());
        for (Column column : COLUMNS) {
            run = run.with(column, valueOf(column, table));
        }
        return run;
    }

    private static Object valueOf(Column column, Table table) {
        if (column == Column.PROVEN && !table.isBlank(column)) {
            return table.flag(column, false);
        }
        // Only a seed may have 19 digits, and nothing is worked out from it.
        if (!column.isNumeric() || column == Column.SEED) {
            return table.get(column);
        }
        BigDecimal number = column == Column.ERROR_PERCENT ? table.number(column) : table.amount(column);
        if (number == null) {
            return "";
        }
        return column == Column.RUN || column == Column.ROUTES ? number.stripTrailingZeros() : number;
    }

    /** Returns the text of a journal. */
    static String format(List<Run> runs) throws IOException {
        List<String> others = otherHeaders(runs);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(COLUMNS.stream().map(Column::header), others.stream())
                .toList());
        runs.forEach(run -> rows.add(cells(run, others)));
        return Tables.format(rows);
    }

    private static List<String> otherHeaders(List<Run> runs) {
        return runs.stream()
                .flatMap(run -> run.others().keySet().stream())
                .distinct()
                .toList();
    }

    private static List<String> cells(Run run, List<String> others) {
        return Stream.concat(
                        COLUMNS.stream().map(run::get),
                        others.stream().map(header -> run.others().getOrDefault(header, "")))
                .toList();
    }

    List<Run> runs() {
        return runs;
    }

    /** Appends a run. If the disk fills up, the part of its line that fitted is taken back. */
    void add(Run run) throws IOException {
        ByteBuffer line = StandardCharsets.UTF_8.encode(Tables.format(List.of(cells(run, otherHeaders))));
        long whole = file.size();
        try {
            while (line.hasRemaining()) {
                file.write(line);
            }
        } catch (IOException e) {
            file.truncate(whole);
            throw e;
        }
        runs.add(run);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
