import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Builds {@code target/image}: links the modules, adds the launcher and the plugin folders, and archives the classes
 * that a run loads. Maven runs this file from source, with the app's folder, its version, its jar and its module path.
 */
public final class ImageBuilder {
    /** Service providers, which no module requires by name. */
    private static final List<String> JDK_PROVIDERS = List.of("jdk.charsets", "jdk.crypto.ec", "jdk.zipfs");

    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
    private static final String MAIN = "org.mcpp.app/org.mcpp.app.Main";

    private static final Pattern NOTICE = Pattern.compile(".*(LICENSE|NOTICE)[^/.]*(\\.txt|\\.md)?");

    private final Path app;
    private final String version;
    private final Path sources;
    private final Path work;
    private final Path draft;

    private ImageBuilder(Path app, String version) {
        this.app = app;
        this.version = version;
        sources = app.resolve("src/image");
        work = app.resolve("target/image-work");
        draft = work.resolve("image");
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        List<Path> jars = Stream.concat(Stream.of(args[2]), Stream.of(args[3].split(File.pathSeparator)))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        new ImageBuilder(Path.of(args[0]), args[1]).build(jars);
    }

    private void build(List<Path> jars) throws IOException, InterruptedException {
        delete(work);
        Files.createDirectories(work);
        link(withDescriptors(jars));
        addLauncher();
        addPlugins();
        addNotices(jars);
        // The JVM never dumps the same bytes twice, so a build that must be reproduced exactly goes without.
        if (System.getenv("MCPP_NO_CLASS_ARCHIVE") == null) {
            archiveClasses();
        }
        addCompletion();
        Path image = app.resolve("target/image");
        delete(image);
        Files.move(draft, image);
    }

    /**
     * jlink takes no automatic module, so each such library is copied with a descriptor. It exports to our modules
     * alone, which leaves a plugin free to bring its own version.
     */
    private List<Path> withDescriptors(List<Path> jars) throws IOException {
        Map<Path, ModuleDescriptor> modules = new LinkedHashMap<>();
        jars.forEach(jar -> ModuleFinder.of(jar).findAll().forEach(found -> modules.put(jar, found.descriptor())));
        String friends = modules.values().stream()
                .map(ModuleDescriptor::name)
                .filter(name -> name.startsWith("org.mcpp."))
                .collect(Collectors.joining(", "));
        List<Path> linkable = new ArrayList<>();
        for (Path jar : jars) {
            linkable.add(modules.get(jar).isAutomatic() ? describe(jar, modules.get(jar), friends) : jar);
        }
        return linkable;
    }

