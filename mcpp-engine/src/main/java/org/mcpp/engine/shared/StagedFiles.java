package org.mcpp.engine.shared;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.mcpp.api.InputException;

/**
 * Files that are written under hidden names and renamed once all are whole, so that a failure leaves no half file and
 * harms no old one. Closing it removes what was not committed.
 */
public final class StagedFiles implements Closeable {
    private static final int MAX_LINKS_FOLLOWED = 40;
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    private final List<Path> inputs;
    private final List<Staged> staged = new ArrayList<>();

    private record Staged(Path name, Path target, Path draft, OutputStream stream) {}

    /** Starts a set of files, none of which may replace one of the inputs. */
    public StagedFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Writes text files in UTF-8, all or none. */
    public static void write(Map<Path, String> texts) throws IOException {
        try (StagedFiles files = new StagedFiles(List.of())) {
            for (Map.Entry<Path, String> text : texts.entrySet()) {
                files.open(text.getKey()).write(text.getValue().getBytes(StandardCharsets.UTF_8));
            }
            files.commit();
        }
    }

    /** Has the drafts that are still open removed as the JVM ends. For a program that is told to stop. */
    public static void abandonDrafts() {
        DRAFTS.forEach(draft -> draft.toFile().deleteOnExit());
    }

    /** Throws an {@link InputException} unless a file could be written now. */
    public static void checkWritable(Path file, List<Path> inputs) {
        try (StagedFiles trial = new StagedFiles(inputs)) {
            trial.open(file);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Returns the error for a file that could not be written. */
    public static InputException cannotWrite(Path file, IOException fault) {
        return new InputException("%s: cannot write it: %s. Choose another place".formatted(file, cause(fault)), fault);
    }

    /** Says in plain words why a file operation failed. */
    public static String cause(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = fault instanceof FileSystemException onFile ? onFile.getReason() : fault.getMessage();
        return Objects.requireNonNullElse(reason, fault.getClass().getSimpleName());
    }

    /** Opens a file's draft. The stream need not be closed. */
    public OutputStream open(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        if (Files.exists(file)) {
            checkReplaceable(file);
        }
        // A link is written through, not replaced, even if its target is still to be made.
        for (int followed = 0; Files.isSymbolicLink(target); followed++) {
            if (followed == MAX_LINKS_FOLLOWED) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path draft = target.resolveSibling(
                ".mcpp-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        OutputStream stream =
                new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
        DRAFTS.add(draft);
        staged.add(new Staged(file, target, draft, stream));
        return stream;
    }

    private void checkReplaceable(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && (Files.isSameFile(input, file) || liesIn(input, file))) {
                throw new InputException(file + ": this output would overwrite an input. Choose another name");
            }
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a regular file");
        }
        if (!Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
    }

    private static boolean liesIn(Path folder, Path file) throws IOException {
        return Files.isDirectory(folder) && file.toRealPath().startsWith(folder.toRealPath());
    }

    /** Gives all drafts their real names, and returns those. */
    public List<Path> commit() throws IOException {
        for (Staged file : staged) {
            file.stream().close();
            try (FileChannel channel = FileChannel.open(file.draft(), StandardOpenOption.WRITE)) {
                channel.force(false);
            }
            PosixFileAttributeView old = Files.getFileAttributeView(file.target(), PosixFileAttributeView.class);
            if (old != null && Files.exists(file.target())) {
                Files.setPosixFilePermissions(file.draft(), old.readAttributes().permissions());
            }
        }
        for (Staged file : staged) {
            Files.move(file.draft(), file.target(), StandardCopyOption.ATOMIC_MOVE);
        }
        return staged.stream().map(Staged::name).toList();
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (Staged file : staged) {
            try {
                file.stream().close();
            } catch (IOException e) {
                failure = e;
            }
            Files.deleteIfExists(file.draft());
            DRAFTS.remove(file.draft());
        }
        if (failure != null) {
            throw failure;
        }
    }
}
