package org.mcpp.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
    private final SavedFile file;

    JsonTest(@TempDir Path folder) {
        file = new SavedFile(folder);
    }

    private List<Double> coordinates(String text) throws IOException {
        return Json.read(TextInput.of(file.of(text)), "a list", json -> {
            json.nextToken();
            Json.expect(json, JsonToken.START_ARRAY);
            List<Double> values = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                values.add(Json.coordinate(json));
                json.skipChildren();
            }
            return values;
        });
    }

    @Test
    void forgivesCommentsQuotesAndATrailingComma() throws IOException {
        assertEquals(List.of(1.0, 2.5, -3.0), coordinates("// by hand\n[1, \"2,5\", /* west */ -3e0,]"));
    }

    @Test
    void givesNoCoordinateForAnythingElse() throws IOException {
        assertEquals(
                List.of(Double.NaN),
                coordinates("[NaN, Infinity, 1e13, null, true, \"x\", [1]]").stream()
                        .distinct()
                        .toList());
    }

    @Test
    void namesTheLineAndTheLimit() {
        file.assertRefused("line 2: this is not a list, or is cut short", () -> coordinates("[1,\n2"));
        file.assertRefused("expected [", () -> coordinates("{}"));
        file.assertRefused("100 levels", () -> coordinates("[".repeat(101)));
        file.assertRefused("1,000 in a number", () -> coordinates("[" + "1".repeat(1001) + "]"));
    }

    @Test
    void knowsItsStart() {
        assertTrue(Json.begins("\n /* a remark */ {"));
        assertFalse(Json.begins("from,to"));
    }
}
