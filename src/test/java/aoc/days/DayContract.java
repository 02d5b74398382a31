package aoc.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.store.Part;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every bundled day must do. A day's test extends this with a generator and a slow, literal reference solver
 * that shares no code with the day, and adds its own tests of bad input and limits.
 */
public abstract class DayContract {
    /** What a reference returns where the day must throw an {@link InputException}. */
    protected static final String NO_ANSWER = "(no answer)";

    /** What a reference returns for a part that does not exist, or that it cannot do at this size. */
    protected static final String UNKNOWN = "(unknown)";

    private static final String SEED = "2022";

    private final BundledDay day;

    protected DayContract(Class<? extends Solution<?>> type) {
        day = BundledDay.of(type);
    }

    /** A small input in the day's format, as odd as the rules allow. */
    protected abstract String generate(Random random);

    /** The parameters that generated inputs are solved with, such as a reduced size. */
    protected Map<String, String> generatedParams() {
        return Map.of();
    }

    protected abstract Object referencePart1(Input input);

    protected Object referencePart2(Input input) {
        return UNKNOWN;
    }

    /** Each part must be compared on three inputs in four, and must have an answer on half of all inputs. */
    @Property(tries = 200, seed = SEED)
    @StatisticsReport(StatisticsReportMode.OFF)
    protected void agreesWithTheReference(@ForAll("generated") String text) {
        Input input = Input.of(text, generatedParams());
        boolean allDecided = true;
        for (Part part : day.parts()) {
            String expected = reference(part, input);
            boolean decided = !expected.equals(UNKNOWN);
            if (decided) {
                assertThat(answerOrNone(part, input)).as("%s", part).isEqualTo(expected);
            }
            requireShare(part + " is decided by the reference", decided, 75);
            requireShare(part + " has an answer", decided && !expected.equals(NO_ANSWER), 50);
            allDecided &= decided;
        }
        checkCoverage(input, allDecided);
    }

    /**
     * Where a day with rare hard cases calls {@link #requireShare}, to show that they are among the inputs compared.
     *
     * @param decided whether the reference decided every part of this input
     */
    protected void checkCoverage(Input input, boolean decided) {}

    /** Fails the running property at its end unless {@code holds} was true in at least this share of its tries. */
    protected static void requireShare(String what, boolean holds, int percent) {
        Statistics.label(what)
                .collect(holds)
                .coverage(tries -> tries.check(true).percentage(share -> share >= percent));
    }

    @Property(tries = 300, seed = SEED)
    protected void aDamagedInputGivesAnAnswerOrAnInputException(@ForAll("damaged") String text) {
        for (Part part : day.parts()) {
            assertThat(answerOrNone(part, Input.of(text, generatedParams()))).isNotBlank();
        }
    }

    @TestFactory
    protected Stream<DynamicTest> theReferenceAndTheDayGiveEverySamplesAnswers() throws IOException {
        return day.samples().stream()
                .map(sample -> DynamicTest.dynamicTest(sample.name(), () -> {
                    assertThat(sample.answers()).as("answers in the JSON").isNotEmpty();
                    sample.answers().forEach((part, answer) -> {
                        assertThat(answer).as("the JSON's %s", part).isEqualTo(reference(part, sample.input()));
                        assertThat(answer(part, sample.input())).as("%s", part).isEqualTo(answer);
                    });
                }));
    }

    @Test
    protected void hasTwoSamplesOrMoreAndTheFirstHasEveryAnswer() throws IOException {
        List<Sample> samples = day.samples();
        assertThat(samples).hasSizeGreaterThanOrEqualTo(2);
        assertThat(samples.get(0).answers()).containsOnlyKeys(day.parts());
    }

    @Test
    protected void rejectsAnEmptyInput() {
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> day.parse(Input.of("")));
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

    @Provide
    protected final Arbitrary<String> generated() {
        return Arbitraries.randomValue(this::generate);
    }

    @Provide
    protected final Arbitrary<String> damaged() {
        return Arbitraries.randomValue(random -> damage(generate(random), random));
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length());
        String alphabet = random.nextBoolean() ? text : "\n -,09azAZ#.[]\u00e9";
        char stray = alphabet.charAt(random.nextInt(alphabet.length()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = (text + "\n").indexOf('\n', at);
        return switch (random.nextInt(6)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(at + 1);
            case 2 -> text.substring(0, at) + stray + text.substring(at + 1);
            case 3 -> text.substring(0, at) + stray + text.substring(at);
            case 4 -> text.substring(0, lineStart) + text.substring(Math.min(lineEnd + 1, text.length()));
            default -> text.substring(0, lineEnd) + "\n" + text.substring(lineStart);
        };
    }

    private String reference(Part part, Input input) {
        return (part == Part.ONE ? referencePart1(input) : referencePart2(input)).toString();
    }

    private String answerOrNone(Part part, Input input) {
        try {
            return answer(part, input);
        } catch (InputException e) {
            return NO_ANSWER;
        }
    }

    private static void assertThrownAt(ThrowingCallable call, int line, int column, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(call)
                .withMessage(message)
                .satisfies(e -> assertThat(e.place().map(place -> place.line() + ":" + place.column()))
                        .hasValue(line + ":" + column));
    }
}
