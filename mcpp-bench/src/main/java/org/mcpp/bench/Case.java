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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;

/**
 * One instance of an experiment.
 *
 * @param routes the number of routes that its published value is for, or the empty string
 */
record Case(Path file, String routes, @Nullable BigDecimal published) {
    private record Value(String routes, @Nullable BigDecimal upper) {}

    /** Returns the cases in files and folders, in an order that is the same on every machine. */
    static List<Case> find(List<Path> paths, @Nullable Path publishedFile) throws IOException {
        Map<String, List<Value>> values = publishedFile == null ? Map.of() : readPublished(publishedFile);
        boolean byRoutes = values.values().stream()
                .flatMap(List::stream)
                .anyMatch(value -> !value.routes().isEmpty());
        Map<String, Path> files = new HashMap<>();
        List<Case> cases = new ArrayList<>();
        for (Path file : filesIn(paths)) {
            String name = String.valueOf(file.getFileName());
            Path twin = files.put(name, file);
            if (twin != null && !Files.isSameFile(twin, file)) {
                throw new InputException("%s and %s have the same name; rename one".formatted(twin, file));
            }
            if (twin == null) {
                values.getOrDefault(name, byRoutes ? List.of() : List.of(new Value("", null)))
                        .forEach(value -> cases.add(new Case(file, value.routes(), value.upper())));
            }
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

    private static Map<String, List<Value>> readPublished(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + ": there is no such file");
        }
        Map<String, List<Value>> values = new HashMap<>();
        for (Map<String, String> row : Tables.read(file, Files.readAllBytes(file))) {
            String instance = row.get("instance");
            String upper = row.get("upper");
            if (instance == null || upper == null) {
                throw new InputException(file + ": it needs the columns instance and upper");
            }
            if (!upper.matches("(\\d+(\\.\\d+)?)?")) {
                throw new InputException("%s: the value '%s' of %s is no number".formatted(file, upper, instance));
            }
            values.computeIfAbsent(instance, name -> new ArrayList<>())
                    .add(new Value(row.getOrDefault("routes", ""), upper.isEmpty() ? null : new BigDecimal(upper)));
        }
        return values;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    Options options(Options common) {
        return routes.isEmpty() ? common : common.with("routes", routes);
    }
}
