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
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * A day compared in full with a slow, literal reference solver that shares no code with it. The day's test extends
 * this with a generator and that solver, and adds its own tests of bad input and limits.
 */
public abstract class DayContract extends DayChecks {
    /** What a reference returns for a part that does not exist, or that it cannot do at this size. */
    protected static final String UNKNOWN = "(unknown)";

    private static final String SEED = "2022";

    protected DayContract(Class<? extends Solution<?>> type) {
        super(type);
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

    @Property(tries = 100, seed = SEED)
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

    @Provide
    protected final Arbitrary<String> generated() {
        return Arbitraries.randomValue(this::generate);
    }

    @Provide
    protected final Arbitrary<String> damaged() {
        return Arbitraries.randomValue(random -> Damage.slip(generate(random), random));
    }

    private String reference(Part part, Input input) {
        return (part == Part.ONE ? referencePart1(input) : referencePart2(input)).toString();
    }
}
