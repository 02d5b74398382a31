package aoc.store.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.Environment;
import aoc.store.io.JsonFile;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes the files of a new workspace or day. It adds to what the user has, and replaces none of it. */
public final class Scaffold {
    private static final String TEMPLATE = "Day.java.template";
    private static final List<String> EARLIER_TEMPLATES = List.of("Day.java.template.1", "Day.java.template.2");

    /** What became of a file. */
    public enum Change {
        CREATED,
        UPDATED,
        KEPT
    }

    /** A file, and what became of it. */
    public record Entry(Path file, Change change) {}

    private final Workspace workspace;
    private final Environment environment;

    public Scaffold(Workspace workspace, Environment environment) {
        this.workspace = workspace;
        this.environment = environment;
    }

    /**
     * Only the settings and what git is to ignore, which is all that a folder of other programs needs.
     *
     * @param year replaces the year that is set
     * @param fallback the year for a workspace that has none
     * @param more settings to add where they are missing
     */
    public List<Entry> settings(OptionalInt year, int fallback, Map<String, String> more) {
        Path root = workspace.root();
        Entry written = changing(
                workspace.settings(),
                () -> new JsonFile(workspace.settings(), environment).update(settings -> {
                    if (year.isPresent() || !settings.hasNonNull("year")) {
                        settings.put("year", year.orElse(fallback));
                    }
                    settings.putIfAbsent(Settings.BUNDLED, settings.booleanNode(false));
                    more.forEach((key, value) -> settings.putIfAbsent(key, settings.textNode(value)));
                }));
        return List.of(
                written,
                changing(root.resolve(".gitignore"), () -> GitIgnore.add(workspace, root, bundled("gitignore"))));
    }

    /** The settings, and the template and build for days that are written for aoc. */
    public List<Entry> workspace(OptionalInt year, int fallback) {
        Path root = workspace.root();
        List<Entry> entries = new ArrayList<>(settings(year, fallback, Map.of()));
        entries.add(template(root.resolve(TEMPLATE)));
        BuildFiles builds = new BuildFiles(workspace);
        if (!builds.hasGradle()) {
            entries.add(create(root.resolve("pom.xml"), bundled("pom.xml")));
        }
        if (builds.unprepared().isEmpty()) {
            entries.add(create(root.resolve("src/test/java/DaysTest.java"), bundled("DaysTest.java.template")));
        }
        Path library = root.resolve(".aoc/aoc-library.jar");
        LibraryJar jar = LibraryJar.bundled();
        entries.add(changing(library, () -> AtomicFile.replace(workspace.writable(library), jar.bytes())));
        if (!builds.hasGradle() && builds.unprepared().isEmpty()) {
            UnpackedSources.write(workspace, jar.sources());
        }
        return entries;
    }

    /** A template that is still as an earlier release wrote it holds nothing of the user's, and is renewed. */
    private Entry template(Path file) {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            List<String> lines =
                    TextFile.read(file, environment.show(file)).lines().toList();
            if (EARLIER_TEMPLATES.stream()
                    .anyMatch(earlier -> lines.equals(bundled(earlier).lines().toList()))) {
                byte[] renewed = bundled(TEMPLATE).getBytes(UTF_8);
                return changing(file, () -> AtomicFile.replace(workspace.writable(file), renewed));
            }
        }
        return create(file, bundled(TEMPLATE));
    }

    /** What the user's own Maven or Gradle build lacks, if it could not compile a day and the test of the days. */
    public Optional<String> buildAdvice() {
        return new BuildFiles(workspace)
                .unprepared()
                .map(file -> environment.show(file) + " is your own build, and is left as it is. aoc does not need it,"
                        + " but it will not compile your days without the library. Add these dependencies, then run"
                        + " `aoc init` again for a test that checks every day:\n"
                        + BuildFiles.additions(file, bundled("pom.xml")));
    }

    /** The source of a day, and a sample to fill in. */
    public List<Entry> day(Puzzle puzzle, Path source) {
        Path own = workspace.root().resolve(TEMPLATE);
        String template = Files.exists(own) ? TextFile.read(own, environment.show(own)) : bundled(TEMPLATE);
        int dot = puzzle.className().lastIndexOf('.');
        List<Entry> entries = new ArrayList<>();
        entries.add(create(
                source,
                template.replace("{{package}}", puzzle.className().substring(0, dot))
                        .replace("{{class}}", puzzle.className().substring(dot + 1))
                        .replace("{{year}}", Integer.toString(puzzle.year()))
                        .replace("{{day}}", Integer.toString(puzzle.day()))));
        entries.addAll(sample(puzzle));
        return entries;
    }

    /** An empty sample to fill in, unless it is there. */
    public List<Entry> sample(Puzzle puzzle) {
        Path sample = workspace.samples(puzzle).resolve(CaseFiles.FIRST);
        return List.of(create(sample, ""), create(CaseFiles.notesOf(sample), "{\"part1\": \"\", \"part2\": \"\"}\n"));
    }

    private static String bundled(String name) {
        return Bundle.text("aoc/workspace/" + name).orElseThrow();
    }

    private Entry create(Path file, String text) {
        boolean created = !Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && AtomicFile.create(workspace.writable(file), text.getBytes(UTF_8));
        return new Entry(file, created ? Change.CREATED : Change.KEPT);
    }

    private Entry changing(Path file, Runnable write) {
        try {
            byte[] before = Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
            write.run();
            Change change = Arrays.equals(before, Files.readAllBytes(file)) ? Change.KEPT : Change.UPDATED;
            return new Entry(file, before == null ? Change.CREATED : change);
        } catch (IOException e) {
            throw new FileException(environment.show(file), "read", e);
        }
    }
}
