package aoc.cli.watch;

import aoc.cli.common.CaseOptions;
import aoc.cli.common.Context;
import aoc.cli.term.Keys;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A day to watch, and how.
 *
 * @param yearIsNamed whether the year is certain, and not just the default
 * @param arguments an {@code aoc watch} command line with these options, from which each round is started
 */
public record WatchedDay(Puzzle puzzle, boolean yearIsNamed, CaseOptions options, List<String> arguments) {
    /** The hidden option that makes a process one round. It names the day, since the current one may change. */
    static final String ROUND = "--internal-round";

    /** Watches a day with no options, starting below what is on the screen. */
    public static void watchBelow(Context context, Puzzle puzzle) {
        List<String> arguments =
                List.of("watch", "--workspace", context.workspace().root().toString());
        new WatchedDay(puzzle, true, new CaseOptions(), arguments).watch(context, Controls.Next.RUN_BELOW);
    }

    void watch(Context context, Controls.Next first) {
        Saves saves = new Saves(new WatchedFiles(context, options, puzzle));
        Optional<Keys> keyboard =
                context.out().interactive() ? context.keyboard().keys() : Optional.empty();
        if (keyboard.isEmpty()) {
            new Watch(context, this, saves, new NoControls(context, only())).run(first);
            return;
        }
        try (Keys keys = keyboard.get()) {
            new Watch(context, this, saves, new KeyControls(context, this, keys, saves)).run(first);
        }
    }

    Optional<Part> only() {
        return Optional.ofNullable(options.part).map(CaseOptions::partOf);
    }

    List<String> roundArguments() {
        List<String> words = new ArrayList<>(arguments);
        words.add(words.indexOf("watch") + 1, ROUND + "=" + puzzle.year() + "," + puzzle.day());
        return words;
    }
}
