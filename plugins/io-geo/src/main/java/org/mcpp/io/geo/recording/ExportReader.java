package org.mcpp.io.geo.recording;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.io.geo.recording.ExportTally.Kind;

/**
 * Finds and parses the recordings in a file, a folder or a zip, on all cores. Each is handed over once it has been
 * read whole, so a damaged one counts for nothing.
 */
final class ExportReader {
    private static final int HEAD_BYTES = 1024;
    private static final Pattern ACTIVITIES = Pattern.compile("/activit(y|ies)/");
    private static final Pattern PLANS = Pattern.compile("/(routes|courses)/");

    private final ReadRequest request;
    /** Its errors lack the file's name, in whose place a label is put. */
    private final ReadRequest nameless;

    private final Consumer<Recording> receiver;
    private final RecordingLimits limits = new RecordingLimits();
    private final ExportTally tally = new ExportTally();
    private final AtomicReference<@Nullable String> refusal = new AtomicReference<>();

    /** The receiver is called from several threads. */
    ExportReader(ReadRequest request, Consumer<Recording> receiver) {
        this.request = request;
        this.receiver = receiver;
        nameless = ReadRequest.of(Path.of(""), request.options(), request::warn, request::note);
    }

    /** Reads all, and reports what was left out. */
    void read() {
        Path path = request.file();
        boolean collection = true;
        try {
            if (Files.isDirectory(path)) {
                readAll(list(path), 0);
            } else {
                ExportedFile file = ExportedFile.onDisk(path, "", Files.size(path));
                limits.addStored(file.packedSize());
                collection = isZip(file);
                if (collection) {
                    readZip(file, path, 1);
                } else {
                    accept(parse(file, head(file), true));
                }
            }
        } catch (IOException | InputException e) {
            throw new InputException(path + cause(e), e);
        } catch (RecordingLimits.Exceeded e) {
            refusal.compareAndSet(null, e.getMessage());
        }
        String cause = refusal.get();
        if (cause != null) {
            throw request.error(cause);
        }
        tally.report(request, collection);
    }

