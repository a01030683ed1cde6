package org.mcpp.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mcpp.api.InputException;
import org.mcpp.bench.Run.Column;
import org.mcpp.engine.shared.StagedFiles;

/** The file {@code runs.csv}. It grows by a line after each run, so a campaign that is killed loses one run at most. */
final class Journal implements Closeable {
    static final String NAME = "runs.csv";

    private final List<Run> runs;
    private final FileChannel file;

    private Journal(List<Run> runs, FileChannel file) {
        this.runs = runs;
        this.file = file;
    }

    /** Opens a folder's journal to go on with it, or starts one. */
    static Journal resume(Path folder) throws IOException {
        List<Run> runs = Files.exists(folder.resolve(NAME)) ? read(folder) : new ArrayList<>();
        write(folder, runs);
        return new Journal(runs, FileChannel.open(folder.resolve(NAME), StandardOpenOption.APPEND));
    }

    /** Returns the runs in a folder, without a last line that was cut short. */
    static List<Run> read(Path folder) throws IOException {
        Path path = folder.resolve(NAME);
        if (!Files.isRegularFile(path)) {
            throw new InputException(path + ": there is no such file");
        }
        byte[] content = Files.readAllBytes(path);
        if (!new String(content, StandardCharsets.UTF_8).startsWith("instance,routes,")) {
            throw new InputException(path + ": this file was not written by mcpp bench. Choose another folder");
        }
        int whole = content.length;
        while (whole > 0 && content[whole - 1] != '\n') {
            whole--;
        }
        List<Run> runs = new ArrayList<>();
        for (Map<String, String> row : Tables.read(path, Arrays.copyOf(content, whole))) {
            Run run = new Run();
            for (Column column : Column.values()) {
                String cell = row.getOrDefault(column.header(), "");
                if (column.isNumeric() && !cell.matches("(-?\\d+(\\.\\d+)?)?")) {
                    throw new InputException("%s, line %s: the %s '%s' is no number"
                            .formatted(path, runs.size() + 2, column.header(), cell));
                }
                run = run.with(column, cell);
            }
            runs.add(run);
        }
        return runs;
    }

    /** Replaces a folder's journal. */
    static void write(Path folder, List<Run> runs) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(Column.values()).map(Column::header).toList());
        runs.forEach(run -> rows.add(cells(run)));
        StagedFiles.write(folder.resolve(NAME), Tables.format(rows));
    }

    private static List<String> cells(Run run) {
        return Stream.of(Column.values()).map(run::get).toList();
    }

    List<Run> runs() {
        return runs;
    }

    void add(Run run) throws IOException {
        ByteBuffer line = StandardCharsets.UTF_8.encode(Tables.format(List.of(cells(run))));
        while (line.hasRemaining()) {
            file.write(line);
        }
        runs.add(run);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
