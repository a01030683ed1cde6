package org.mcpp.compatibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * An {@link Api} as text and back. A class, and under it each of its public members, is a line with the name, the
 * modifiers and {@code key=value} words, which give types as class files do.
 */
final class Signatures {
    private static final Map<String, Integer> MODIFIERS = new TreeMap<>(Map.of(
            "abstract", Opcodes.ACC_ABSTRACT,
            "enum", Opcodes.ACC_ENUM,
            "final", Opcodes.ACC_FINAL,
            "interface", Opcodes.ACC_INTERFACE,
            "protected", Opcodes.ACC_PROTECTED,
            "public", Opcodes.ACC_PUBLIC,
            "static", Opcodes.ACC_STATIC,
            "varargs", Opcodes.ACC_VARARGS));

    private Signatures() {}

    static List<String> write(Api api) {
        List<String> lines = new ArrayList<>(api.clauses());
        for (ClassNode type : api.classes()) {
            // Only this table says whether a nested class is static.
            int access = type.innerClasses.stream()
                    .filter(inner -> inner.name.equals(type.name))
                    .mapToInt(inner -> inner.access)
                    .findFirst()
                    .orElse(type.access);
            lines.add("");
            lines.add("class " + type.name + modifiers(access)
                    + word("extends", type.superName.equals("java/lang/Object") ? null : type.superName)
                    + word("implements", String.join(",", type.interfaces))
                    + word("generic", type.signature));
            lines.addAll(members(type));
        }
        return lines;
    }

    private static TreeSet<String> members(ClassNode type) {
        TreeSet<String> lines = new TreeSet<>();
        for (FieldNode field : type.fields) {
            if (isVisible(field.access)) {
                lines.add("  field " + field.name + modifiers(field.access) + word("type", field.desc)
                        + word("generic", field.signature) + word("value", field.value));
            }
        }
        for (MethodNode method : type.methods) {
            if (isVisible(method.access)) {
                lines.add("  method " + method.name + modifiers(method.access) + word("type", method.desc)
                        + word("generic", method.signature) + word("throws", String.join(",", method.exceptions)));
            }
        }
        return lines;
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && (access & Opcodes.ACC_SYNTHETIC) == 0;
    }

    private static String modifiers(int access) {
        return MODIFIERS.keySet().stream()
                .filter(name -> (access & MODIFIERS.get(name)) != 0)
                .map(name -> " " + name)
                .collect(Collectors.joining());
    }

    private static String word(String key, Object value) {
        String text = text(value);
        return text.isEmpty() ? "" : " " + key + "=" + text;
    }

    /** Returns a value as one word, which is also how a constant is read back. */
    static String text(Object value) {
        return Objects.toString(value, "").replaceAll("\\s", "_");
    }

    static Api read(List<String> lines) {
        Api api = new Api(new TreeSet<>(), new ArrayList<>());
        for (String line : lines) {
            if (line.startsWith("module ")) {
                api.clauses().add(line);
            } else if (!line.isBlank()) {
                add(List.of(line.strip().split(" ")), api.classes());
            }
        }
        return api;
    }

    private static void add(List<String> words, List<ClassNode> classes) {
        String name = words.get(1);
        int access = 0;
        Map<String, String> values = new HashMap<>();
        for (String word : words.subList(2, words.size())) {
            String[] pair = word.split("=", 2);
            if (pair.length == 2) {
                values.put(pair[0], pair[1]);
            } else {
                access |= Objects.requireNonNull(MODIFIERS.get(word), word);
            }
        }
        String type = values.get("type");
        String generic = values.get("generic");
        switch (words.get(0)) {
            case "class" -> classes.add(newClass(name, access, values));
            case "field" -> last(classes).visitField(access, name, type, generic, values.get("value"));
            case "method" -> last(classes).visitMethod(access, name, type, generic, names(values.get("throws")));
            default -> throw new IllegalArgumentException("No signature: " + words);
        }
    }

    private static ClassNode newClass(String name, int access, Map<String, String> values) {
        ClassNode type = new ClassNode();
        String parent = values.getOrDefault("extends", "java/lang/Object");
        int outerAccess = access & ~Opcodes.ACC_STATIC;
        type.visit(Opcodes.V17, outerAccess, name, values.get("generic"), parent, names(values.get("implements")));
        int dollar = name.lastIndexOf('$');
        if (dollar > 0) {
            type.visitInnerClass(name, name.substring(0, dollar), name.substring(dollar + 1), access);
        }
        return type;
    }

    private static ClassNode last(List<ClassNode> classes) {
        return classes.get(classes.size() - 1);
    }

    private static String[] names(String list) {
        return list == null ? new String[0] : list.split(",");
    }
}
