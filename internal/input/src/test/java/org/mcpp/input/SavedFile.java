package org.mcpp.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;

/** Saves content for a test, and keeps what is said while it is read. */
public final class SavedFile {
    public final List<String> said = new ArrayList<>();
    private final Path file;

    public SavedFile(Path folder) {
        file = folder.resolve("saved");
    }

    public ReadRequest of(byte[] content, Options options) throws IOException {
        said.clear();
        return ReadRequest.of(Files.write(file, content), options, said::add, said::add);
    }

    public ReadRequest of(byte[] content) throws IOException {
        return of(content, Options.none());
    }

    public ReadRequest of(String content) throws IOException {
        return of(content.getBytes(UTF_8));
    }

    public void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
    }
}
