package org.mcpp.solver.exact.lp;

import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that an engine's libraries are loaded from. Closing it removes what was unpacked for that. */
final class NativeFolder implements AutoCloseable {
    /** Names a folder of native libraries, in place of those that come with this module. */
    static final String PROPERTY = "mcpp.natives";

    private static final String PREFIX = "mcpp-natives-";
    private static final Duration TIME_TO_LOAD = Duration.ofHours(1);

    private final Path folder;
    private final boolean temporary;

    private NativeFolder(Path folder, boolean temporary) {
        this.folder = folder;
        this.temporary = temporary;
    }

    static NativeFolder of(Path folder) {
        return new NativeFolder(folder.toAbsolutePath(), false);
    }

    /** Opens the folder that the property names, or else the image's, or else a copy of the libraries in the jar. */
    static NativeFolder open() throws IOException {
        String named = System.getProperty(PROPERTY);
        if (named != null) {
            return of(Path.of(named));
        }
        Optional<NativeFolder> beside = besideTheJar();
        if (beside.isPresent()
                && (beside.get().find("Clp").isPresent()
                        || beside.get().find("highs").isPresent())) {
            return beside.get();
        }
        return unpack(Platform.RESOURCE_PREFIX, Path.of(System.getProperty("java.io.tmpdir")));
    }

    private static Optional<NativeFolder> besideTheJar() {
        CodeSource jar = NativeFolder.class.getProtectionDomain().getCodeSource();
        if (jar == null
                || jar.getLocation() == null
                || !jar.getLocation().getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            return Optional.of(Path.of(jar.getLocation().toURI()).resolveSibling("natives"))
                    .filter(Files::isDirectory)
                    .map(NativeFolder::of);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Returns a platform's engine and all that it needs beyond the system's own libraries. */
    static List<String> librariesOf(String platform) {
        if (platform.startsWith("win32")) {
            return List.of("highs.dll");
        }
        return platform.startsWith("darwin")
                ? List.of("libClp.1.dylib", "libOsi.0.dylib", "libCoinUtils.2.dylib", "libz.1.dylib")
                : List.of("libClp.so.1", "libOsi.so.0", "libCoinUtils.so.2", "libz.so.1");
    }

    /** Copies a platform's libraries from the jar to a new folder, which only this user can write. */
    static NativeFolder unpack(String platform, Path parent) throws IOException {
        if (platform.startsWith("win32")) {
            removeEarlierCopies(parent);
        }
        NativeFolder copy = new NativeFolder(Files.createTempDirectory(parent, PREFIX), true);
        try {
            for (String name : librariesOf(platform)) {
                try (InputStream library = NativeFolder.class.getResourceAsStream("ortools-" + platform + "/" + name)) {
                    if (library == null) {
                        throw new IOException("this build has none for " + platform);
                    }
                    Files.copy(library, copy.folder.resolve(name));
                }
            }
        } catch (IOException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    /** Windows cannot delete a library that is in use, so a later run does. */
    private static void removeEarlierCopies(Path parent) {
        File[] copies = parent.toFile().listFiles((folder, name) -> name.startsWith(PREFIX));
        for (File copy : copies == null ? new File[0] : copies) {
            if (copy.lastModified() < System.currentTimeMillis() - TIME_TO_LOAD.toMillis()) {
                removeIfUnused(copy.toPath());
            }
        }
    }

    private static void removeIfUnused(Path copy) {
        Stream.of("win32", "darwin", "linux")
                .flatMap(system -> librariesOf(system).stream())
                .forEach(name -> copy.resolve(name).toFile().delete());
        copy.toFile().delete();
    }

    /** Finds a library by its name, without the system's prefix and ending. */
    Optional<Path> find(String name) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(lib)?" + name + "\\..*"))
                    .findFirst();
        }
    }

    @Override
    public void close() {
        if (temporary) {
            removeIfUnused(folder);
        }
    }

    @Override
    public String toString() {
        return folder.toString();
    }
}
