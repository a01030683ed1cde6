package org.mcpp.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;

/**
 * One instance of an experiment.
 *
 * @param routes the number of routes that its published value is for, or the empty string
 */
record Case(Path file, String routes, @Nullable BigDecimal published) {

    /** Returns the cases in files and folders, in an order that is the same on every machine. */
    static List<Case> find(List<Path> paths, @Nullable ReadRequest published) throws IOException {
        Map<String, List<Published>> values = published == null ? Map.of() : Published.read(published);
        boolean byRoutes = values.values().stream()
                .flatMap(List::stream)
                .anyMatch(value -> !value.routes().isEmpty());
        Map<String, Path> files = new HashMap<>();
        List<Case> cases = new ArrayList<>();
        for (Path file : filesIn(paths)) {
            String name = String.valueOf(file.getFileName());
            if (published != null && Files.isSameFile(file, published.file())) {
                continue;
            }
            Path twin = files.put(name, file);
            if (twin != null && !Files.isSameFile(twin, file)) {
                throw new InputException("%s and %s have the same name; rename one".formatted(twin, file));
            }
            if (twin == null) {
                values.getOrDefault(
                                rowName(name, values.keySet()), byRoutes ? List.of() : List.of(new Published("", null)))
                        .forEach(value -> cases.add(new Case(file, value.routes(), value.upper())));
            }
        }
        if (published != null && !files.isEmpty()) {
            checkNamed(files.keySet(), values.keySet(), byRoutes, published);
        }
        if (cases.isEmpty()) {
            throw new InputException("there is no instance in " + paths);
        }
        cases.sort(Comparator.comparing(Case::name).thenComparing(Case::routes));
        return cases;
    }

    private static List<Path> filesIn(List<Path> paths) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new InputException(path + ": there is no such file or folder");
            }
            if (Files.isDirectory(path)) {
                try (Stream<Path> entries = Files.list(path)) {
                    entries.filter(Case::isInstance).forEach(files::add);
                }
            } else {
                files.add(path);
            }
        }
        return files;
    }

    private static boolean isInstance(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isRegularFile(file) && !name.matches("(\\.|readme|licen[cs]e|published).*|bounds\\.csv");
    }

    /** Published tables often leave a file's extension out. */
    private static String rowName(String file, Set<String> named) {
        return named.contains(file) ? file : file.replaceFirst("\\.\\p{Alpha}+$", "");
    }

    private static void checkNamed(Set<String> files, Set<String> named, boolean leftOut, ReadRequest published) {
        List<String> missing = files.stream()
                .filter(name -> !named.contains(rowName(name, named)))
                .sorted()
                .toList();
        if (missing.size() == files.size()) {
            throw published.error(
                    "no row names one of the instances; give their file names, such as " + missing.get(0));
        }
        if (!missing.isEmpty()) {
            published.warn("instances that have no row here, and so %s: %s, first %s"
                    .formatted(leftOut ? "are left out" : "no error", missing.size(), missing.get(0)));
        }
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    Options options(Options common) {
        return routes.isEmpty() ? common : common.with("routes", routes);
    }
}
