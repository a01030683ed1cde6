package org.mcpp.io.geo;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Table;
import org.mcpp.io.geo.LayerReader.Purpose;
import org.mcpp.layer.Layer;

/**
 * Reads the layer within a zip, such as a portal's shapefile or a KMZ. Its files are unpacked into a temporary folder
 * under names of our own, so no name in the zip becomes a path.
 */
final class ZippedLayer {
    private static final int MAX_ENTRIES = 10_000;
    private static final long MAX_BYTES = 2L << 30;
    private static final List<String> SIDECARS = List.of("shx", "dbf", "prj", "cpg");

    /** Where a zip holds a layer in several formats, the first of these counts. */
    private static final List<String> FORMATS = List.of("shp", "gpkg", "geojson", "kml", "gpx", "json");

    private final ReadRequest request;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
    private long unpacked;

    private ZippedLayer(ReadRequest request, ZipFile zip) {
        this.request = request;
        this.zip = zip;
        if (zip.size() > MAX_ENTRIES) {
            throw request.error("it holds more files than the limit of 10,000; unpack it, and name the layer's file");
        }
        zip.stream()
                .filter(entry -> !entry.isDirectory() && !nameOf(entry).startsWith("._"))
                .forEach(entry -> entries.put(entry.getName().toLowerCase(Locale.ROOT), entry));
    }

    static boolean isZip(byte[] head) {
        return Table.isArchive(head);
    }

    /** Tells whether a file is a zip whose first entries include one with an extension, and is no workbook. */
    static boolean mentions(byte[] head, String extension) {
        String text = isZip(head) ? new String(head, StandardCharsets.ISO_8859_1) : "";
        return text.contains(extension) && !text.contains("xl/work");
    }

    static Layer read(ReadRequest request, Purpose purpose) throws IOException {
        // Names in old zips are in any code page, which UTF-8 would refuse.
        try (ZipFile zip = new ZipFile(request.file().toFile(), Charset.forName("IBM437"))) {
            return new ZippedLayer(request, zip).read(purpose);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(request);
        }
    }

    private static InputException damaged(ReadRequest request) {
        return request.error("the zip is damaged, cut short or has a password; download it again, or unpack it");
    }

    private Layer read(Purpose purpose) throws IOException {
        String format = FORMATS.stream()
                .filter(extension -> entries.keySet().stream().anyMatch(name -> name.endsWith("." + extension)))
                .findFirst()
                .orElseThrow(() -> request.error(
                        entries.keySet().stream().anyMatch(name -> name.endsWith(".gdbtable"))
                                ? "it holds a file geodatabase; export the layer as a GeoPackage or shapefile"
                                : "the zip holds no shapefile, GeoPackage, GeoJSON, KML or GPX; "
                                        + "unpack it, and name the file"));
        ZipEntry main = choose(format, purpose);
        Path folder = Files.createTempDirectory("mcpp-layer");
        Path file = folder.resolve("layer." + format);
        try {
            unpack(main, file);
            String stem = main.getName().toLowerCase(Locale.ROOT).replaceFirst("[^.]*$", "");
            for (String extension : format.equals("shp") ? SIDECARS : List.<String>of()) {
                ZipEntry sidecar = entries.get(stem + extension);
                if (sidecar != null) {
                    unpack(sidecar, folder.resolve("layer." + extension));
                }
            }
            return parse(file, purpose);
        } catch (InputException e) {
            String within = request.file() + ", " + TextInput.quote(nameOf(main));
            throw new InputException(String.valueOf(e.getMessage()).replace(file.toString(), within), e);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path unpackedFile : files.toList()) {
                    Files.delete(unpackedFile);
                }
            }
            Files.delete(folder);
        }
    }

    private ZipEntry choose(String format, Purpose purpose) {
        Map<String, ZipEntry> layers = new LinkedHashMap<>();
        entries.forEach((path, entry) -> {
            String name = nameOf(entry).replaceFirst("\\.[^.]*$", "");
            if (path.endsWith("." + format)) {
                layers.put(layers.containsKey(name) ? entry.getName() : name, entry);
            }
        });
        // A KMZ's main document may only link to the others. A lone file may have layers of its own.
        if (format.equals("kml")
                && layers.size() > 1
                && entries.keySet().stream().anyMatch(name -> name.startsWith("layers/"))) {
            layers.remove("doc");
        }
        if (layers.size() == 1 && (format.equals("kml") || format.equals("gpkg"))) {
            return layers.values().iterator().next();
        }
        Predicate<String> fits =
                name -> !format.equals("shp") || holds(Objects.requireNonNull(layers.get(name)), purpose);
        return Objects.requireNonNull(layers.get(purpose.choose(List.copyOf(layers.keySet()), fits, request)));
    }

    private boolean holds(ZipEntry shapes, Purpose purpose) {
        try (InputStream in = zip.getInputStream(shapes)) {
            return ShapeRecords.holds(in.readNBytes(100), purpose == Purpose.AREA);
        } catch (IOException e) {
            throw damaged(request);
        }
    }

    private static String nameOf(ZipEntry entry) {
        return entry.getName().replaceFirst("(?s).*[/\\\\]", "");
    }

    /** An entry may lie about its size, so no more is taken than it states. */
    private void unpack(ZipEntry entry, Path file) throws IOException {
        unpacked += Math.max(0, Math.min(entry.getSize(), 2 * MAX_BYTES));
        Packing.checkSize(unpacked, Files.size(request.file()), MAX_BYTES, request);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.getSize();
            for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                out.write(buffer, 0, read);
                left -= read;
            }
            if (left != 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(request);
            }
        }
    }

    private Layer parse(Path file, Purpose purpose) throws IOException {
        ReadRequest inner = ReadRequest.of(
                file,
                request.options(),
                warning -> request.warn(warning.substring((file + ": ").length())),
                request::note);
        LayerReader reader = LayerReader.recognising(inner)
                .orElseThrow(() -> inner.error("this is no layer that can be read; unpack the zip, and name the file"));
        Layer layer = reader.newLayer(request);
        reader.parse(inner, purpose, layer);
        return layer;
    }
}
