package com.example.plugin;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.mcpp.testkit.Contracts;

class PluginTest {
    @TestFactory
    Stream<DynamicTest> theSolverKeepsItsContract() {
        return Contracts.of(new CheapestInsertion());
    }

    @TestFactory
    Stream<DynamicTest> theReaderKeepsItsContract() {
        return Contracts.of(new DimacsReader(), Path.of("square.gr"));
    }
}
