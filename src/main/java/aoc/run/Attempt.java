package aoc.run;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;

/** A new instance of a day and its newly parsed value: what one part may use and spoil. */
final class Attempt<T> {
    private final Solution<T> solution;
    private T parsed;

    private Attempt(Solution<T> solution) {
        this.solution = solution;
    }

    /** @throws BrokenDayException if the class is not one that the runner can use as a {@code role} */
    static Constructor<?> constructorOf(Class<?> day, Class<?> role) {
        if (!role.isAssignableFrom(day)) {
            throw new BrokenDayException(day.getName() + " must implement " + role.getName());
        }
        try {
            Constructor<?> constructor = day.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException e) {
            throw new BrokenDayException(day.getName() + " needs a constructor with no parameters", e);
        }
    }

    static Attempt<?> of(Constructor<?> day) throws Exception {
        try {
            return new Attempt<>((Solution<?>) day.newInstance());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        }
    }

    T parse(Input input) throws Exception {
        parsed = solution.parse(input);
        return parsed;
    }

    Object solve(Part part) throws Exception {
        return part == Part.ONE ? solution.part1(parsed) : solution.part2(parsed);
    }
}
