package org.mcpp.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The documentation's pages, and the blocks of code in them. */
final class Manual {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final Pattern BLOCK = Pattern.compile("```(\\w*)\n(.*?)```", Pattern.DOTALL);

    record Block(String language, String code) {}

    private Manual() {}

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "examples/README.md"),
                            docs.map(file -> "docs/" + file.getFileName())
                                    .filter(page -> page.endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    static String text(String page) {
        try {
            return Files.readString(ROOT.resolve(page));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Block> blocks(String page) {
        return BLOCK.matcher(text(page))
                .results()
                .map(block -> new Block(block.group(1), block.group(2)))
                .toList();
    }

    static List<String> code(String page, String... languages) {
        return blocks(page).stream()
                .filter(block -> List.of(languages).contains(block.language()))
                .map(Block::code)
                .toList();
    }

    /** Returns the first commands that a new user meets. */
    static String firstExample() {
        return code("README.md", "sh").get(0);
    }
}
