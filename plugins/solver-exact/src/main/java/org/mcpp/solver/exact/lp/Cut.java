package org.mcpp.solver.exact.lp;

/**
 * A valid inequality, as a function that is never negative on a solution, in two forms.
 *
 * @param even the form for the LP. It treats a link's two directions alike where it can, which keeps the duals of the
 *     balance rows useful as potentials
 * @param whole a form with whole coefficients. Where all nodes are balanced it is half of the other
 * @param odd whether it asks for one extra pass over a cut set with an odd number of required links
 */
public record Cut(Row even, Row whole, boolean odd) {}