    private List<ExportedFile> list(Path folder) throws IOException {
        List<ExportedFile> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path path, BasicFileAttributes attributes) {
                limits.addEntries(1);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path path, BasicFileAttributes attributes) {
                limits.addEntries(1);
                if (attributes.isRegularFile()) {
                    limits.addStored(attributes.size());
                    files.add(ExportedFile.onDisk(path, folder.relativize(path).toString(), attributes.size()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path path, IOException fault) {
                if (!(fault instanceof FileSystemLoopException)) {
                    tally.addDamaged(path + cause(fault));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        files.sort(Comparator.comparing(ExportedFile::name));
        return files;
    }

    private void readZip(ExportedFile file, Path path, int depth) throws IOException {
        RecordingLimits.checkDepth(depth);
        // Any bytes are valid Latin-1, so no name is refused. Those marked as UTF-8 are still read as such.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            limits.addEntries(zip.size());
            readAll(
                    zip.stream()
                            .filter(entry -> !entry.isDirectory())
                            .map(entry -> file.member(zip, entry))
                            .toList(),
                    depth);
        } catch (IllegalArgumentException e) {
            throw new ZipException("a name in it is malformed");
        }
    }

    private void readAll(List<ExportedFile> files, int depth) {
        Set<String> homes = files.stream()
                .map(file -> parentOf(ACTIVITIES, file))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        files.parallelStream().forEach(file -> {
            // Services export the routes that were only planned beside the activities, and in the same formats.
            String home = parentOf(PLANS, file);
            if (file.isNamedAsRecording() && home != null && homes.contains(home)) {
                tally.add(Kind.PLANNED);
            } else if (refusal.get() == null && !file.isAttributeTwin()) {
                readMember(file, depth);
            }
        });
    }

    /** Returns the place of the folder of some name that a file lies in, or null. */
    private static @Nullable String parentOf(Pattern folder, ExportedFile file) {
        Matcher found = folder.matcher(file.name());
        return found.find() ? file.name().substring(0, found.start()) : null;
    }

    private void readMember(ExportedFile file, int depth) {
        try {
            if (file.name().endsWith(".zip") || (file.isNamedAsRecording() && isZip(file))) {
                readInnerZip(file, depth + 1);
                return;
            }
            byte[] head = head(file);
            String text = TextInput.head(head);
            if (file.isNamedAsRecording()
                    || FitParser.begins(head)
                    || Xml.mentions(text, GpxParser.ROOT)
                    || Xml.mentions(text, TcxParser.ROOT)) {
                accept(parse(file, head, false));
            } else {
                tally.add(Kind.OTHER);
            }
        } catch (IOException | InputException e) {
            tally.addDamaged(file.label() + cause(e));
        } catch (RecordingLimits.Exceeded e) {
            refusal.compareAndSet(null, e.getMessage());
        }
    }

    /** A zip lists its entries at its end, so one within another is first copied to a file with a name of ours. */
    private void readInnerZip(ExportedFile file, int depth) throws IOException {
        Path onDisk = file.path();
        if (onDisk != null) {
            readZip(file, onDisk, depth);
            return;
        }
        RecordingLimits.checkRatio(file.statedSize(), file.packedSize());
        limits.addUnpacked(Math.max(0, file.statedSize()));
        Path copy = Files.createTempFile("mcpp-", ".zip");
        try {
            try (InputStream in = file.bytes().open();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            readZip(file, copy, depth);
        } finally {
            Files.delete(copy);
        }
    }

    private static boolean isZip(ExportedFile file) throws IOException {
        try (InputStream in = file.bytes().open()) {
            String mark = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            return mark.equals("PK\3\4") || mark.equals("PK\5\6");
        }
    }

    private byte[] head(ExportedFile file) throws IOException {
        try (InputStream in = file.open(limits)) {
            return in.readNBytes(HEAD_BYTES);
        }
    }

    private Recording parse(ExportedFile file, byte[] head, boolean namedByUser) throws IOException {
        RecordingLimits.checkFile(file.statedSize(), file.packedSize());
        if (FitParser.begins(head)) {
            try (InputStream in = file.open(limits)) {
                return new FitParser(in, nameless).parse();
            }
        }
        Recording recording = new Recording();
        GpxParser gpx = new GpxParser(recording);
        TcxParser tcx = new TcxParser(recording);
        Set<String> seen = new HashSet<>();
        TextInput text = TextInput.forNumbers(nameless, () -> file.open(limits));
        Xml.read(text, List.of(GpxParser.ROOT, TcxParser.ROOT), xml -> {
            switch (xml.name()) {
                case "trk" -> {
                    seen.add("track");
                    gpx.readTrail(xml);
                }
                case "rte", "wpt" -> seen.add("plan");
                default -> tcx.readTracks(xml);
            }
        });
        if (namedByUser && seen.equals(Set.of("plan"))) {
            throw nameless.error(
                    "it has no track points; export the recording as a track, not as a route or waypoints");
        }
        return recording;
    }

    private void accept(Recording recording) {
        tally.add(recording.size() == 0 ? Kind.WITHOUT_POSITIONS : Kind.RECORDED);
        Pauses.breakAtGaps(recording);
        receiver.accept(recording);
    }

    /** Returns what follows a file's name in a message. */
    private static String cause(Exception fault) {
        if (fault instanceof InputException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof ZipException || fault instanceof EOFException) {
            return ": the packed data is damaged or cut short (%.100s); download it again"
                    .formatted(Objects.requireNonNullElse(fault.getMessage(), "it ends early"));
        }
        return ": cannot read it: "
                + (fault instanceof AccessDeniedException ? "permission denied" : fault.getMessage());
    }
}
