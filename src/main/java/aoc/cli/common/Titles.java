package aoc.cli.common;

import aoc.api.Title;
import aoc.run.BrokenDayException;
import aoc.run.Registry;
import aoc.store.Puzzle;

/** The titles of days, as tables show them. */
public final class Titles {
    private Titles() {}

    public static String of(Registry registry, Puzzle puzzle) {
        try {
            Title title = registry.load(puzzle).getAnnotation(Title.class);
            return title == null ? "" : title.value();
        } catch (BrokenDayException e) {
            return "(broken)";
        }
    }
}
