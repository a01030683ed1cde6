package org.mcpp.engine;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mcpp.api.BoundProver;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.PlanReader;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.Plugin;
import org.mcpp.api.RouteSolver;
import org.mcpp.engine.plugins.OptionalModule;
import org.mcpp.engine.plugins.PluginSource;

/** The installed providers. Whatever is wrong with one costs a warning, and leaves the others working. */
final class Registry {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]*");
    /** A service loader may fail at the same place for ever. */
    private static final int MOST_FAULTS = 20;

    private static final List<Kind> KINDS = List.of(
            new Kind(RouteSolver.class, "solver"),
            new Kind(GtspSolver.class, "solver"),
            new Kind(BoundProver.class, "prover"),
            new Kind(InstanceReader.class, "reader"),
            new Kind(OverlayReader.class, "overlay"),
            new Kind(PlanWriter.class, "writer"),
            new Kind(InstanceWriter.class, "converter"),
            new Kind(PlanReader.class, "plan reader"));

    private record Kind(Class<? extends Plugin> service, String name) {}

    private final Map<Class<?>, List<Installed<Plugin>>> byService = new HashMap<>();
    private final Map<List<String>, PluginInfo> byKindAndId = new HashMap<>();
    private final Consumer<String> warnings;

    /** Third parties' providers as they are being made. They are installed last, so that none takes an id of ours. */
    private final List<Pending> pending = new ArrayList<>();

    private record Pending(Kind kind, String origin, Patience<Installed<Plugin>> making) {}

    Registry(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Finds the providers on the module or class path, then those in the folders. */
    static Registry discover(List<Path> folders, Consumer<String> warnings) {
        Set<Path> sources = new LinkedHashSet<>();
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new InputException(folder + ": there is no such plugin folder");
            }
            try {
                sources.addAll(PluginSource.within(folder.toRealPath()));
            } catch (IOException e) {
                warnings.accept("cannot list the plugins in %s: %s".formatted(folder, e));
            }
        }
        // Opening jars is most of the work, so other threads begin it while the program's own providers load.
        Map<Path, FutureTask<Optional<PluginSource>>> opening = new LinkedHashMap<>();
        for (Path source : sources) {
            FutureTask<Optional<PluginSource>> task = new FutureTask<>(() -> PluginSource.load(source));
            opening.put(source, task);
            new Thread(task, "mcpp-plugins").start();
        }
        Registry registry = new Registry(warnings);
        for (Kind kind : KINDS) {
            registry.addAll(kind, ServiceLoader.load(kind.service()), type -> true, "the module or class path");
        }
        opening.forEach(registry::addSource);
        registry.pending.forEach(registry::addPending);
        registry.pending.clear();
        return registry;
    }

    private void addSource(Path path, Future<Optional<PluginSource>> opening) {
        try {
            Optional<PluginSource> source = opening.get();
            int found = 0;
            for (Kind kind : source.isEmpty() ? List.<Kind>of() : KINDS) {
                found += addAll(kind, source.get().providers(kind.service()), source.get()::owns, path.toString());
            }
            if (source.isPresent() && found == 0) {
                warnings.accept(path + " provides no solver, reader or writer. List its providers in module-info.java"
                        + " or META-INF/services; put a plugin and its libraries together in a sub-folder");
            }
        } catch (ExecutionException e) {
            warnOfLoading(path.toString(), Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            warnOfLoading(path.toString(), e);
        } catch (RuntimeException | LinkageError e) {
            warnOfLoading(path.toString(), e);
        }
    }

    /** Returns how many providers were met, the faulty ones included. */
    private <T extends Plugin> int addAll(Kind kind, ServiceLoader<T> loader, Predicate<Class<?>> own, String where) {
        Iterator<ServiceLoader.Provider<T>> providers = loader.stream().iterator();
        int faults = 0;
        int added = 0;
        while (faults < MOST_FAULTS) {
            String place = where;
            try {
                if (!providers.hasNext()) {
                    break;
                }
                ServiceLoader.Provider<T> provider = providers.next();
                if (own.test(provider.type())) {
                    place = originOf(provider.type());
                    String origin = place;
                    if (Installed.isThirdParty(provider.type())) {
                        pending.add(new Pending(
                                kind, origin, new Patience<>(() -> describe(kind, provider.get(), origin))));
                    } else {
                        add(kind, describe(kind, provider.get(), origin));
                    }
                    added++;
                }
            } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
                warnOfLoading(place, e);
                faults++;
            }
        }
        return added + faults;
    }

    /** Installs a provider under each service that it implements. */
    Registry add(Plugin plugin) {
        KINDS.stream()
                .filter(kind -> kind.service().isInstance(plugin))
                .forEach(kind -> add(kind, describe(kind, plugin, originOf(plugin.getClass()))));
        return this;
    }

    private void addPending(Pending provider) {
        try {
            add(provider.kind(), provider.making().await());
        } catch (ExecutionException e) {
            warnOfLoading(provider.origin(), Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static Installed<Plugin> describe(Kind kind, Plugin plugin, String origin) {
        String description = Objects.requireNonNullElse(plugin.description(), "");
        PluginInfo info = new PluginInfo(kind.name(), String.valueOf(plugin.id()), description, origin);
        return new Installed<>(plugin, info, Installed.isThirdParty(plugin.getClass()));
    }

    private void add(Kind kind, Installed<Plugin> entry) {
        String id = entry.id();
        if (!ID.matcher(id).matches() || id.equals(SolveSettings.AUTO)) {
            warnings.accept(entry + " is left out: an id is lower-case letters, digits and hyphens, and not 'auto'");
            return;
        }
        PluginInfo earlier = byKindAndId.putIfAbsent(List.of(kind.name(), id), entry.info());
        if (earlier == null) {
            byService
                    .computeIfAbsent(kind.service(), service -> new ArrayList<>())
                    .add(entry);
        } else {
            warnings.accept("%s is left out: %s has that id already".formatted(entry, earlier.origin()));
        }
    }

    private void warnOfLoading(String place, Throwable fault) {
        Throwable cause = fault.getCause();
        warnings.accept("a plugin in %s failed to load, and is left out: %s%s"
                .formatted(place, Installed.explain(fault), cause == null ? "" : ": " + Installed.explain(cause)));
    }

    private static String originOf(Class<?> type) {
        CodeSource code = type.getProtectionDomain().getCodeSource();
        String location = code == null ? "jrt:" : String.valueOf(code.getLocation());
        String file = location.startsWith("file:") ? pathOf(location) : location;
        if (!type.getModule().isNamed()) {
            return file;
        }
        return type.getModule().getName() + (location.startsWith("jrt:") ? "" : " (" + file + ")");
    }

    private static String pathOf(String fileUrl) {
        try {
            return Path.of(URI.create(fileUrl)).toString();
        } catch (IllegalArgumentException e) {
            return fileUrl;
        }
    }

    /** Returns the providers of a service, by id. */
    <T extends Plugin> List<Installed<T>> all(Class<T> service) {
        return byService.getOrDefault(service, List.of()).stream()
                .map(entry -> entry.as(service.cast(entry.plugin())))
                .sorted(Comparator.comparing(Installed::id))
                .toList();
    }

    <T extends Plugin> Optional<Installed<T>> find(Class<T> service, String id) {
        return all(service).stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    List<PluginInfo> describeAll() {
        List<String> order = KINDS.stream().map(Kind::name).toList();
        return byKindAndId.values().stream()
                .sorted(Comparator.<PluginInfo>comparingInt(info -> order.indexOf(info.kind()))
                        .thenComparing(PluginInfo::id))
                .toList();
    }

    InputException noSuchSolver(String id) {
        return new InputException("--solver %s: there is no such solver. Choose from: auto, %s%s"
                .formatted(id, ids("solver"), missing(OptionalModule.withSolver(id))));
    }

    /** Returns a further sentence for a message, if any of some modules is not installed. */
    String missing(List<OptionalModule> modules) {
        List<String> absent = modules.stream()
                .filter(module -> !byKindAndId.containsKey(module.marker()))
                .map(OptionalModule::toString)
                .toList();
        return absent.isEmpty() ? "" : ". Not installed: " + String.join("; ", absent);
    }

    /** Returns the ids of a kind, as a list for a message. */
    String ids(String kind) {
        return describeAll().stream()
                .filter(info -> info.kind().equals(kind))
                .map(PluginInfo::id)
                .collect(Collectors.joining(", "));
    }
}
