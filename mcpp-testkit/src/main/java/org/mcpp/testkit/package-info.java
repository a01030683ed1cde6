/** JUnit tests that any solver or reader must pass. Start at {@link org.mcpp.testkit.Contracts}. */
@NullMarked
package org.mcpp.testkit;

import org.jspecify.annotations.NullMarked;
