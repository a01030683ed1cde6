package org.mcpp.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "sv-SE"})
    void readsWhatALocaleWrites(String tag) {
        NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
        format.setMinimumFractionDigits(2);
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            BigDecimal number = BigDecimal.valueOf(random.nextLong() >> (10 + random.nextInt(50)), 2);
            String text = format.format(number);
            assertEquals(0, number.compareTo(Numbers.parse(text, Numbers.markOf(text))), text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,200     | ?
            -12.345   | ?
            17        | ?
            0,200     | ,
            1234.567  | .
            1.200.000 | ,
            1,200.5   | .
            """)
    void findsTheDecimalMarkOnlyWhereItShows(String text, char mark) {
        assertEquals(mark, Numbers.markOf(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "1,23,4", "1.5.5", "12 34", "5f", "0x10", "NaN", "1e19"})
    void refusesWhatIsNoUsableNumber(String text) {
        assertFalse(Numbers.isNumber(text));
    }

    @Test
    void keepsExtremeExponentsFromBecomingHugeNumbers() {
        assertEquals(BigDecimal.ZERO, Numbers.parse("1e-999999999", '.'));
        assertThrows(ArithmeticException.class, () -> Numbers.parse("1e999999999", '.'));
    }

    @Test
    void readsCoordinatesToTheLastBitAsTheJdkDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String text = BigDecimal.valueOf(random.nextLong() >> (10 + random.nextInt(50)), 5 + random.nextInt(12))
                    .toPlainString();
            assertEquals(Double.parseDouble(text), Numbers.coordinate(text), text);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.3,NaN",
        "-.,NaN",
        "'8,5',8.5",
        "\u22121.25,-1.25",
        "1e2,100",
        "5f,NaN",
        "Infinity,NaN",
        "1e13,NaN",
        "'',NaN"
    })
    void readsCoordinates(String text, double expected) {
        assertEquals(expected, Numbers.coordinate(text));
    }
}
