package org.mcpp.io.benchmark;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;

/** Cuts a benchmark file into words. Spaces, colons, commas and brackets only separate them. */
final class Words implements Closeable {
    private static final int MAX_WORD = 1000;

    private final ReadRequest request;
    private final TextInput input;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder word = new StringBuilder();
    private int position;
    private int length;
    private long line = 1;
    private boolean endsInNumber;

    private Words(ReadRequest request, TextInput input) throws IOException {
        this.request = request;
        this.input = input;
        reader = input.open();
    }

    /** Opens a file. No text of these formats is kept, so a note on its code page would only be noise. */
    static Words of(ReadRequest request) throws IOException {
        return new Words(request, TextInput.of(ReadRequest.of(request.file(), request.options(), w -> {}, n -> {})));
    }

    /** Returns the number of bytes in the text, which limits what its header can truly claim. */
    long size() throws IOException {
        return input.size();
    }

    /** Returns the next character without taking it, or -1 at the end. */
    private int peek() throws IOException {
        if (position == length) {
            position = 0;
            length = Math.max(0, reader.read(buffer));
        }
        return position < length ? buffer[position] : -1;
    }

    private static boolean separates(int c) {
        return c <= ' ' || c == ':' || c == ',' || c == '(' || c == ')' || c == '\u00A0';
    }

    /** Tells whether the file ends right after the last word, with no line end. */
    boolean isAtEnd() throws IOException {
        return peek() < 0;
    }

    /** Tells whether this line has another word. */
    boolean hasMoreOnLine() throws IOException {
        for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
            if (!separates(c)) {
                return true;
            }
            position++;
        }
        return false;
    }

    /** Moves to the next word, on this line or a later one, and tells whether there is one. */
    boolean hasMore() throws IOException {
        while (!hasMoreOnLine()) {
            int end = peek();
            if (end < 0) {
                return false;
            }
            position++;
            if (end == '\n' || peek() != '\n') {
                line++;
            }
        }
        return true;
    }

    /** Tells whether the next word, on any line, starts as a number does. */
    boolean hasNumber() throws IOException {
        return hasMore() && ((peek() >= '0' && peek() <= '9') || peek() == '-' || peek() == '+' || peek() == '.');
    }

    /** Returns the next word on this line, or the empty string. */
    String next() throws IOException {
        word.setLength(0);
        if (hasMoreOnLine()) {
            for (int c = peek(); !separates(c); c = peek()) {
                if (word.length() == MAX_WORD) {
                    throw error("a word is longer than " + MAX_WORD + " characters; this is not the format expected");
                }
                word.append((char) c);
                position++;
            }
        }
        return word.toString();
    }

    void skipLine() throws IOException {
        for (int c = peek(); c >= 0 && c != '\n' && c != '\r'; c = peek()) {
            position++;
        }
    }

    /** Reads the next word on this line as a number. */
    BigDecimal number(String meaning) throws IOException {
        return number(next(), meaning);
    }

    private BigDecimal number(String text, String meaning) {
        endsInNumber = length == 0 && !text.startsWith("-");
        try {
            return Numbers.parse(text, '.');
        } catch (NumberFormatException | ArithmeticException e) {
            throw error(
                    text.isEmpty()
                            ? meaning + " is missing; the file may be cut short"
                            : meaning + " must be a number of at most 18 digits, not " + TextInput.quote(text));
        }
    }

    /** Reads the next word on this line as a whole number within bounds, both included. */
    int integer(String meaning, int least, int most) throws IOException {
        return integer(next(), meaning, least, most);
    }

    int integer(String text, String meaning, int least, int most) {
        BigDecimal number = number(text, meaning);
        long whole = number.longValue();
        if (whole < least || whole > most || number.compareTo(BigDecimal.valueOf(whole)) != 0) {
            throw error(meaning + " must be a whole number from " + least + " to " + most + ", not " + number);
        }
        return (int) whole;
    }

    /** Refuses anything more on this line. */
    void endLine(String after) throws IOException {
        if (hasMoreOnLine()) {
            throw error(TextInput.quote(next()) + " follows " + after + "; remove it, and write decimals with a point");
        }
    }

    /** Warns if the last thing read is a number that may have lost digits. */
    void warnOfOpenEnd() {
        if (endsInNumber) {
            request.warn("line " + line + " ends in a number with no line end after it. Is the file cut short?");
        }
    }

    InputException error(String cause) {
        return request.error(line, cause);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
