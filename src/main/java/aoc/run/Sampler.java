package aoc.run;

import aoc.api.Input;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.util.Arrays;

/** Times one stage over and over. */
final class Sampler {
    private final Constructor<?> day;
    private final Input input;
    private final int stage;
    private final Stage first;
    private long[] nanos = new long[1024];
    private int count;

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
            nanos[count++] = first instanceof Stage.Answered answered ? timePart(answered.answer()) : timeParse();
        } while (System.nanoTime() - start < slice);
    }

    private long timeParse() throws Exception {
        Attempt<?> attempt = Attempt.of(day);
        long start = System.nanoTime();
        sink = attempt.parse(input);
        return System.nanoTime() - start;
    }

    /** Comparing every answer keeps the work alive, and catches a day that keeps state between runs. */
    private long timePart(String firstAnswer) throws Exception {
        Attempt<?> attempt = Attempt.of(day);
        attempt.parse(input);
        Part part = Part.of(stage);
        long start = System.nanoTime();
        Object value = attempt.solve(part);
        long elapsed = System.nanoTime() - start;
        String answer = AnswerText.of(value);
        if (!answer.equals(firstAnswer)) {
            throw new BrokenDayException("it answered " + firstAnswer + " and then " + answer
                    + " for the same input; is a static field kept between runs?");
        }
        return elapsed;
    }

    /** Forgets the samples so far, which were the warm-up. */
    void restart() {
        count = 0;
    }

    Measurement measurement() {
        return Measurement.of(Arrays.copyOf(nanos, count));
    }
}
