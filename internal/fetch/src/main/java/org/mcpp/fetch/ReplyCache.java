package org.mcpp.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.zip.GZIPInputStream;

/** One service's good replies, a file each, as they came. Several processes may share it. */
final class ReplyCache {
    private static final Duration DRAFT_LIFE = Duration.ofHours(2);
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path folder;
    private final Duration life;

    ReplyCache(Path folder, Duration life) {
        this.folder = folder;
        this.life = life;
    }

    /** Returns the folder in which this user's system wants mcpp's caches. */
    static Path home(Map<String, String> environment) {
        if (!environment.getOrDefault("MCPP_CACHE", "").isEmpty()) {
            return Path.of(environment.getOrDefault("MCPP_CACHE", ""));
        }
        String base = environment.getOrDefault("XDG_CACHE_HOME", environment.getOrDefault("LOCALAPPDATA", ""));
        String user = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return (base.isEmpty() ? Path.of(user, ".cache") : Path.of(base)).resolve("mcpp");
    }

    Path folder() {
        return folder;
    }

    Path entry(String request) {
        return folder.resolve(UUID.nameUUIDFromBytes(request.getBytes(StandardCharsets.UTF_8)) + ".reply");
    }

    boolean isFresh(Path entry) {
        return isYounger(entry, life);
    }

    private static boolean isYounger(Path file, Duration age) {
        return System.currentTimeMillis() - file.toFile().lastModified() < age.toMillis();
    }

    /** Clears out what has expired, and returns an empty file for a reply that is not yet known to be good. */
    Path newDraft() throws IOException {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{reply,draft}")) {
            for (Path file : files) {
                if (!isYounger(file, file.toString().endsWith(".draft") ? DRAFT_LIFE : life)) {
                    Files.deleteIfExists(file);
                }
            }
        }
        return Files.createTempFile(folder, "", ".draft");
    }

    void keep(Path draft, Path entry) throws IOException {
        Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Opens a reply, and unpacks it if the server packed it. */
    static InputStream open(Path reply) throws IOException {
        PushbackInputStream in = new PushbackInputStream(Files.newInputStream(reply), 2);
        try {
            byte[] head = in.readNBytes(2);
            in.unread(head);
            boolean packed = head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b;
            return packed ? new GZIPInputStream(in, BUFFER_BYTES) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
