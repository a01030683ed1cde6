package org.mcpp.io.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Opens output as UTF-8. The stream's owner closes it, so a writer only flushes what it gets here. */
public final class TextOutput {
    private TextOutput() {}

    /** Returns a buffered writer. */
    public static Writer text(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
    }

    /** Returns a writer of comma-separated rows. */
    public static CsvWriter csv(OutputStream out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text(out));
    }

    /** Returns a JSON writer that puts the objects of an array on lines of their own, and writes no exponents. */
    public static JsonGenerator json(Writer out) throws IOException {
        return JsonFactory.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)
                .setPrettyPrinter(new ObjectPerLine());
    }

    /** Replaces what would break a line, steer a terminal or be illegal in XML. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean illegal = Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF;
            clean.appendCodePoint(illegal || Character.isISOControl(c) ? ' ' : c);
        });
        return clean.toString();
    }

    /** Writes strings, booleans and numbers into an open JSON object. */
    static void writeFields(Map<String, Object> fields, JsonGenerator json) throws IOException {
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
    }
}
