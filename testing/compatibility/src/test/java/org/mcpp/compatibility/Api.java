package org.mcpp.compatibility;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * What the modules offer to everyone.
 *
 * @param clauses such as "module org.mcpp.api exports org.mcpp.api"
 * @param classes the public classes of the exported packages
 */
record Api(Set<String> clauses, List<ClassNode> classes) {
    /** Reads this build's modules from the class path. */
    static Api ofThisBuild() throws IOException {
        Api api = new Api(new TreeSet<>(), new ArrayList<>());
        for (Path entry : classPath()) {
            if (entry.getFileName().toString().startsWith("mcpp-")
                    || Files.exists(entry.resolve("module-info.class"))) {
                for (ModuleReference module : ModuleFinder.of(entry).findAll()) {
                    api.add(module);
                }
            }
        }
        api.classes.sort(Comparator.comparing(type -> type.name));
        return api;
    }

    static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(Files::exists)
                .toList();
    }

    private void add(ModuleReference module) throws IOException {
        ModuleDescriptor descriptor = module.descriptor();
        List<String> exported = descriptor.exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        if (exported.isEmpty()) {
            return;
        }
        exported.forEach(name -> clauses.add("module %s exports %s".formatted(descriptor.name(), name)));
        descriptor.requires().stream()
                .filter(needed -> needed.modifiers().contains(Requires.Modifier.TRANSITIVE))
                .forEach(needed ->
                        clauses.add("module %s requires transitive %s".formatted(descriptor.name(), needed.name())));
        try (ModuleReader reader = module.open()) {
            for (String file :
                    reader.list().filter(name -> name.endsWith(".class")).toList()) {
                if (exported.contains(file.replaceFirst("/[^/]*$", "").replace('/', '.'))) {
                    try (InputStream in = reader.open(file).orElseThrow()) {
                        addIfPublic(in);
                    }
                }
            }
        }
    }

    private void addIfPublic(InputStream classFile) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
        if ((type.access & Opcodes.ACC_PUBLIC) != 0) {
            classes.add(type);
        }
    }

    /** Writes the classes without their code, which is enough for japicmp. */
    Path writeJar(Path file) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (ClassNode type : classes) {
                ClassWriter bytes = new ClassWriter(0);
                type.accept(bytes);
                jar.putNextEntry(new JarEntry(type.name + ".class"));
                jar.write(bytes.toByteArray());
            }
        }
        return file;
    }
}
