package aoc.run.stage;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.Supplier;

/**
 * A day that is run on many inputs, each with fresh static fields. Its classes are loaded anew only when a run may have
 * changed those, since new classes lose all that the JIT has compiled.
 */
public final class FreshDay {
    private final Supplier<Class<?>> loadAnew;
    private Constructor<?> day;
    private List<Field> fields;
    private StaticSnapshot untouched;
    private boolean alwaysChanges;

    public FreshDay(Supplier<Class<?>> loadAnew) {
        this.loadAnew = loadAnew;
    }

    /** What the part returns. It throws what the day throws. */
    public Object solve(Input input, Part part) throws Exception {
        refresh();
        if (part == Part.TWO && !fields.isEmpty()) {
            solvePart1(input);
        }
        DayInstance<?> instance = DayInstance.of(day);
        instance.parse(input);
        return instance.solve(part);
    }

    /** As in any run, part 1 may leave a value in a static field for part 2, and part 2 runs even if part 1 throws. */
    private void solvePart1(Input input) throws Exception {
        DayInstance<?> instance = DayInstance.of(day);
        instance.parse(input);
        try {
            instance.solve(Part.ONE);
        } catch (Exception | StackOverflowError | AssertionError notPart2s) {
            // Only what it left behind counts.
        }
    }

    private void refresh() {
        if (untouched != null) {
            StaticSnapshot now = new StaticSnapshot(fields);
            if (now.isWhole() && now.changedSince(untouched).isEmpty()) {
                return;
            }
            untouched = null;
            alwaysChanges = true;
        }
        load();
        if (!alwaysChanges) {
            StaticSnapshot first = new StaticSnapshot(fields);
            alwaysChanges = !first.isWhole();
            if (alwaysChanges) {
                // The look may have swallowed what an initializer threw.
                load();
            } else {
                untouched = first;
            }
        }
    }

    private void load() {
        day = DayInstance.constructorOf(loadAnew.get(), Solution.class);
        if (!alwaysChanges) {
            fields = StaticState.fieldsOf(day.getDeclaringClass());
        }
    }
}
