package org.mcpp.model;

/** What an input file holds: a {@link Problem} on streets, or a {@link Gtsp}. */
public interface Instance {}
