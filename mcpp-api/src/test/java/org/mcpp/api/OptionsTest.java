package org.mcpp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource({"true, true", "Yes, true", "1, true", "FALSE, false", "no, false", "0, false"})
    void theLastValueOfAFlagCounts(String value, boolean on) {
        Options options = Options.none().with("fast", String.valueOf(!on)).with("fast", value);
        assertEquals(on, options.isOn("fast"));
    }

    @Test
    void aFlagIsOffUnlessGivenAndNoStrangeValuePassesForOff() {
        assertFalse(Options.none().isOn("fast"));
        assertThrows(
                InputException.class, () -> Options.none().with("fast", "ja").isOn("fast"));
    }
}
