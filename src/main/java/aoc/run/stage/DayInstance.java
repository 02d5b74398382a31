package aoc.run.stage;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;

/** A new instance of a day and its newly parsed value: what one part may use and spoil. */
public final class DayInstance<T> {
    private final Solution<T> solution;
    private final ClassLoader loader;
    private T parsed;

    private DayInstance(Solution<T> solution) {
        this.solution = solution;
        this.loader = solution.getClass().getClassLoader();
    }

    /** Whether a class is a solution that can have instances. */
    public static boolean isSolution(Class<?> type) {
        return Solution.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    /** @throws UnusableDayException if the class is not one that the runner can use as a {@code role} */
    public static Constructor<?> constructorOf(Class<?> day, Class<?> role) {
        if (!role.isAssignableFrom(day)) {
            throw new UnusableDayException(day.getName() + " must implement " + role.getName());
        }
        try {
            Constructor<?> constructor = day.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException e) {
            throw new UnusableDayException(day.getName() + " needs a constructor with no parameters", e);
        }
    }

    public static DayInstance<?> of(Constructor<?> day) throws Exception {
        ClassLoader before = useAsContext(day.getDeclaringClass().getClassLoader());
        try {
            return new DayInstance<>((Solution<?>) day.newInstance());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        } finally {
            useAsContext(before);
        }
    }

    /** Has a new instance of a picture draw a part. */
    public static void draw(Constructor<?> picture, Input input, Part part, Canvas canvas) throws Exception {
        ClassLoader before = useAsContext(picture.getDeclaringClass().getClassLoader());
        try {
            ((Picture) picture.newInstance()).draw(input, part.number(), canvas);
        } finally {
            useAsContext(before);
        }
    }

    /** Sets where libraries look for resources and services on this thread, and returns where they looked before. */
    private static ClassLoader useAsContext(ClassLoader loader) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        return before;
    }

    public T parse(Input input) throws Exception {
        ClassLoader before = useAsContext(loader);
        try {
            parsed = solution.parse(input);
            return parsed;
        } finally {
            useAsContext(before);
        }
    }

    public Object solve(Part part) throws Exception {
        ClassLoader before = useAsContext(loader);
        try {
            Object answer = part == Part.ONE ? solution.part1(parsed) : solution.part2(parsed);
            if (answer == Solution.UNIMPLEMENTED) {
                MisnamedPart.refuse(solution.getClass(), part);
            }
            return answer;
        } finally {
            useAsContext(before);
        }
    }
}