    private Path describe(Path jar, ModuleDescriptor module, String friends) throws IOException {
        Path folder = Files.createDirectories(work.resolve("modules").resolve(module.name()));
        String exports = module.packages().stream()
                .sorted()
                .map(name -> "exports " + name + " to " + friends + ";")
                .collect(Collectors.joining());
        Path source = Files.writeString(
                folder.resolve("module-info.java"),
                "open module " + module.name() + " { requires java.logging; " + exports + "}");
        run("javac", "-Xlint:-module", "--patch-module", module.name() + "=" + jar, "-d", folder + "", source + "");
        Path copy = Files.copy(jar, folder.resolve(jar.getFileName()));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.copy(folder.resolve("module-info.class"), zip.getPath("module-info.class"));
        }
        return copy;
    }

    private static void run(String tool, String... arguments) {
        ToolProvider program = ToolProvider.findFirst(tool)
                .orElseThrow(() -> new IllegalStateException("This Java has no " + tool + "; build with a full JDK"));
        if (program.run(System.out, System.err, arguments) != 0) {
            throw new IllegalStateException(tool + " failed");
        }
    }

    /** Links our modules and all that they require. */
    private void link(List<Path> jars) {
        List<String> modules = new ArrayList<>(JDK_PROVIDERS);
        for (Path jar : jars) {
            ModuleFinder.of(jar).findAll().stream()
                    .map(module -> module.descriptor())
                    .filter(module -> !module.isAutomatic() && module.name().startsWith("org.mcpp."))
                    .forEach(module -> modules.add(module.name()));
        }
        String path = String.join(
                File.pathSeparator, jars.stream().map(Path::toString).toList());
        String[] arguments = {
            "--module-path",
            path,
            "--add-modules",
            String.join(",", modules),
            "--output",
            draft.toString(),
            "--exclude-resources",
            "regex:.*/org/sqlite/native/(?!" + (WINDOWS ? "Windows" : MAC ? "Mac" : "Linux") + ").*",
            "--no-header-files",
            "--no-man-pages"
        };
        run("jlink", arguments);
    }

    private void addLauncher() throws IOException {
        String name = WINDOWS ? "bin/mcpp.bat" : "bin/mcpp";
        Files.copy(sources.resolve(name), draft.resolve(name));
        if (!draft.resolve(name).toFile().setExecutable(true, false)) {
            throw new IOException("Cannot make " + name + " executable");
        }
        List<String> options = new ArrayList<>(Files.readAllLines(sources.resolve("jvm.options")));
        if (Runtime.version().feature() >= 23) {
            // Otherwise these JDKs warn of the plugins' native code, and of the PBF library.
            options.add("--enable-native-access=org.mcpp.engine,org.xerial.sqlitejdbc,ALL-UNNAMED");
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        Files.write(draft.resolve("conf/jvm.options"), options);
    }

    /** Copies each module's {@code target/plugin}, under the last word of the module's name. */
    private void addPlugins() throws IOException {
        Path plugins = Files.createDirectory(draft.resolve("plugins"));
        try (Stream<Path> modules = Files.list(app.toAbsolutePath().resolveSibling("plugins"))) {
            for (Path module : modules.toList()) {
                String name = module.getFileName().toString();
                if (Files.isDirectory(module.resolve("target/plugin"))) {
                    copy(module.resolve("target/plugin"), plugins.resolve(name.substring(name.lastIndexOf('-') + 1)));
                }
            }
        }
        try (Stream<Path> files = Files.walk(plugins)) {
            // Builds of other versions leave their jars in the same folders.
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("mcpp-.*-\\d.*") && !name.endsWith("-" + version + ".jar")) {
                    Files.delete(file);
                }
            }
        }
        unpackNatives(plugins.resolve("exact"));
    }

    /** Moves this platform's libraries out of the jars, so that no run has to unpack them, and drops the others. */
    private void unpackNatives(Path plugin) throws IOException {
        String system = WINDOWS ? "win32" : MAC ? "darwin" : "linux";
        String platform = system + "-" + System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x86-64");
        // An earlier version's build may have left this folder.
        delete(plugin.resolve("natives"));
        Path natives = Files.createDirectory(plugin.resolve("natives"));
        try (Stream<Path> files = Files.list(plugin)) {
            for (Path jar : files.filter(Files::isRegularFile).toList()) {
                try (FileSystem zip = FileSystems.newFileSystem(jar);
                        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
                    for (Path entry : entries.toList()) {
                        if (entry.toString().matches(".*[/-]" + platform + "/[^/]+")) {
                            Files.copy(
                                    entry, natives.resolve(entry.getFileName().toString()));
                        }
                    }
                }
            }
        }
        dropEntries(plugin.resolve("mcpp-solver-exact-" + version + ".jar"), "/ortools-");
    }

    /** A zip file system would do this too, but would write the machine's time zone into the jar. */
    private void dropEntries(Path jar, String partOfName) throws IOException {
        Path whole = Files.move(jar, work.resolve(jar.getFileName()));
        try (ZipFile from = new ZipFile(whole.toFile());
                ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ZipEntry entry : Collections.list(from.entries())) {
                if (!entry.getName().contains(partOfName)) {
                    ZipEntry copy = new ZipEntry(entry.getName());
                    copy.setTimeLocal(entry.getTimeLocal());
                    to.putNextEntry(copy);
                    from.getInputStream(entry).transferTo(to);
                }
            }
        }
    }

    /** Adds the list of libraries, the licences that their jars lack, and every licence and notice in those jars. */
    private void addNotices(List<Path> linked) throws IOException {
        copy(sources.resolve("legal"), draft.resolve("legal"));
        List<Path> jars = new ArrayList<>(linked);
        try (Stream<Path> files = Files.walk(draft.resolve("plugins"))) {
            files.filter(file -> file.toString().endsWith(".jar")).forEach(jars::add);
        }
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    if (NOTICE.matcher(entry.getName()).matches()) {
                        String library = jar.getFileName().toString().replaceFirst("(-\\d.*)?\\.jar$", "");
                        Path folder = Files.createDirectories(draft.resolve("legal/libraries/" + library));
                        Files.write(
                                folder.resolve(
                                        entry.getName().replace("META-INF/", "").replace('/', '-')),
                                zip.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
    }

    private void addCompletion() throws IOException, InterruptedException {
        if (!java("-m", MAIN, "completion")) {
            throw new IllegalStateException("The image does not run");
        }
        Files.copy(
                work.resolve("java.log"),
                Files.createDirectory(draft.resolve("share")).resolve("mcpp.bash"));
    }

    /** Class data sharing more than halves the time of a small run. The JVM finds the archive by itself. */
    private void archiveClasses() throws IOException, InterruptedException {
        Path list = work.resolve("classes.list");
        Set<String> classes = new LinkedHashSet<>();
        for (String example : List.of("village.csv", "park.csv", "town.osm")) {
            String input = app.resolveSibling("examples").resolve(example).toString();
            String page = example.endsWith(".osm") ? "plan.html" : "plan.txt";
            java("-XX:DumpLoadedClassList=" + list, "-m", MAIN, "solve", input, "-o", "plan.json", "-o", page);
            // Newer JDKs number the classes of each list, and add the plugins' classes by those numbers.
            Files.readAllLines(list).stream()
                    .filter(line -> !line.contains(" source: "))
                    .forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
        }
        Files.write(list, classes);
        if (!java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-m", MAIN)) {
            System.err.println("No class archive could be made, so the image will start more slowly");
        }
    }

    private boolean java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(draft.resolve("bin/java").toString()));
        command.addAll(List.of(arguments));
        Path log = work.resolve("java.log");
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            System.err.println(command + " failed:\n" + Files.readString(log));
        }
        return process.exitValue() == 0;
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    if (WINDOWS) {
                        // The class archive is read-only, which there forbids deleting it.
                        file.toFile().setWritable(true);
                    }
                    Files.delete(file);
                }
            }
        }
    }
}
