package aoc.run.external;

import aoc.store.Puzzle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which of a workspace's sources are one day's, where a command solves the days. It lists them once. */
public final class CommandSources {
    private static final Pattern DAY = Pattern.compile("(?i)(?<![a-z])day[ _-]?0*(\\d{1,2})(?!\\d)");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)20(?:1[5-9]|[2-9]\\d)(?!\\d)");

    /** {@code path} is from the root, with a slash at each end. {@code day} and {@code year} are 0 if it has none. */
    private record Source(Path file, String path, int day, int year) {}

    private final List<DayPattern> words;
    private final List<Source> sources;
    private final boolean namesYear;

    /** @throws IllegalArgumentException if the text is no command */
    public CommandSources(String text, Path root) {
        words = new CommandText(text)
                .words().stream()
                        .filter(word -> word.namesDay() && word.text().matches(".*[./].*"))
                        .toList();
        namesYear = new DayPattern(text).namesYear();
        Path top = real(root);
        // A command that names no file has only the files in a known language, on whichever day.
        sources = new CommandProgram("true", top)
                .sources(new Puzzle(Puzzle.FIRST_YEAR, 1)).stream()
                        .map(file -> source(root, top.relativize(file)))
                        .toList();
    }

    /**
     * The sources that the command names, or that lie in a folder that it names. If there are none, as with
     * {@code cargo run --bin day{dd}}, they are those with a name such as {@code day03} in their path.
     */
    public List<Path> of(Puzzle puzzle) {
        List<String> paths = words.stream()
                .map(word -> ("/" + word.fill(puzzle) + "/").replace('\\', '/').replaceAll("/(\\.?/)+", "/"))
                .toList();
        List<Path> named = sources.stream()
                .filter(source -> paths.stream().anyMatch(source.path()::startsWith))
                .map(Source::file)
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        return sources.stream()
                .filter(source -> source.day() == puzzle.day())
                .filter(source -> source.year() == puzzle.year() || source.year() == 0 && !namesYear)
                .map(Source::file)
                .toList();
    }

    private static Source source(Path root, Path relative) {
        String path = "/" + relative.toString().replace('\\', '/') + "/";
        Matcher day = DAY.matcher(path);
        Matcher year = YEAR.matcher(path);
        return new Source(
                root.resolve(relative),
                path,
                day.find() ? Integer.parseInt(day.group(1)) : 0,
                year.find() ? Integer.parseInt(year.group()) : 0);
    }

    private static Path real(Path root) {
        try {
            return root.toRealPath();
        } catch (IOException gone) {
            return root;
        }
    }
}
