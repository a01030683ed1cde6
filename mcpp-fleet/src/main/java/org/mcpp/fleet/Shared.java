package org.mcpp.fleet;

/** What the threads of a run share about its problem. */
record Shared(Work work, LegTable table, Neighbours neighbours, Spread spread) {
    static Shared of(Work work, boolean matrixAllowed) {
        return new Shared(work, new LegTable(work, matrixAllowed), new Neighbours(work), new Spread(work));
    }
}
