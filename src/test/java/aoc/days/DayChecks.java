package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.store.Part;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions for the test of one bundled day. What all days must do alike is in {@link EveryDayTest}. */
public abstract class DayChecks {
    /** What a literal solver returns where the day must throw an {@link InputException}. */
    protected static final String NO_ANSWER = "(no answer)";

    final BundledDay day;

    protected DayChecks(Class<? extends Solution<?>> type) {
        day = BundledDay.of(type);
    }

    /** Asserts that the day and a literal solver agree on seeded inputs, of which half or more have an answer. */
    protected final void assertAgrees(
            Part part, int tries, Function<Random, String> generator, Function<Input, ?> literal) {
        assertAgreesOn(part, tries, generator.andThen(Input::of), literal);
    }

    /** As {@link #assertAgrees}, for inputs that carry parameters. */
    protected final void assertAgreesOn(
            Part part, int tries, Function<Random, Input> generator, Function<Input, ?> literal) {
        Random random = new Random(day.puzzle().hashCode());
        int answered = 0;
        for (int i = 0; i < tries; i++) {
            Input input = generator.apply(random);
            String expected = literal.apply(input).toString();
            assertThat(answerOrNone(part, input))
                    .as("%s of%n%s%n", part, input.text())
                    .isEqualTo(expected);
            answered += expected.equals(NO_ANSWER) ? 0 : 1;
        }
        assertThat(answered)
                .as("inputs with an answer, of %d", tries)
                .isPositive()
                .isGreaterThanOrEqualTo((tries + 1) / 2);
    }

    /** The day's answer, as text. */
    protected final String answer(Part part, Input input) {
        return day.answer(part, input);
    }

    /** The day's answer, as text. */
    protected final String answer(Part part, String text) {
        return answer(part, Input.of(text));
    }

    /** Asserts that {@code parse} throws with this message, at this line and column, both from 1. */
    protected final void assertRejected(String text, int line, int column, String message) {
        assertThrownAt(() -> day.parse(Input.of(text)), line, column, message);
    }

    /** Asserts the same of a fault that only one part can find. */
    protected final void assertRejected(Part part, String text, int line, int column, String message) {
        assertThrownAt(() -> answer(part, text), line, column, message);
    }

    /** Asserts that a part, or the parsing before it, throws with this message: no answer, or past a limit. */
    protected final void assertRefused(Part part, String text, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> answer(part, text))
                .withMessage(message);
    }

    final String answerOrNone(Part part, Input input) {
        return day.answerUnlessRefused(part, input).orElse(NO_ANSWER);
    }

    private static void assertThrownAt(ThrowingCallable call, int line, int column, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(call)
                .withMessage(message)
                .satisfies(e -> assertThat(e.place().map(place -> place.line() + ":" + place.column()))
                        .hasValue(line + ":" + column));
    }
}
