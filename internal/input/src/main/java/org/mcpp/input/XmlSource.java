package org.mcpp.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import org.mcpp.api.ReadRequest;

/**
 * Feeds the XML parser, which holds a whole tag or comment in memory, and stops it at one that is too long.
 *
 * <p>The declaration and the document type are blanked out, with their line ends kept. Files have spaces before the
 * one, which XML forbids, and the parser prints a stack trace if the other is damaged.
 */
final class XmlSource extends Reader {
    private static final int PROLOG_CHARS = 1 << 16;

    private final Reader text;
    private final ReadRequest request;
    private final CharBuffer start = CharBuffer.allocate(PROLOG_CHARS);
    private long inPart;

    XmlSource(Reader text, ReadRequest request) throws IOException {
        this.text = text;
        this.request = request;
        int read = 0;
        while (read >= 0 && start.hasRemaining()) {
            read = text.read(start);
        }
        blankProlog(start.flip().toString());
    }

    private void blankProlog(String head) {
        int at = 0;
        while (at < head.length()) {
            int end = Character.isWhitespace(head.charAt(at)) ? at + 1 : endOfRemark(head, at);
            if (end == at && head.regionMatches(true, at, "<!DOCTYPE", 0, 9)) {
                end = endOfDocumentType(head, at);
            }
            if (end == at) {
                return;
            }
            for (; at < end; at++) {
                start.put(at, head.charAt(at) == '\n' || head.charAt(at) == '\r' ? head.charAt(at) : ' ');
            }
        }
    }

    /** Returns the end of the comment or instruction at a place, or that place if there is no whole one. */
    private static int endOfRemark(String head, int at) {
        String closing = head.startsWith("<?", at) ? "?>" : "-->";
        int end = head.startsWith("<?", at) || head.startsWith("<!--", at) ? head.indexOf(closing, at + 2) : -1;
        return end < 0 ? at : end + closing.length();
    }

    private int endOfDocumentType(String head, int from) {
        int open = 0;
        int at = from;
        while (at >= 0 && at < head.length()) {
            char c = head.charAt(at);
            int end = endOfRemark(head, at);
            if (end > at) {
                at = end;
            } else if (c == '"' || c == '\'') {
                int closing = head.indexOf(c, at + 1);
                at = closing < 0 ? -1 : closing + 1;
            } else if (c == '>' && --open == 0) {
                return at + 1;
            } else {
                open += c == '<' ? 1 : 0;
                at++;
            }
        }
        throw request.error(
                (head.substring(0, from) + "<").lines().count(),
                "the DOCTYPE is cut short, or longer than the limit of 65,000 characters; remove it");
    }

    /** Says that the parser has handed over all that it held. */
    void beginPart() {
        inPart = 0;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        if (start.hasRemaining()) {
            int count = Math.min(length, start.remaining());
            start.get(chars, offset, count);
            return count;
        }
        if (inPart > TextInput.MAX_VALUE_CHARS) {
            throw request.error("a tag or a comment is longer than the limit of 16 million characters");
        }
        int read = text.read(chars, offset, length);
        inPart += read;
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
