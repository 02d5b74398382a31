package aoc.cli.common;

import aoc.run.compile.SourceTree;
import aoc.run.external.DayPattern;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.JsonFile;
import aoc.store.workspace.Progress;
import aoc.store.workspace.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * Guards against a stale default year. A user who is solving this year's day 3 and types only {@code 3} does not mean
 * day 3 of an old event.
 */
public record DefaultYear(Context context) {
    /** How long after its unlock an unfinished day counts as being worked on. */
    private static final Duration CURRENT = Duration.ofDays(31);

    /** Makes the puzzle's year the workspace's, and says what still stands in the way. */
    public void moveTo(Puzzle puzzle) {
        Path file = context.workspace().settings();
        try {
            Settings now = Settings.of(context.workspace(), context.environment());
            OptionalInt before = now.year();
            boolean namesNoYear = now.main()
                    .or(now::command)
                    .filter(text -> !new DayPattern(text).namesYear())
                    .isPresent();
            if (namesNoYear && before.orElse(puzzle.year()) != puzzle.year()) {
                // Moving the year would have one year's programs answer another's puzzles.
                context.note("the year in " + context.show(file) + " stays " + before.getAsInt()
                        + ", since its program has no {year} or {yy}");
            } else if (!before.equals(OptionalInt.of(puzzle.year()))) {
                new JsonFile(file, context.environment()).update(settings -> settings.put("year", puzzle.year()));
                context.note("the year in " + context.show(file) + " is now " + puzzle.year()
                        + (before.isPresent() ? "; it was " + before.getAsInt() : ""));
            }
        } catch (FileException e) {
            context.note("the year could not be set, so name " + puzzle.year() + " in commands: " + e.getMessage());
        }
        context.environment()
                .variable("AOC_YEAR")
                .filter(year -> !Puzzle.yearOf(year).equals(OptionalInt.of(puzzle.year())))
                .ifPresent(year -> context.note("AOC_YEAR is " + year + ", so a day alone does not mean "
                        + puzzle.year() + "'s; unset it, or name the year as in `aoc submit " + puzzle.year() + " "
                        + puzzle.day() + "`"));
    }

    /** @throws UsageException if the same day of the running event is begun here and not finished */
    public void requireUnambiguous(Puzzle assumed) {
        Puzzle latest = Puzzle.latest(context.now());
        if (assumed.year() >= latest.year() || assumed.day() > latest.day()) {
            return;
        }
        Puzzle current = new Puzzle(latest.year(), assumed.day());
        if (context.now().isBefore(current.unlock().plus(CURRENT)) && isInHand(current)) {
            throw new UsageException("not sent: " + origin() + " makes this " + assumed + ", but you have begun "
                    + current + ". Name the year: `aoc submit " + current.year() + " " + current.day()
                    + "` or `aoc submit " + assumed.year() + " " + assumed.day() + "`");
        }
    }

    private boolean isInHand(Puzzle puzzle) {
        Path input = context.workspace().input(puzzle);
        SourceTree tree = new SourceTree(context.workspace().root());
        boolean begun = Files.exists(input) || tree.has(puzzle.className()) && !tree.isBundled(puzzle);
        return begun && Progress.of(input, context.environment()).won().part2().isEmpty();
    }

    private String origin() {
        if (context.environment().variable("AOC_YEAR").isPresent()) {
            return "AOC_YEAR";
        }
        return Settings.of(context.workspace(), context.environment()).year().isPresent()
                ? context.show(context.workspace().settings())
                : "the default year";
    }
}
