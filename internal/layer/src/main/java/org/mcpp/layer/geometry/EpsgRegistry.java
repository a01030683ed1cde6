package org.mcpp.layer.geometry;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mcpp.input.table.Field;

/** Looks systems and datums up in the tables that come with Proj4J. Each call scans one or two of them. */
final class EpsgRegistry {
    private static final Pattern SHIFT = Pattern.compile("\\+(towgs84|datum)=\\S+");

    /** A system's name and its PROJ string. */
    record Entry(String name, String parameters) {}

    private EpsgRegistry() {}

    static Optional<Entry> find(int code, boolean esri) {
        String mark = "<" + code + ">";
        try (BufferedReader table = open(esri ? "nad/esri" : "nad/epsg")) {
            String comment = "";
            for (String line = table.readLine(); line != null && code > 0; line = table.readLine()) {
                if (line.startsWith(mark)) {
                    return Optional.of(new Entry(comment.replace("# ", ""), line.substring(mark.length())));
                }
                comment = line;
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Optional<String> wellKnownText(int code) {
        String mark = code + "=";
        try (BufferedReader table = open("wkt/epsg.properties")) {
            return table.lines()
                    .filter(line -> line.startsWith(mark))
                    .map(line -> line.substring(mark.length()))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns the PROJ parameter that shifts a datum to WGS 84, or the empty string.
     *
     * @param datum Esri's or EPSG's name for it
     * @param system the code of a geographic system on it, or 0
     */
    static String shiftOf(String datum, int system) {
        String key = Field.key(datum.replaceFirst("^D_", ""));
        return find(system, false)
                .or(() -> first(
                                "gdal_datum.csv",
                                row -> key.equals(Field.key(row.getField("DATUM_NAME")))
                                        || datum.equalsIgnoreCase(row.getField("ESRI_DATUM_NAME")))
                        .flatMap(named -> first(
                                "gcs.csv", row -> row.getField("DATUM_CODE").equals(named.getField("DATUM_CODE"))))
                        .flatMap(row -> find(Integer.parseInt(row.getField("COORD_REF_SYS_CODE")), false)))
                .flatMap(entry -> SHIFT.matcher(entry.parameters()).results().findFirst())
                .map(found -> found.group())
                .orElse("");
    }

    private static Optional<NamedCsvRecord> first(String table, Predicate<NamedCsvRecord> test) {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(open(table))) {
            return rows.stream().filter(test).findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedReader open(String table) {
        InputStream in = EpsgRegistry.class.getClassLoader().getResourceAsStream("proj4/" + table);
        if (in == null) {
            throw new IllegalStateException("Coordinate systems need the library org.locationtech.proj4j:proj4j-epsg");
        }
        return new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
}
