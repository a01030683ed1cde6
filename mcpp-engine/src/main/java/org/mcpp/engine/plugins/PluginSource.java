package org.mcpp.engine.plugins;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Plugin;

/**
 * One plugin jar, or one folder of jars, loaded apart from all others. Its own libraries go before the program's,
 * except those whose types cross the boundary.
 *
 * <p>It gets a {@link ModuleLayer} if any of its jars is a module. Plain jars get a class loader, because many are no
 * valid automatic module. So does everything when mcpp itself is on the class path, where no layer could read it.
 */
public final class PluginSource {
    /** The modules that are never loaded twice. Each is also the name of its root package. */
    static final List<String> SHARED = List.of("org.mcpp.model", "org.mcpp.api", "org.jspecify", "org.slf4j");

    private final Path path;
    private final @Nullable ModuleLayer layer;
    private final ClassLoader loader;

    private PluginSource(Path path, @Nullable ModuleLayer layer, ClassLoader loader) {
        this.path = path;
        this.layer = layer;
        this.loader = loader;
    }

    /** Returns a folder's jars and its sub-folders, by name. A jar stands for itself. */
    public static List<Path> within(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> isJar(entry) || Files.isDirectory(entry))
                    .sorted()
                    .toList();
        }
    }

    /** Loads a jar or a folder of jars. Returns nothing for a folder with no jars. */
    public static Optional<PluginSource> load(Path path) throws IOException {
        List<Path> jars = within(path).stream().filter(Files::isRegularFile).toList();
        if (jars.isEmpty()) {
            return Optional.empty();
        }
        ModuleLayer parent = Plugin.class.getModule().getLayer();
        ClassLoader host = Plugin.class.getClassLoader();
        boolean modular = false;
        for (Path jar : jars) {
            modular |= isModule(jar);
        }
        if (parent == null || !modular) {
            return Optional.of(new PluginSource(path, null, new OwnFirstLoader(jars, host)));
        }
        ModuleFinder all = ModuleFinder.of(jars.toArray(Path[]::new));
        List<ModuleDescriptor> own = new Some(all, module -> true).descriptors();
        // An automatic module reads every other, and so cannot be in a layer with a second copy of one of ours.
        if (own.stream().anyMatch(module -> parent.findModule(module.name()).isPresent())) {
            if (own.stream().anyMatch(module -> module.isAutomatic() && isProvider(module))) {
                return Optional.of(new PluginSource(path, null, new OwnFirstLoader(jars, host)));
            }
            ModuleLayer libraries = define(new Some(all, ModuleDescriptor::isAutomatic), parent, host);
            return Optional.of(new PluginSource(
                    path, define(new Some(all, module -> !module.isAutomatic()), libraries, host), host));
        }
        return Optional.of(new PluginSource(path, define(new Some(all, module -> true), parent, host), host));
    }

    private static boolean isProvider(ModuleDescriptor module) {
        return module.provides().stream()
                .anyMatch(provided -> provided.service().startsWith("org.mcpp."));
    }

    private static ModuleLayer define(Some modules, ModuleLayer parent, ClassLoader host) {
        List<String> roots =
                modules.descriptors().stream().map(ModuleDescriptor::name).toList();
        Configuration resolved = parent.configuration().resolve(modules, ModuleFinder.of(), roots);
        ModuleLayer.Controller layer = ModuleLayer.defineModulesWithOneLoader(resolved, List.of(parent), host);
        allowNativeCode(layer);
        return layer.layer();
    }

    /** Lets a plugin load native code if the engine may. The methods are newer than the oldest JDK that we run on. */
    private static void allowNativeCode(ModuleLayer.Controller layer) {
        try {
            if (Runtime.version().feature() >= 22
                    && (boolean)
                            Module.class.getMethod("isNativeAccessEnabled").invoke(PluginSource.class.getModule())) {
                for (Module module : layer.layer().modules()) {
                    ModuleLayer.Controller.class
                            .getMethod("enableNativeAccess", Module.class)
                            .invoke(layer, module);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot allow native code", e);
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static boolean isModule(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, JarFile.runtimeVersion())) {
            return file.getEntry("module-info.class") != null;
        }
    }

    /** Returns the providers that this source can see, the program's own among them. */
    public <T> ServiceLoader<T> providers(Class<T> service) {
        return layer == null ? ServiceLoader.load(service, loader) : ServiceLoader.load(layer, service);
    }

    /** Tells whether a provider is this source's own: not the program's, nor a folder's private copy of that. */
    public boolean owns(Class<?> provider) {
        Module module = provider.getModule();
        boolean here = layer == null ? provider.getClassLoader() == loader : layer.equals(module.getLayer());
        return here && !(Files.isDirectory(path) && isInProgram(provider));
    }

    private static boolean isInProgram(Class<?> provider) {
        ModuleLayer parent = Plugin.class.getModule().getLayer();
        return (parent != null && provider.getModule().isNamed())
                ? parent.findModule(provider.getModule().getName()).isPresent()
                : Plugin.class.getClassLoader().getResource(provider.getName().replace('.', '/') + ".class") != null;
    }

    /** The modules that pass a test, and are not among the shared ones. */
    private record Some(ModuleFinder all, Predicate<ModuleDescriptor> test) implements ModuleFinder {
        private boolean has(ModuleReference module) {
            return !SHARED.contains(module.descriptor().name()) && test.test(module.descriptor());
        }

        List<ModuleDescriptor> descriptors() {
            return findAll().stream().map(ModuleReference::descriptor).toList();
        }

        @Override
        public Optional<ModuleReference> find(String name) {
            return all.find(name).filter(this::has);
        }

        @Override
        public Set<ModuleReference> findAll() {
            return all.findAll().stream().filter(this::has).collect(Collectors.toSet());
        }
    }
}
