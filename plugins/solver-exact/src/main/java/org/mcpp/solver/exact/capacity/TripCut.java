package org.mcpp.solver.exact.capacity;

import java.util.BitSet;

/** A set of nodes, the arcs that leave it, open or not, and how often every plan crosses its edge either way. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TripCut(BitSet nodes, int[] exits, long crossings) {}
