package org.mcpp.bench;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to start a fresh process for a run.
 *
 * @param command the image's launcher, the word {@code solve} and any options that all runs share
 * @param heap its heap limit, such as {@code 512m}, or null for the default
 */
public record Launcher(List<String> command, @Nullable String heap) {}
