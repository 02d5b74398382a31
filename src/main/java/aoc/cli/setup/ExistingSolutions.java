package aoc.cli.setup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aoc.cli.setup.NumberedPaths.Series;
import aoc.run.external.DayPattern;
import aoc.store.Puzzle;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guesses the settings that run the solutions in a folder, from the names and text of its files. It runs nothing. */
final class ExistingSolutions {
    private static final int MOST_FILES = 20_000;
    private static final int DEEPEST = 14;
    private static final Map<String, String> INTERPRETERS = Map.of(
            "py", "python3", "js", "node", "mjs", "node", "rb", "ruby", "pl", "perl", "php", "php", "lua", "lua", "jl",
            "julia", "go", "go run", "exs", "elixir");
    private static final Pattern SKIPPED =
            Pattern.compile("\\..*|target|build|out|node_modules|venv|site-packages|__pycache__|tests?");
    private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final Pattern DATA =
            Pattern.compile("(?i)(?!.*(?:test|sample|example|expected|answer|output|readme))"
                    + "(?:.*\\.(?:txt|in|input|dat|data)|(?:.*/)?(?:input|day)?[\\d_-]*)");
    private static final Pattern QUOTED_FILE =
            Pattern.compile("[\"'](?:\\./|/)?(\\w[\\w./-]*\\.(?:txt|in|input|dat))[\"']");
    private static final Pattern STANDARD_INPUT =
            Pattern.compile("System\\.in\\b|(?i:stdin)|fileinput|open\\(0\\)|\\binput\\(\\)|IO\\.readln|ARGF");
    private static final Pattern ARGUMENT = Pattern.compile("(?i)\\bargv\\b|os\\.Args");

    /**
     * The settings, and the puzzles that they find.
     *
     * @param inputKnown whether it is known how the programs get their input
     */
    record Proposal(Map<String, String> settings, List<Puzzle> puzzles, boolean inputKnown) {
        /** The newest year that has a solution. */
        int year() {
            return puzzles.get(puzzles.size() - 1).year();
        }
    }

    private final Path root;
    private final List<String> files = new ArrayList<>();

    /** The file of each program, by its path and by any other text that a filled-in pattern may give for it. */
    private final Map<String, String> programs = new HashMap<>();

    private ExistingSolutions(Path root) {
        this.root = root;
        collect(root.toFile(), "", DEEPEST);
    }

    /** Files whose paths name no year are of {@code year}. A folder with days written for aoc gets no proposal. */
    static Optional<Proposal> in(Path root, int year) {
        return new ExistingSolutions(root).proposal(year);
    }

    /** The year in the folder's name, else in the first line of its README, else {@code newest}. */
    static int likelyYear(Path root, int newest) {
        String title =
                text(root.resolve("README.md")).strip().lines().findFirst().orElse("");
        return NumberedPaths.yearsIn(root.getFileName() + "/" + title).stream()
                .filter(year -> year <= newest)
                .findFirst()
                .orElse(newest);
    }

    private void collect(File folder, String prefix, int depth) {
        File[] children = folder.listFiles();
        for (File child : children == null ? new File[0] : children) {
            if (files.size() >= MOST_FILES || SKIPPED.matcher(child.getName()).matches()) {
                continue;
            } else if (child.isFile()) {
                files.add(prefix + child.getName());
            } else if (depth > 0 && !Files.isSymbolicLink(child.toPath())) {
                collect(child, prefix + child.getName() + "/", depth - 1);
            }
        }
    }

    private Optional<Proposal> proposal(int year) {
        if (files.stream()
                .anyMatch(file -> file.matches(".*aoc/y\\d{4}/Day\\d\\d\\.java")
                        && text(file).contains("aoc.api"))) {
            return Optional.empty();
        }
        files.stream().filter(this::isProgram).forEach(file -> programs.put(file, file));
        addSoleMains();
        return NumberedPaths.in(programs.keySet(), year).stream()
                .filter(series ->
                        series.puzzles().size() > 1 || series.pattern().text().matches("(?i).*day.?\\{d.*"))
                .findFirst()
                .map(series -> proposal(series, year));
    }

    /** A folder's only main may have any name, as where each day is named after its puzzle. */
    private void addSoleMains() {
        Map<String, List<String>> byFolder = programs.keySet().stream()
                .filter(file -> file.endsWith(".java"))
                .collect(Collectors.groupingBy(file -> file.replaceFirst("[^/]+$", "*.java")));
        byFolder.forEach((any, mains) -> {
            if (mains.size() == 1) {
                programs.put(any, mains.get(0));
            }
        });
    }

