package org.mcpp.planner;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The files of one job, in a private folder. A request reaches a file only by looking its name up here. */
final class JobFiles {
    static final long MAX_BYTES = 1L << 30;

    private static final int MAX_FILES = 5000;
    private static final int MAX_NAME_BYTES = 200;

    private final Path folder;
    private final Map<String, Path> paths = new ConcurrentSkipListMap<>();
    private long room;

    JobFiles(Path folder, long maxBytes) {
        this.folder = folder;
        room = maxBytes;
    }

    Path folder() {
        return folder;
    }

    Path path(String name) {
        Path path = paths.get(name);
        if (path == null) {
            throw new HttpRefusal(400, "the job has no file named '%.200s'".formatted(name));
        }
        return path;
    }

    /** Tells whether a file is part of another, as the .dbf and .prj files are of a shapefile. */
    static boolean isCompanion(String name, String input) {
        String lower = input.toLowerCase(Locale.ROOT);
        return lower.endsWith(".shp")
                && Stream.of("dbf", "shx", "prj", "cpg")
                        .anyMatch(end -> name.equalsIgnoreCase(input.substring(0, input.length() - 3) + end));
    }

    List<String> withCompanions(String input) {
        return paths.keySet().stream()
                .filter(name -> name.equals(input) || isCompanion(name, input))
                .toList();
    }

    /**
     * Stores a file, whole or not at all.
     *
     * @return its name, which differs from the one asked for if that is taken or does not suit every system
     */
    synchronized String add(String wanted, long declaredBytes, InputStream content) throws IOException {
        Path path = reserve(wanted);
        checkRoom(declaredBytes);
        try (OutputStream out = Files.newOutputStream(path)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                size += count;
                checkRoom(size);
                out.write(buffer, 0, count);
            }
        } catch (IOException | HttpRefusal e) {
            Files.deleteIfExists(path);
            throw e;
        }
        return register(path);
    }

    /** Returns a free place in the folder for a file that {@link #register} will then take in. */
    synchronized Path reserve(String wanted) {
        if (wanted.isBlank()
                || wanted.contains("/")
                || wanted.contains("\\")
                || wanted.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            throw new HttpRefusal(400, "a file needs a name of at most 200 bytes, without a folder");
        }
        String name = wanted.replaceAll("[\\p{Cntrl}<>:\"|?*]|^\\.|[. ]$", "_")
                .replaceFirst("(?i)^(?=(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))", "_");
        Path path = folder.resolve(name);
        for (int copy = 2; Files.exists(path); copy++) {
            path = folder.resolve(name.replaceFirst("\\.|$", "-" + copy + "$0"));
        }
        return path;
    }

    synchronized String register(Path path) throws IOException {
        room -= Files.size(path);
        String name = String.valueOf(path.getFileName());
        paths.put(name, path);
        return name;
    }

    private void checkRoom(long more) {
        if (more > room || paths.size() >= MAX_FILES) {
            throw new HttpRefusal(413, "a job may hold 5,000 files and 1 GiB at most. Use mcpp solve for more");
        }
    }

    /** Returns a message of the engine with files under the names that the user knows. */
    String withoutFolder(String message) {
        return message.replace(folder + File.separator, "");
    }

    /** Removes a folder, as far as it can: it lies among the system's temporary files. */
    static void remove(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            LoggerFactory.getLogger(JobFiles.class).debug("Could not remove {}", folder, e);
        }
    }
}
