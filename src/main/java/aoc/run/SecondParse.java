package aoc.run;

import java.lang.reflect.Field;
import java.util.List;

/** Notices a {@code parse} that adds to a static field, which then holds the input twice when part 2 reads it. */
final class SecondParse implements Trial.Probe {
    private final List<Field> fields;
    private final Trial.Probe inner;
    private Snapshot parsed;
    private Snapshot solved;
    private volatile List<String> doubled = List.of();

    SecondParse(Class<?> day, Trial.Probe inner) {
        this.fields = StaticState.readableFieldsOf(day);
        this.inner = inner;
    }

    @Override
    public void before() {
        inner.before();
    }

    @Override
    public void after(int stage) {
        inner.after(stage);
        if (fields.isEmpty() || stage == 2) {
            return;
        }
        Snapshot now = new Snapshot(fields);
        if (stage == 1) {
            solved = now;
        } else if (parsed == null) {
            parsed = now;
        } else if (solved != null) {
            List<String> changed = now.changedSince(solved);
            changed.retainAll(now.changedSince(parsed));
            doubled = changed;
        }
    }

    /** What to tell the user once part 2 has run. */
    List<String> notes() {
        return doubled.isEmpty()
                ? List.of()
                : List.of("parse runs once for each part, and the second time it added to static "
                        + String.join(", ", doubled) + "; if part 2 reads that, reset it at the start of parse");
    }
}
