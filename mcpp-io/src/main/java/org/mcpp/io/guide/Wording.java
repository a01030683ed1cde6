package org.mcpp.io.guide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Network;
import org.mcpp.model.Timing;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.Loads;

/** Spells amounts and names for a person. */
public final class Wording {
    private Wording() {}

    /** Returns a cost: rounded metres or kilometres on a map, and else the exact number. */
    public static String amount(Network network, long units) {
        if (network.metresPerCostUnit().isEmpty()) {
            return network.scale().toDecimal(units).toPlainString();
        }
        BigDecimal value = network.toMetres(units);
        BigDecimal metres = value.setScale(0, RoundingMode.HALF_UP);
        return metres.longValue() < 1000
                ? metres + " m"
                : value.movePointLeft(3).setScale(2, RoundingMode.HALF_UP) + " km";
    }

    /** Returns what a plan leaves out, and why. */
    public static String uncovered(Network network, Uncovered left) {
        String what = left.isLink() ? link(network, left.index()) : "junction " + junction(network, left.index());
        return what + ": " + TextOutput.printable(left.reason());
    }

    static String link(Network network, int link) {
        String id = "link " + network.linkId(link);
        return TextOutput.printable(network.linkName(link).isEmpty() ? id : network.linkName(link) + " (" + id + ")");
    }

    static String junction(Network network, int junction) {
        return TextOutput.printable(network.junctionId(junction));
    }

    static String duration(Timing timing, long units) {
        BigDecimal value = timing.scale().toDecimal(units);
        if (timing.departure().isEmpty()) {
            return value.toPlainString();
        }
        long seconds = value.setScale(0, RoundingMode.HALF_UP).longValue();
        return seconds < 60 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
    }

    /** Returns a load, to two decimals or three digits, whichever is finer. */
    static String load(long units) {
        BigDecimal value = Loads.toDecimal(units);
        int decimals = Math.max(2, value.scale() - value.precision() + 3);
        return value.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String percent(double part, double whole, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f %%", 100 * part / whole);
    }
}
