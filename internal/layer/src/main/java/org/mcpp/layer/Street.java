package org.mcpp.layer;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What one row says about its street, before that is cut into links. */
final class Street {
    final int row;

    /** The cost along the line, or null if its length is the cost. */
    @Nullable
    BigDecimal cost;

    /** The cost against the line, or null if it is the same. */
    @Nullable
    BigDecimal reverseCost;

    boolean forward = true;
    boolean backward = true;
    boolean required = true;

    /** The class that {@code --road-priority} gives it, or 0. */
    int rank;

    Street(int row) {
        this.row = row;
    }

    /** Closes each direction that is not said to be open. */
    void restrict(boolean forwardOpen, boolean backwardOpen) {
        forward &= forwardOpen;
        backward &= backwardOpen;
    }

    boolean isClosed() {
        return !forward && !backward;
    }
}
