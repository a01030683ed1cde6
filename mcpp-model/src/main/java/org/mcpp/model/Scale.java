package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts between the input's decimal numbers and the whole <em>units</em> in which sums are exact. */
public final class Scale {
    private final int decimals;

    Scale(int decimals) {
        this.decimals = decimals;
    }

    /** Returns the decimal places kept: a unit is ten to the minus this. */
    public int decimals() {
        return decimals;
    }

    /** Returns units as the number that a user would write, with no trailing zeros and no exponent above zero. */
    public BigDecimal toDecimal(long units) {
        BigDecimal value = BigDecimal.valueOf(units, decimals).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    /**
     * Returns a number in units.
     *
     * @throws ArithmeticException if the result does not fit a long
     */
    public long toUnits(BigDecimal value, RoundingMode rounding) {
        return value.movePointRight(decimals).setScale(0, rounding).longValueExact();
    }

    static int decimalsOf(BigDecimal value) {
        return value.scale() <= 0 ? 0 : Math.max(0, value.stripTrailingZeros().scale());
    }
}
