package org.mcpp.model;

/** What an input file holds: a {@link Problem} on streets, or a {@link Gtsp}. Later versions may add kinds. */
public sealed interface Instance permits Problem, Gtsp {}
