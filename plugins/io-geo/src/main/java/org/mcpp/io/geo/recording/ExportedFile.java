package org.mcpp.io.geo.recording;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;

/**
 * A file on disk or within a zip.
 *
 * @param label what messages call it
 * @param name its place within its folder or zip, in lower case and with slashes; only ever matched, never opened
 * @param path where it is on disk, or null within a zip
 * @param packedSize the bytes that it takes there
 * @param statedSize the bytes that it is said to have outside a zip
 * @param bytes opens it as it would be stored outside a zip
 */
record ExportedFile(
        String label, String name, @Nullable Path path, long packedSize, long statedSize, TextInput.Opener bytes) {
    private static final Pattern RECORDING_NAME = Pattern.compile("(?s).*\\.(gpx|tcx|fit)");

    static ExportedFile onDisk(Path path, String name, long size) {
        return new ExportedFile(path.toString(), normal(name), path, size, size, () -> Files.newInputStream(path));
    }

    ExportedFile member(ZipFile zip, ZipEntry entry) {
        String full = entry.getName();
        return new ExportedFile(
                label + ", entry " + TextInput.quote(full.substring(full.lastIndexOf('/') + 1)),
                normal(full),
                null,
                Math.min(entry.getCompressedSize(), statedSize),
                entry.getSize(),
                () -> verified(zip.getInputStream(entry), entry));
    }

    private static String normal(String name) {
        return "/" + name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** The JDK compares an entry neither with its checksum nor with its stated size. */
    private static InputStream verified(InputStream in, ZipEntry entry) {
        CRC32 checksum = new CRC32();
        return new ObservedStream(in, (bytes, offset, length, total) -> {
            checksum.update(bytes, offset, Math.max(0, length));
            if (total > entry.getSize() || (length < 0 && checksum.getValue() != entry.getCrc())) {
                throw new ZipException("its checksum is wrong");
            }
        });
    }

    /** Opens the content, unpacked if it is gzip or bzip2, and counts it. */
    InputStream open(RecordingLimits limits) throws IOException {
        return new ObservedStream(Packing.unpacked(bytes.open()), (bytes, offset, length, total) -> {
            RecordingLimits.checkFile(total, packedSize);
            limits.addUnpacked(Math.max(0, length));
        });
    }

    boolean isNamedAsRecording() {
        return RECORDING_NAME.matcher(Packing.plainName(name)).matches();
    }

    /** macOS keeps a file's attributes in a twin with the same extension. */
    boolean isAttributeTwin() {
        return name.startsWith("._", name.lastIndexOf('/') + 1);
    }
}
