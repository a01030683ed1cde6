package org.mcpp.api;

/**
 * What all services share. A provider has a public constructor without parameters, keeps no state between calls and
 * is safe to share between threads.
 */
public interface Plugin {
    /** Returns the stable name that users select this provider by: lower-case letters, digits and hyphens. */
    String id();

    /** Returns one line for the list of plugins. */
    String description();
}
