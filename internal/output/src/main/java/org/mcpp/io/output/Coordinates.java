package org.mcpp.io.output;

import java.math.BigDecimal;
import java.util.Optional;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;

/** What the formats that draw a route share. */
public final class Coordinates {
    private Coordinates() {}

    /** Says why an instance cannot be drawn. */
    public static Optional<String> refusal(Instance instance) {
        if (!(instance instanceof Problem problem)) {
            return Optional.of("this format cannot hold a GTSP tour; write .json, .csv or .txt");
        }
        return problem.network().geometry().isPresent()
                ? Optional.empty()
                : Optional.of("the input has no coordinates; give them with --nodes, or write .json, .csv or .txt");
    }

    /** Tells whether all the points are known. */
    public static boolean areKnown(double... points) {
        for (double value : points) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a coordinate with no exponent. Degrees get seven decimals, which is about a centimetre. */
    public static String format(double value, Geometry.Kind kind) {
        BigDecimal decimal = kind == Geometry.Kind.GEOGRAPHIC
                ? BigDecimal.valueOf(Math.round(value * 1e7), 7)
                : BigDecimal.valueOf(value);
        return decimal.stripTrailingZeros().toPlainString();
    }
}
