package org.mcpp.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Spoils the real API in each way that matters, and compares it with its own baseline. */
class BreaksTest {
    @TempDir
    Path folder;

    private record Change(String report, Consumer<Api> edit) {
        @Override
        public String toString() {
            return report;
        }
    }

    private static ClassNode type(Api api, String name) {
        return api.classes().stream()
                .filter(type -> type.name.equals("org/mcpp/" + name))
                .findFirst()
                .orElseThrow();
    }

    private static MethodNode method(Api api, String owner, String name) {
        return type(api, owner).methods.stream()
                .filter(method -> method.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void addMethod(Api api, String owner, int modifiers) {
        type(api, owner).visitMethod(Opcodes.ACC_PUBLIC | modifiers, "added", "()V", null, null);
    }

    static Stream<Change> breaks() {
        return Stream.of(
                new Change(
                        "Budget.seed: METHOD_REMOVED",
                        api -> type(api, "api/Budget").methods.remove(method(api, "api/Budget", "seed"))),
                new Change(
                        "RouteSolver.added: METHOD_ADDED_TO_INTERFACE",
                        api -> addMethod(api, "api/RouteSolver", Opcodes.ACC_ABSTRACT)),
                new Change(
                        "GtspSolver.rank: METHOD_NOW_ABSTRACT",
                        api -> method(api, "api/GtspSolver", "rank").access |= Opcodes.ACC_ABSTRACT),
                new Change(
                        "Route.size: METHOD_RETURN_TYPE_CHANGED",
                        api -> method(api, "model/Route", "size").desc = "()J"),
                new Change(
                        "Mcpp.plugins: METHOD_RETURN_TYPE_GENERICS_CHANGED",
                        api -> method(api, "engine/Mcpp", "plugins").signature =
                                "()Ljava/util/List<Ljava/lang/String;>;"),
                new Change(
                        "RouteRequest.offer: METHOD_PARAMETER_GENERICS_CHANGED",
                        api -> method(api, "api/RouteRequest", "offer").signature =
                                "(Ljava/util/List<Ljava/lang/String;>;)Z"),
                new Change(
                        "Mcpp.check: METHOD_NOW_THROWS_CHECKED_EXCEPTION",
                        api -> method(api, "engine/Mcpp", "check").exceptions = List.of("java/io/IOException")),
                new Change("Contracts: CLASS_REMOVED", api -> api.classes().remove(type(api, "testkit/Contracts"))),
                new Change(
                        "Goal.LEAST_COST: FIELD_REMOVED",
                        api -> type(api, "model/Goal").fields.remove(0)),
                new Change(
                        "Network.CLOSED: no longer -1",
                        api -> type(api, "model/Network").fields.get(0).value = -2L),
                new Change(
                        "requires transitive org.mcpp.model: no longer",
                        api -> api.clauses().remove("module org.mcpp.api requires transitive org.mcpp.model")));
    }

    private Set<String> breaksOf(Consumer<Api> edit) throws IOException {
        Api api = Api.ofThisBuild();
        Api baseline = Signatures.read(Signatures.write(api));
        edit.accept(api);
        return Breaks.between(baseline, api, folder);
    }

    @ParameterizedTest
    @MethodSource("breaks")
    void reports(Change change) throws IOException {
        Set<String> found = breaksOf(change.edit());
        assertTrue(found.stream().anyMatch(line -> line.endsWith(change.report())), found.toString());
    }

    @Test
    void letsRequestsServicesAndEnumsGrow() throws IOException {
        int constant = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_ENUM;
        assertEquals(Set.of(), breaksOf(api -> {
            addMethod(api, "api/RouteRequest", 0);
            addMethod(api, "api/RouteSolver", 0);
            type(api, "model/Feature").visitField(constant, "ADDED", "Lorg/mcpp/model/Feature;", null, null);
        }));
    }

    @Test
    void countsOnlyPackagesThatAreExportedToEveryone() throws IOException {
        assertEquals(
                Stream.of("api", "engine", "model", "model/vehicles", "reduction", "testkit")
                        .map(name -> "org/mcpp/" + name)
                        .toList(),
                Api.ofThisBuild().classes().stream()
                        .map(type -> type.name.substring(0, type.name.lastIndexOf('/')))
                        .distinct()
                        .toList());
    }
}
