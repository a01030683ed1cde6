package org.mcpp.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpreadsheetTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            =A1     | '=A1
            @home   | '@home
            -1+2    | '-1+2
            '=A1    | ''=A1
            -12     | -12
            't Hoek | 't Hoek
            """)
    void guardsOnlyWhatWouldRunAndGivesItBack(String text, String guarded) {
        assertEquals(guarded, SpreadsheetText.guard(text));
        assertEquals(text, SpreadsheetText.unguard(guarded));
    }
}
