package org.mcpp.app;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Where the program talks to its user. Messages and the status line keep out of each other's way. */
final class Terminal {
    private static final int STATUS_WIDTH = 79;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final Interrupts interrupts;
    private int statusLength;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive, Interrupts interrupts) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
        this.interrupts = interrupts;
    }

    /** Returns the process's own streams. Java cannot tell whether standard error is a terminal; the launcher can. */
    @SuppressWarnings("SystemConsoleNull")
    static Terminal ofProcess(StandardOutput out) {
        String told = System.getProperty("mcpp.terminal");
        return new Terminal(
                new PrintWriter(out, true, charsetOf("stdout")),
                new PrintWriter(System.err, true, charsetOf("stderr")),
                told == null ? System.console() != null : Boolean.parseBoolean(told),
                new Interrupts());
    }

    /** A Windows console has another encoding than the system. JDK 17 gives it under the second name. */
    private static Charset charsetOf(String stream) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
                .map(System::getProperty)
                .filter(name -> name != null && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                .orElse(StandardCharsets.UTF_8);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isInteractive() {
        return interactive;
    }

    Interrupts interrupts() {
        return interrupts;
    }

    /** Prints one row of a summary. */
    void row(String label, String value) {
        out.println(label + " ".repeat(Math.max(1, 13 - label.length())) + printable(value));
    }

    void warn(String message) {
        error("warning: " + message);
    }

    synchronized void error(String message) {
        status("");
        err.println("mcpp: " + printable(message));
    }

    /** Replaces the status line, which only a terminal shows. The empty string removes it. */
    synchronized void status(String text) {
        if (interactive && (statusLength > 0 || !text.isEmpty())) {
            String line = printable(text.substring(0, Math.min(text.length(), STATUS_WIDTH)));
            err.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())) + "\r");
            err.flush();
            statusLength = line.length();
        }
    }

    /** Keeps text from a file from acting as commands to the terminal. */
    static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) && chars[i] != '\n' && chars[i] != '\t' ? '?' : chars[i];
        }
        return new String(chars);
    }
}
