package aoc.run.stage;

import java.lang.reflect.Field;
import java.util.List;

/** Notices a {@code parse} that adds to a static field, which then holds the input twice when part 2 reads it. */
final class SecondParse implements Trial.Probe {
    /** It is the third stage to begin, after the first parse and part 1. */
    private static final int SECOND_PARSE = 3;

    private final List<Field> fields;
    private final Trial.Probe inner;
    private final boolean seesEveryField;
    private int stagesBegun;
    private StaticSnapshot parsed;
    private StaticSnapshot solved;
    private volatile List<String> doubled = List.of();

    SecondParse(Class<?> day, Trial.Probe inner) {
        List<Field> all = StaticState.fieldsOf(day);
        this.fields = StaticState.readableAmong(all, day);
        this.seesEveryField = fields.size() == all.size();
        this.inner = inner;
    }

    @Override
    public void before() {
        if (++stagesBegun == SECOND_PARSE && parsed != null) {
            solved = new StaticSnapshot(fields);
        }
        inner.before();
    }

    @Override
    public void after(int stage) {
        inner.after(stage);
        if (stagesBegun == 1 && !fields.isEmpty()) {
            parsed = new StaticSnapshot(fields);
        } else if (stagesBegun == SECOND_PARSE && solved != null) {
            StaticSnapshot now = new StaticSnapshot(fields);
            List<String> changed = now.changedSince(solved);
            changed.retainAll(now.changedSince(parsed));
            doubled = changed;
        }
    }

    /**
     * Whether part 2 should get newly loaded classes: the second parse changed a static field, and part 1 is known to
     * have left no value there for part 2.
     */
    boolean isCuredByLoadingAnew() {
        return !doubled.isEmpty()
                && seesEveryField
                && solved.isWhole()
                && solved.changedSince(parsed).isEmpty();
    }

    /** What to tell the user once part 2 has run. */
    List<String> notes() {
        return doubled.isEmpty()
                ? List.of()
                : List.of("parse runs once for each part, and the second time it added to static "
                        + String.join(", ", doubled) + "; if part 2 reads that, reset it at the start of parse");
    }
}
