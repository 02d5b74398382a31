package aoc.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.common.DaySaves.Save;
import aoc.cli.term.Style;
import aoc.store.FileException;
import aoc.store.Puzzle;
import aoc.store.io.AtomicFile;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The day of a command that names none: the one that was last started, unless a day's source has been saved since.
 *
 * <p>The last start is a file in the cache folder, so that no clone inherits it. It has the year and the day, and then
 * the times that the sources had. By those, a source that is dated in the future is not taken for a later save.
 */
public record CurrentDay(Context context) {
    /** Sources that change within this time of each other were written by a tool, which tells nothing of the user. */
    private static final long TOGETHER_MILLIS = 1000;

    private record Start(Puzzle puzzle, long millis, Set<Long> sourceTimes) {
        boolean precedes(Save save) {
            return save.millis() >= millis && !sourceTimes.contains(save.millis());
        }
    }

    /** Makes this the current day. Its files must have been written already. */
    public void record(Puzzle puzzle) {
        StringBuilder text = new StringBuilder(puzzle.year() + " " + puzzle.day());
        try {
            for (Save save : new DaySaves(context, null).newestFirst()) {
                text.append(' ').append(save.millis());
            }
            AtomicFile.replace(file(), text.append('\n').toString().getBytes(UTF_8));
        } catch (FileException e) {
            context.note(puzzle + " could not be remembered, so name it in commands: " + e.getMessage());
        }
    }

    /**
     * Finds the current day, and says on standard error which it is.
     *
     * @param command what {@code --command} gives, or null
     * @param advice how to name a day instead
     * @throws UsageException if there is none, or several are as likely
     */
    Puzzle choose(String command, String advice) {
        Optional<Start> start = lastStart();
        Save newest = null;
        for (Save save : new DaySaves(context, command).newestFirst()) {
            if (start.isPresent() && !start.get().precedes(save)) {
                continue;
            }
            if (newest == null) {
                newest = save;
            } else if (!save.puzzle().equals(newest.puzzle()) && newest.millis() - save.millis() <= TOGETHER_MILLIS) {
                throw new UsageException(advice + ". No day is current, since " + newest.puzzle() + " and "
                        + save.puzzle() + " changed together, as in a clone; saving one makes it so");
            }
        }
        if (newest != null) {
            return announced(newest.puzzle(), context.show(newest.file()) + " was saved last");
        } else if (start.isPresent()) {
            return announced(start.get().puzzle(), "it was started last");
        }
        throw new UsageException(advice);
    }

    private Puzzle announced(Puzzle puzzle, String reason) {
        context.err().line(Style.DIM, "Taking " + puzzle + ": " + reason + ".");
        return puzzle;
    }

    private Optional<Start> lastStart() {
        Path file = file();
        try {
            List<String> words =
                    List.of(TextFile.read(file, file.toString()).strip().split(" "));
            if (words.size() < 2) {
                return Optional.empty();
            }
            Set<Long> times = new HashSet<>();
            for (String time : words.subList(2, words.size())) {
                times.add(Long.valueOf(time));
            }
            Puzzle puzzle = new Puzzle(Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)));
            return Optional.of(new Start(puzzle, file.toFile().lastModified(), times));
        } catch (FileException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private Path file() {
        Path root;
        try {
            root = context.workspace().root().toRealPath();
        } catch (IOException e) {
            root = context.workspace().root();
        }
        // A digest would load the security providers, which takes longer than many days do.
        long hash = 0;
        for (byte each : root.toString().getBytes(UTF_8)) {
            hash = hash * 1_000_003 + each;
        }
        return context.environment().cacheFolder().resolve("current").resolve(Long.toHexString(hash));
    }
}
