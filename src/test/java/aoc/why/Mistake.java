package aoc.why;

import aoc.store.Part;
import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A day with one mistake, and the same day with only that mended. Both come from one source, {@code YYYY-DD-name.txt},
 * which starts with {@code // Part N: the mistake}. A line that ends in {@code // WRONG} is in the mistaken day only,
 * and one that ends in {@code // RIGHT} in the mended day only.
 */
record Mistake(String name, Puzzle puzzle, Part part, String mistaken, String mended) {
    static final Path FOLDER = Path.of("src/test/resources/mistakes");

    private static final Pattern FILE_NAME = Pattern.compile("((\\d{4})-(\\d\\d)-[a-z0-9-]+)\\.txt");
    private static final Pattern FIRST_COMMENT = Pattern.compile("// Part ([12]): \\S");
    private static final String WRONG = "// WRONG";
    private static final String RIGHT = "// RIGHT";

    static List<Mistake> allIn(Path folder) throws IOException {
        List<Mistake> mistakes = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                mistakes.add(parse(file.getFileName().toString(), Files.readString(file)));
            }
        }
        return mistakes;
    }

    static Mistake parse(String fileName, String source) {
        Matcher name = FILE_NAME.matcher(fileName);
        require(name.matches(), fileName, "expected a name like 2022-07-same-name.txt");
        Matcher comment = FIRST_COMMENT.matcher(source);
        require(comment.lookingAt(), fileName, "expected a first line like // Part 1: the mistake");
        String mistaken = form(source, WRONG, RIGHT);
        String mended = form(source, RIGHT, WRONG);
        require(!mistaken.equals(mended), fileName, "expected lines that differ, ending in " + WRONG + " or " + RIGHT);
        Puzzle puzzle = new Puzzle(Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)));
        return new Mistake(name.group(1), puzzle, Part.of(Integer.parseInt(comment.group(1))), mistaken, mended);
    }

    private static String form(String source, String kept, String dropped) {
        return source.lines()
                .map(String::stripTrailing)
                .filter(line -> !line.endsWith(dropped))
                .map(line -> line.endsWith(kept) ? line.substring(0, line.length() - kept.length()) : line)
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static void require(boolean holds, String fileName, String expectation) {
        if (!holds) {
            throw new IllegalArgumentException(fileName + ": " + expectation);
        }
    }
}
