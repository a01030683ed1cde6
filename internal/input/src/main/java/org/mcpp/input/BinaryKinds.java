package org.mcpp.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the binary files that users bring where text is expected. */
final class BinaryKinds {
    private static final String AS_LAYER = "; give it as the network or as --area, or export it as text";
    private static final String CONVERT = "; export the streets as GeoPackage, GeoJSON or CSV";
    private static final String UNPACK = "; unpack it first";
    private static final String PICTURE = ", a picture without data on streets";

    /** The first that fits counts. Each holds bytes that no table or markup begins with. */
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("SQLite format 3\\x00.{52}GP", "a GeoPackage" + AS_LAYER),
            new Signature("SQLite format 3\\x00", "an SQLite database" + CONVERT),
            new Signature("\\x00\\x00\\x27\\x0A", "a part of a shapefile (.shp or .shx)" + AS_LAYER),
            new Signature("\\x00.{3,8}OSMHeader", "an OpenStreetMap PBF file; give it as the network"),
            new Signature("\\xFF\\xE0\\x04o5[mc]2", "an OpenStreetMap o5m file; convert it to PBF or XML"),
            new Signature("[\\x0C\\x0E].{7}\\.FIT", "a FIT recording; give it with --done"),
            new Signature("PK\\x03\\x04.*(xl/|\\[Content_Types])", "a workbook or another Office file; save it as CSV"),
            new Signature("PK\\x03\\x04.*opendocument", "an OpenDocument file; save it as .xlsx or CSV"),
            new Signature("PK\\x03\\x04.*\\.kml", "a KMZ file" + AS_LAYER),
            new Signature("PK\\x03\\x04|PK\\x05\\x06", "a zip archive" + UNPACK),
            new Signature(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old or password-protected Office file, such as .xls; save it as a plain .xlsx or CSV"),
            new Signature("\\x00\\x01\\x00\\x00Standard (Jet|ACE) DB", "an Access database" + CONVERT),
            new Signature("fgb\\x03", "a FlatGeobuf file" + CONVERT),
            new Signature("PAR1\\x15", "a Parquet file" + CONVERT),
            new Signature("AC10\\d\\d\\x00", "an AutoCAD drawing" + CONVERT),
            new Signature("7z\\xBC\\xAF", "a 7-Zip archive" + UNPACK),
            new Signature("Rar!\\x1A", "a RAR archive" + UNPACK),
            new Signature("\\xFD7zXZ", "an xz archive" + UNPACK),
            new Signature("\\x28\\xB5\\x2F\\xFD", "a Zstandard archive" + UNPACK),
            new Signature(".{257}ustar(\\x00|  \\x00)", "a tar archive" + UNPACK),
            new Signature("%PDF-\\d", "a PDF document" + CONVERT),
            new Signature("\\x89PNG", "a PNG file" + PICTURE),
            new Signature("\\xFF\\xD8\\xFF", "a JPEG file" + PICTURE),
            new Signature("II\\*\\x00|MM\\x00\\*", "a TIFF file" + PICTURE),
            new Signature(
                    "[\\x03\\x30\\x83\\x8B].[\\x01-\\x0C][\\x01-\\x1F].{3}\\x00.{4}\\x00\\x00",
                    "a dBASE table (.dbf); give the shapefile's .shp as the network, or save the table as CSV"));

    private record Signature(String pattern, String description) {}

    private BinaryKinds() {}

    /** Returns the kind of a file and what to do with it, if its first bytes show one. */
    static Optional<String> describe(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (!bytes.startsWith("%PDF") && !hasControlBytes(head)) {
            return Optional.empty();
        }
        return SIGNATURES.stream()
                .filter(signature -> Pattern.compile(signature.pattern(), Pattern.DOTALL)
                        .matcher(bytes)
                        .lookingAt())
                .map(Signature::description)
                .findFirst();
    }

    /** Spares plain text the patterns. */
    private static boolean hasControlBytes(byte[] head) {
        for (byte next : head) {
            if (next >= 0 && next < '\t') {
                return true;
            }
        }
        return false;
    }
}
