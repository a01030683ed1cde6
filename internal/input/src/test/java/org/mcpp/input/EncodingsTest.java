package org.mcpp.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @ParameterizedTest
    @CsvSource({"KOI8-R,KOI8-R", "iso-8859-1,windows-1252", "UTF-16,", "US-ASCII,", "no-such-code,"})
    void trustsADeclarationOnlyForACodePage(String declared, String expected) {
        byte[] head = (" <?xml version='1.0' encoding = '" + declared + "'?>").getBytes(UTF_8);
        assertEquals(expected == null ? null : Charset.forName(expected), Encodings.declared(head));
    }

    @Test
    void takesZerosOnBothSidesForNoText() {
        assertNull(Encodings.unmarkedWide(new byte[100]));
        assertNull(Encodings.unmarkedWide("plain".getBytes(UTF_8)));
        assertNull(Encodings.marked(new byte[] {(byte) 0xEF, (byte) 0xBB}));
    }

    @Test
    void tellsDamagedUtf8FromACodePage() throws IOException {
        byte[] whole = "Süd Café Straße é".getBytes(UTF_8);
        assertTrue(Encodings.isUtf8(new ByteArrayInputStream(Arrays.copyOf(whole, whole.length - 1))));
        assertFalse(Encodings.isUtf8(new ByteArrayInputStream("Süd Café Ã©".getBytes(ISO_8859_1))));
    }
}
