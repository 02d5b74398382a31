package aoc.store.workspace;

import aoc.store.Case;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files that ship inside the jar. They are read from it directly, which is quicker than by resource URL. */
public final class Bundle {
    private Bundle() {}

    /** The jar, or the folder of classes that stands in for it in a build. */
    public static Path location() {
        try {
            return new File(Bundle.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toPath();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("the class path has no usable location", e);
        }
    }

    /** The release of this tool. */
    public static String version() {
        return text("aoc/version.txt").orElseThrow().strip();
    }

    /** The samples of a bundled day. */
    public static List<Case> samples(Puzzle puzzle) {
        String folder = "samples/" + puzzle.path() + "/";
        List<Case> cases = new ArrayList<>();
        for (String name : CaseFiles.inOrder(namesIn("aoc/" + folder))) {
            String json = folder + CaseFiles.notesName(name);
            cases.add(new Case(
                    puzzle,
                    folder + name,
                    true,
                    () -> CaseNotes.parse(text("aoc/" + json).orElse(""), json)
                            .contents(text("aoc/" + folder + name).orElseThrow())));
        }
        return cases;
    }

    /** The text at a path in the jar. */
    public static Optional<String> text(String path) {
        Path location = location();
        if (Files.isDirectory(location)) {
            Path file = location.resolve(path);
            return Files.exists(file) ? Optional.of(TextFile.read(file, path)) : Optional.empty();
        }
        try (ZipFile jar = new ZipFile(location.toFile())) {
            ZipEntry entry = jar.getEntry(path);
            if (entry == null) {
                return Optional.empty();
            }
            try (InputStream stream = jar.getInputStream(entry)) {
                return Optional.of(TextFile.read(stream, path));
            }
        } catch (IOException e) {
            throw new FileException(location.toString(), "read", e);
        }
    }

    private static List<String> namesIn(String folder) {
        Path location = location();
        if (Files.isDirectory(location)) {
            String[] names = location.resolve(folder).toFile().list();
            return names == null ? List.of() : List.of(names);
        }
        try (ZipFile jar = new ZipFile(location.toFile())) {
            List<String> names = new ArrayList<>();
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(folder)) {
                    names.add(entry.getName().substring(folder.length()));
                }
            }
            return names;
        } catch (IOException e) {
            throw new FileException(location.toString(), "read", e);
        }
    }
}
