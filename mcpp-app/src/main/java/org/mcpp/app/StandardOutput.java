package org.mcpp.app;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's standard output. Unlike {@code System.out} it remembers why a write failed. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException fault;

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            fault = e;
        }
    }

    /** Returns why output was lost. A reader that has seen enough and closes its pipe, as head does, is no fault. */
    Optional<String> loss() {
        return Optional.ofNullable(fault)
                .map(e -> String.valueOf(e.getMessage()))
                .filter(cause -> !cause.toLowerCase(Locale.ROOT).contains("pipe"));
    }
}
