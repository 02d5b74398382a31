package aoc.cli.common;

import aoc.run.compile.SourceTree;
import aoc.run.external.CommandSources;
import aoc.run.external.DayPattern;
import aoc.run.external.MainProgram;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When each day's own sources were saved. A source that days share belongs to none.
 *
 * @param command what {@code --command} gives, or null
 */
record DaySaves(Context context, String command) {
    /** A day's class, and those that are named after it: its variants and its picture. */
    private static final Pattern DAY_CLASS = Pattern.compile("/src/main/java/aoc/y(\\d{4})/Day(\\d\\d)\\w*\\.java$");

    /** Later saves sort first. */
    record Save(Puzzle puzzle, Path file, long millis) implements Comparable<Save> {
        Save(Puzzle puzzle, Path file) {
            this(puzzle, file, file.toFile().lastModified());
        }

        @Override
        public int compareTo(Save other) {
            return Long.compare(other.millis, millis);
        }
    }

    List<Save> newestFirst() {
        List<Save> saves = new ArrayList<>();
        if (command == null) {
            addClasses(saves);
        }
        try {
            addPrograms(saves);
        } catch (FileException | IllegalArgumentException reportedWhenAProgramIsRun) {
            // The user's classes need no setting.
        }
        Collections.sort(saves);
        return saves;
    }

    private void addClasses(List<Save> saves) {
        for (Path file : new SourceTree(context.workspace().root()).files()) {
            Matcher name = DAY_CLASS.matcher(file.toString().replace('\\', '/'));
            if (name.find() && Puzzle.yearOf(name.group(1)).isPresent()) {
                int year = Integer.parseInt(name.group(1));
                int day = Integer.parseInt(name.group(2));
                if (day >= 1 && day <= Puzzle.daysIn(year)) {
                    saves.add(new Save(new Puzzle(year, day), file));
                }
            }
        }
    }

    private void addPrograms(List<Save> saves) {
        Settings settings = Settings.of(context.workspace(), context.environment());
        Optional<String> text = command != null ? Optional.of(command) : settings.command();
        if (text.isEmpty() && settings.main().isEmpty()) {
            return;
        }
        Path root = context.workspace().root();
        DayPattern pattern = new DayPattern(text.or(settings::main).orElseThrow());
        Function<Puzzle, List<Path>> sources;
        if (text.isPresent()) {
            sources = new CommandSources(text.get(), root)::of;
        } else if (pattern.namesDay()) {
            MainProgram mains = new MainProgram(root, pattern, context.environment());
            sources = puzzle -> mains.source(puzzle).stream().toList();
        } else {
            return;
        }
        int first = Puzzle.FIRST_YEAR;
        int last = Math.max(
                Puzzle.latest(context.now()).year() + 1, settings.year().orElse(first));
        if (!pattern.namesYear()) {
            first = command == null && settings.year().isPresent()
                    ? settings.year().getAsInt()
                    : context.year();
            last = first;
        }
        for (int year = first; year <= last; year++) {
            for (Puzzle puzzle : Puzzle.allOf(year)) {
                sources.apply(puzzle).forEach(file -> saves.add(new Save(puzzle, file)));
            }
        }
    }
}
