package aoc.run.bench;

import aoc.api.Input;
import aoc.run.Stage;
import aoc.run.stage.AnswerText;
import aoc.run.stage.DayInstance;
import aoc.run.stage.StaticSnapshot;
import aoc.run.stage.StaticState;
import aoc.run.stage.Trial;
import aoc.run.stage.UnusableDayException;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Times one stage over and over. */
final class Sampler {
    private final Constructor<?> day;
    private final Input input;
    private final int stage;
    private final Stage first;
    private long[] nanos = new long[1024];
    private int count;
    private LongStream.Builder sliceEnds = LongStream.builder();

    /** Each parsed value is published here, so the JIT cannot drop the work of making it. */
    private volatile Object sink;

    /** {@code stage} is 0 for parse or a part's number, and {@code first} is how its first run ended. */
    Sampler(Constructor<?> day, Input input, int stage, Stage first) {
        this.day = day;
        this.input = input;
        this.stage = stage;
        this.first = first;
    }

    int stage() {
        return stage;
    }

    /** Takes samples until this long has passed, and at least one. */
    void sampleFor(long slice) throws Exception {
        long start = System.nanoTime();
        do {
            if (count == nanos.length) {
                nanos = Arrays.copyOf(nanos, 2 * count);
            }
            nanos[count++] = once(Trial.Probe.NONE);
        } while (System.nanoTime() - start < slice);
        sliceEnds.add(count);
    }

    /** Comparing every answer keeps the work alive, and catches a day that keeps state between runs. */
    long once(Trial.Probe probe) throws Exception {
        DayInstance<?> instance = DayInstance.of(day);
        Part part = stage == 0 ? null : Part.of(stage);
        if (part != null) {
            instance.parse(input);
        }
        probe.before();
        long start = System.nanoTime();
        Object value = part == null ? instance.parse(input) : instance.solve(part);
        long elapsed = System.nanoTime() - start;
        probe.after(stage);
        sink = value;
        if (first instanceof Stage.Answered answered && !AnswerText.of(value).equals(answered.answer())) {
            throw new UnusableDayException("it answered " + answered.answer() + " and then " + AnswerText.of(value)
                    + " for the same input; " + causeOfChange(part));
        }
        return elapsed;
    }

    /** Runs the part once more, to see which static fields that changes. */
    private String causeOfChange(Part part) throws Exception {
        List<Field> fields = StaticState.fieldsOf(day.getDeclaringClass());
        if (fields.isEmpty()) {
            return "does it depend on chance, the time, or the order of a hash set?";
        }
        StaticSnapshot before = new StaticSnapshot(fields);
        DayInstance<?> instance = DayInstance.of(day);
        instance.parse(input);
        instance.solve(part);
        List<String> changed = new StaticSnapshot(fields).changedSince(before);
        // A field such as a set of visited places fills on the first run and then stays as it is.
        List<String> suspects = fields.stream().map(StaticState::nameOf).toList();
        return changed.isEmpty()
                ? "is something kept between runs in static " + String.join(", ", suspects) + "?"
                : "each run changes static " + String.join(", ", changed) + ": reset it in parse, or drop `static`";
    }

    /** Forgets the samples so far, which were the warm-up. */
    void restart() {
        count = 0;
        sliceEnds = LongStream.builder();
    }

    Measurement measurement(long bytes, long yardstick) {
        long[] slices = sliceEnds.build().toArray();
        for (int i = slices.length - 1; i >= 0; i--) {
            int from = i == 0 ? 0 : (int) slices[i - 1];
            slices[i] = Measurement.quantile(Arrays.copyOfRange(nanos, from, (int) slices[i]), 0.5);
        }
        return Measurement.of(Arrays.copyOf(nanos, count), slices, first.time().orElseThrow(), bytes, yardstick);
    }
}
