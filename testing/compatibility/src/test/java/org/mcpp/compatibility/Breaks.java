package org.mcpp.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the changes that would stop a program or a plugin from linking or from compiling. */
final class Breaks {
    private Breaks() {}

    /** Returns a line for each break. The folder takes two jars. */
    static Set<String> between(Api released, Api current, Path folder) throws IOException {
        Set<String> breaks = new TreeSet<>(beyondJapicmp(released));
        breaks.removeAll(beyondJapicmp(current));

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        Api.classPath().forEach(entry -> options.getClassPathEntries().add(entry.toString()));
        JApiCmpArchive before =
                new JApiCmpArchive(released.writeJar(folder.resolve("old.jar")).toFile(), "released");
        JApiCmpArchive after =
                new JApiCmpArchive(current.writeJar(folder.resolve("new.jar")).toFile(), "current");
        for (JApiClass type : new JarArchiveComparator(options).compare(before, after)) {
            String name = type.getFullyQualifiedName();
            add(name, type, breaks);
            add(name, type.getSuperclass(), breaks);
            type.getInterfaces().forEach(parent -> add(name, parent, breaks));
            type.getFields().forEach(field -> add(name + "." + field.getName(), field, breaks));
            type.getMethods().forEach(method -> add(name + "." + method.getName(), method.getReturnType(), breaks));
            Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                    .forEach(method -> {
                        add(name + "." + method.getName(), method, breaks);
                        method.getParameters()
                                .forEach(parameter -> add(name + "." + method.getName(), parameter, breaks));
                    });
        }
        return breaks;
    }

    private static void add(String place, JApiCompatibility part, Set<String> breaks) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(place + ": " + change.getType()));
    }

    /** Returns the module clauses, and the constants, which callers compile in. Each is worded as its own loss. */
    private static Set<String> beyondJapicmp(Api api) {
        Set<String> facts = new TreeSet<>();
        api.clauses().forEach(clause -> facts.add(clause + ": no longer"));
        api.classes()
                .forEach(type -> type.fields.stream()
                        .filter(field -> field.value != null)
                        .forEach(field -> facts.add("%s.%s: no longer %s"
                                .formatted(type.name.replace('/', '.'), field.name, Signatures.text(field.value)))));
        return facts;
    }
}
