package aoc.run;

import aoc.store.Puzzle;
import java.util.List;

/** Where the class that solves each day comes from. */
public interface Registry {
    /** The classes named {@code aoc.yYYYY.DayDD} that a class loader can see. */
    static Registry of(ClassLoader loader) {
        return new LoadedDays(loader);
    }

    /**
     * The days of another registry, loaded anew from their class files for each case, so that static fields start afresh.
     * That covers the classes beside a day and in folders of the class path, but not other jars or the bundled days.
     */
    static Registry reloading(Registry days) {
        return new ClassPathDays(days);
    }

    /** Whether there is a solution, even one that turns out to be broken. */
    boolean has(Puzzle puzzle);

    /**
     * The class of a day that this registry {@link #has}.
     *
     * @throws BrokenDayException if it does not compile or load
     */
    Class<?> load(Puzzle puzzle);

    /**
     * The class to run one case on. A registry that can do so loads it anew, with the user's other classes, so that no
     * static field holds anything from another case. {@link #load} then gives that class.
     *
     * @throws BrokenDayException if it does not compile or load
     */
    default Class<?> loadAnew(Puzzle puzzle) {
        return load(puzzle);
    }

    /** The days of a year that have a solution, in order. */
    default List<Puzzle> days(int year) {
        List<Puzzle> days = Puzzle.allOf(year);
        days.removeIf(puzzle -> !has(puzzle));
        return days;
    }
}
