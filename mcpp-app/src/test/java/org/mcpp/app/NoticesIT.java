package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code THIRD-PARTY.txt} to what the image really ships. */
class NoticesIT {
    private static final Path LEGAL = Image.HOME.resolve("legal");
    private static final Pattern ENTRY =
            Pattern.compile("Work: +(.+)\nCovers: +(.+)\nLicence: .+\nTexts: +(.+)\nSource: .+");

    /** Every licence ends with such words, and a note that only points to a licence has none. */
    private static final Pattern DISCLAIMER = Pattern.compile("AS\\s+IS.{0,400}?WARRANT", Pattern.DOTALL);

    private record Work(String name, List<String> covers, List<String> texts) {}

    static List<Work> works() throws IOException {
        return ENTRY.matcher(Files.readString(LEGAL.resolve("THIRD-PARTY.txt")))
                .results()
                .map(entry -> new Work(
                        entry.group(1),
                        List.of(entry.group(2).split(" ")),
                        List.of(entry.group(3).split(" "))))
                .toList();
    }

    /** Returns the names of the linked modules, and of the files in the plugin folders. */
    private static List<String> shipped() throws IOException {
        String modules = Files.readString(Image.HOME.resolve("release")).replaceAll("(?s).*MODULES=\"(.*?)\".*", "$1");
        return Stream.concat(
                        Stream.of(modules.split(" ")),
                        filesIn(Image.HOME.resolve("plugins")).stream()
                                .map(file -> file.getFileName().toString()))
                .toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }

    private static boolean matches(String glob, Object name) {
        return FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(name.toString()));
    }

    @Test
    void everyModuleJarAndNativeLibraryOfOthersIsListed() throws IOException {
        List<String> unlisted = new ArrayList<>(shipped());
        unlisted.removeIf(name -> name.startsWith("org.mcpp.") || name.startsWith("mcpp-"));
        for (Work work : works()) {
            work.covers().forEach(glob -> unlisted.removeIf(name -> matches(glob, name)));
        }
        assertEquals(List.of(), unlisted, "These need an entry in mcpp-app/src/image/legal/THIRD-PARTY.txt");
    }

    @ParameterizedTest
    @MethodSource("works")
    void isShippedWithTheFullTextOfItsLicence(Work work) throws IOException {
        List<String> shipped = shipped();
        for (String glob : work.covers()) {
            boolean onlyOnWindows = glob.endsWith(".dll");
            assertTrue(
                    onlyOnWindows || shipped.stream().anyMatch(name -> matches(glob, name)),
                    glob + " is no longer shipped");
        }
        StringBuilder texts = new StringBuilder();
        for (String glob : work.texts()) {
            List<Path> files =
                    filesIn(LEGAL).stream().filter(file -> matches(glob, file)).toList();
            assertFalse(files.isEmpty(), glob + " is missing");
            for (Path file : files) {
                texts.append(Files.readString(LEGAL.resolve(file)));
            }
        }
        assertTrue(DISCLAIMER.matcher(texts).find(), work.name() + " has no full licence text");
    }
}
