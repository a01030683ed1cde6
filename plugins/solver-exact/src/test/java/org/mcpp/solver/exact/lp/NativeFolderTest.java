package org.mcpp.solver.exact.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeFolderTest {
    private static final int MACH_O_HEADER_BYTES = 32;
    private static final Set<Integer> LOADS_A_LIBRARY = Set.of(0xc, 0x20, 0x80000018, 0x8000001f, 0x80000023);
    private static final int ADDS_A_SEARCH_PATH = 0x8000001c;

    @TempDir
    Path parent;

    private NativeFolder unpack(String platform) throws IOException {
        String first =
                "ortools-" + platform + "/" + NativeFolder.librariesOf(platform).get(0);
        assumeTrue(
                platform.equals(Platform.RESOURCE_PREFIX) || NativeFolder.class.getResource(first) != null,
                "A quick build has only its own platform");
        return NativeFolder.unpack(platform, parent);
    }

    private List<String> left() {
        return List.of(parent.toFile().list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64"})
    void eachPlatformHasAnEngineAndLeavesNoFile(String platform) throws IOException {
        try (NativeFolder folder = unpack(platform)) {
            assertTrue(
                    folder.find(platform.startsWith("win32") ? "highs" : "Clp").isPresent());
        }
        assertEquals(List.of(), left());
    }

    @Test
    void anotherPlatformIsNamedInTheError() {
        IOException error = assertThrows(IOException.class, () -> NativeFolder.unpack("linux-riscv64", parent));
        assertEquals("this build has none for linux-riscv64", error.getMessage());
        assertEquals(List.of(), left());
    }

    @Test
    void onWindowsALaterRunRemovesOldCopiesButNotOneThatIsBeingLoaded() throws IOException {
        Path old = Path.of(unpack("win32-x86-64").toString());
        Path recent = Path.of(unpack("win32-x86-64").toString());
        Files.setLastModifiedTime(old, FileTime.fromMillis(0));
        unpack("win32-x86-64").close();
        assertEquals(List.of(recent.getFileName().toString()), left());
    }

    @ParameterizedTest
    @ValueSource(strings = {"darwin-x86-64", "darwin-aarch64"})
    void onMacOsEachLibraryFindsAllThatItLoads(String platform) throws IOException {
        try (NativeFolder folder = unpack(platform)) {
            Set<String> needed = new HashSet<>(Set.of("@rpath/libClp.1.dylib"));
            for (String name : NativeFolder.librariesOf(platform)) {
                Path library = Path.of(folder.toString(), name);
                List<String> loaded = namesIn(library, LOADS_A_LIBRARY);
                loaded.removeIf(path -> path.startsWith("/usr/lib/"));
                needed.addAll(loaded);
                assertTrue(
                        loaded.isEmpty()
                                || namesIn(library, Set.of(ADDS_A_SEARCH_PATH)).contains("@loader_path"),
                        name + " does not look beside itself");
            }
            assertEquals(
                    needed,
                    Set.copyOf(NativeFolder.librariesOf(platform).stream()
                            .map("@rpath/"::concat)
                            .toList()));
        }
    }

    /** Returns the paths in some kinds of load command of a 64-bit Mach-O file. */
    private static List<String> namesIn(Path library, Set<Integer> kinds) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(library)).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(0xfeedfacf, file.getInt(0));
        List<String> names = new ArrayList<>();
        int at = MACH_O_HEADER_BYTES;
        for (int command = 0; command < file.getInt(16); command++) {
            int size = file.getInt(at + 4);
            if (kinds.contains(file.getInt(at))) {
                int offset = file.getInt(at + 8);
                names.add(new String(file.array(), at + offset, size - offset, StandardCharsets.UTF_8).trim());
            }
            at += size;
        }
        return names;
    }
}
