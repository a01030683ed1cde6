package org.mcpp.fleet;

/** What the threads of a run share about its problem. */
record Shared(Work work, LegTable table, Neighbours neighbours, Spread spread) {
    static Shared of(Work work, LegTable.Storage fullest) {
        Neighbours neighbours = new Neighbours(work);
        return new Shared(work, new LegTable(work, neighbours.streets, fullest), neighbours, new Spread(work));
    }
}