    private boolean isProgram(String file) {
        return file.matches(".*\\d.*")
                && (INTERPRETERS.containsKey(extension(file))
                        || file.endsWith(".java") && MAIN.matcher(text(file)).find());
    }

    private Proposal proposal(Series series, int year) {
        String pattern = series.pattern().text();
        List<String> texts = series.puzzles().stream()
                .map(series.pattern()::fill)
                .map(programs::get)
                .map(this::text)
                .toList();
        boolean java = pattern.endsWith(".java");
        boolean takesFile = !java && mostMatch(texts, ARGUMENT);
        boolean given = takesFile || mostMatch(texts, STANDARD_INPUT);
        Optional<String> reads = given ? Optional.empty() : reads(texts, year);
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(java ? "main" : "command", java ? pattern : command(series, takesFile, reads, texts));
        reads.ifPresent(path -> settings.put("reads", path));
        return new Proposal(settings, series.puzzles(), given || reads.isPresent());
    }

    /** Runs a script for each part if there are two, and in their own folder if they open the input by its bare name. */
    private String command(Series series, boolean takesFile, Optional<String> reads, List<String> texts) {
        String pattern = series.pattern().text();
        DayPattern second = new DayPattern(pattern.replaceAll("(?i)(part[_-]?)1", "$12"));
        boolean hasSecond = series.puzzles().stream().map(second::fill).allMatch(programs::containsKey);
        String folder = pattern.substring(0, pattern.lastIndexOf('/') + 1);
        boolean enters = !folder.isEmpty()
                && reads.filter(path -> path.startsWith(folder))
                        .map(path -> Pattern.compile("[\"'](?:\\./)?" + Pattern.quote(path.substring(folder.length()))))
                        .filter(bareName -> mostMatch(texts, bareName))
                        .isPresent();
        return Stream.of(pattern, hasSecond ? second.text() : pattern)
                .distinct()
                .map(script -> INTERPRETERS.get(extension(script)) + " "
                        + quoted(script.substring(enters ? folder.length() : 0)) + (takesFile ? " {input}" : ""))
                .collect(Collectors.joining(" && ", enters ? "cd " + quoted(folder) + " && " : "", ""));
    }

    /** A file's name is never left for the shell to expand. */
    private static String quoted(String path) {
        return path.matches("[\\w./{}-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
    }

    /** The inputs that are there, unless the programs name others; inputs are often kept out of a repository. */
    private Optional<String> reads(List<String> texts, int year) {
        List<String> quoted = texts.stream()
                .flatMap(text -> QUOTED_FILE
                        .matcher(text)
                        .results()
                        .map(name -> name.group(1))
                        .distinct())
                .filter(DATA.asMatchPredicate())
                .toList();
        Optional<String> named = Stream.concat(
                        NumberedPaths.in(quoted, year).stream()
                                .filter(series -> series.puzzles().size() * 2 >= texts.size())
                                .map(series -> series.pattern().text()),
                        quoted.stream()
                                .distinct()
                                .filter(name ->
                                        quoted.stream().filter(name::equals).count() * 2 > texts.size()))
                .findFirst();
        Stream<String> present =
                NumberedPaths.in(files.stream().filter(DATA.asMatchPredicate()).toList(), year).stream()
                        .map(series -> series.pattern().text());
        if (named.isEmpty()) {
            return present.findFirst();
        } else if (files.contains(named.get())) {
            return named;
        }
        boolean resource =
                mostMatch(texts, Pattern.compile("getResource")) && !named.get().contains("resources/");
        return present.filter(path -> ("/" + path).endsWith("/" + named.get()))
                .findFirst()
                .or(() -> named.map(name -> (resource ? "src/main/resources/" : folderFor(name)) + name));
    }

    /** A bare name that differs by day is often joined to a folder by code that all days share. */
    private String folderFor(String name) {
        return Stream.of("input/", "inputs/", "data/", "resources/", "src/main/resources/")
                .filter(folder -> !name.contains("/") && name.contains("{") && Files.isDirectory(root.resolve(folder)))
                .findFirst()
                .orElse("");
    }

    private static boolean mostMatch(List<String> texts, Pattern pattern) {
        return texts.stream().filter(pattern.asPredicate()).count() * 2 > texts.size();
    }

    private static String extension(String file) {
        return file.substring(file.lastIndexOf('.') + 1);
    }

    private String text(String file) {
        return text(root.resolve(file));
    }

    /** A file that cannot be read gives no hint. */
    private static String text(Path file) {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
