package aoc.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.run.bench.Benchmark;
import aoc.run.bench.CaseTimings;
import aoc.run.stage.AnswerText;
import aoc.run.stage.DeepThread;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private static final Case LETTERS = Case.of(new Puzzle(2022, 1), "letters", "a\nb\nc\n", Answers.NONE);

    private static Runner runnerOf(Class<?> day) {
        return new Runner(new Registry() {
            @Override
            public boolean has(Puzzle puzzle) {
                return true;
            }

            @Override
            public Class<?> load(Puzzle puzzle) {
                return day;
            }
        });
    }

    @Test
    void aProgramGivesItsOwnLoaderDisplayAndCallback() {
        List<String> events = new ArrayList<>();
        Display display = new Display() {
            @Override
            public void starting(Case source) {
                events.add("starting " + source.name());
            }

            @Override
            public void show(List<Outcome> outcomes) {
                events.add("showing " + outcomes.size());
            }
        };
        List<Outcome> outcomes = runnerOf(Spoiler.class)
                .loader(day -> List.of(Case.of(day, "day " + day.day(), "a", Answers.NONE)))
                .display(display)
                .afterEach(outcome -> events.add("after " + outcome.source().name()))
                .run(List.of(new Puzzle(2022, 1), new Puzzle(2022, 2)));
        assertThat(outcomes).hasSize(2);
        assertThat(events)
                .containsExactly("starting day 1", "after day 1", "starting day 2", "after day 2", "showing 2");
    }

    abstract static class OfLines implements Solution<List<String>> {
        @Override
        public List<String> parse(Input input) {
            return input.lines();
        }
    }

    static final class Spoiler extends OfLines {
        private int calls;

        @Override
        public String part1(List<String> lines) {
            return lines.remove(0) + ++calls;
        }

        @Override
        public String part2(List<String> lines) {
            return part1(lines);
        }
    }

    @Test
    void aPartCannotSpoilTheOther() {
        Outcome outcome = runnerOf(Spoiler.class).run(LETTERS);
        assertThat(outcome.answer(Part.ONE)).contains("a1");
        assertThat(outcome.answer(Part.TWO)).contains("a1");
    }

    @Test
    void theLastDayHasNoPartTwo() {
        for (Puzzle last : List.of(new Puzzle(2024, 25), new Puzzle(2025, 12))) {
            Outcome outcome = runnerOf(Spoiler.class).run(Case.of(last, "last", "a", Answers.NONE));
            assertThat(outcome.part2().status()).isEqualTo(Status.NONE);
        }
    }

    static final class Recursive extends OfLines {
        @Override
        public Integer part1(List<String> lines) {
            return depth(1_000_000);
        }

        @Override
        public Integer part2(List<String> lines) {
            return Integer.parseInt(lines.get(0));
        }

        private static int depth(int left) {
            return left == 0 ? 0 : 1 + depth(left - 1);
        }
    }

    @Test
    void theStackIsDeepAndATraceHasOnlyTheDaysFrames() {
        Outcome outcome = runnerOf(Recursive.class).run(LETTERS);
        assertThat(outcome.answer(Part.ONE)).contains("1000000");
        Stage.Failed failed = (Stage.Failed) outcome.part2();
        assertThat(failed.message()).isEqualTo("java.lang.NumberFormatException: For input string: \"a\"");
        assertThat(failed.trace()).singleElement().asString().contains("Recursive.part2(RunnerTest.java:");
    }

    static final class Unprintable extends OfLines {
        @Override
        public Object part1(List<String> lines) {
            return this;
        }

        @Override
        public String toString() {
            throw new IllegalStateException("no text");
        }
    }

    @Test
    void anAnswerThatCannotBePrintedShowsNoFrameOfTheRunner() {
        Stage.Failed failed =
                (Stage.Failed) runnerOf(Unprintable.class).run(LETTERS).part1();
        assertThat(failed.trace()).singleElement().asString().contains("Unprintable.toString(");
    }

    static final class Nosy extends OfLines {
        @Override
        public Integer part1(List<String> lines) {
            Thread.currentThread().interrupt();
            return System.identityHashCode(Thread.currentThread());
        }

        @Override
        public Integer part2(List<String> lines) throws InterruptedException {
            Thread.sleep(1);
            return Recursive.depth(1_000_000);
        }
    }

    @Test
    void onADeepThreadOnlyAStageWithATimeLimitGetsAnother() {
        DeepThread.call(() -> {
            String here = String.valueOf(System.identityHashCode(Thread.currentThread()));
            Outcome inPlace = runnerOf(Nosy.class).run(LETTERS);
            assertThat(inPlace.answer(Part.ONE)).contains(here);
            assertThat(inPlace.answer(Part.TWO)).contains("1000000");
            Outcome limited =
                    runnerOf(Nosy.class).timeout(Duration.ofMinutes(1)).run(LETTERS);
            assertThat(limited.answer(Part.ONE).orElseThrow()).isNotEqualTo(here);
            return here;
        });
    }

    @Test
    void aDeepThreadThrowsWhatItsWorkThrows() {
        assertThatThrownBy(() -> DeepThread.call(() -> Integer.parseInt("a")))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> DeepThread.call(() -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(OutOfMemoryError.class);
    }

    static final class Unfinished extends OfLines {
        @Override
        public Object part1(List<String> lines) {
            return Optional.empty();
        }
    }

    @Test
    void noValueIsAnErrorAndNoMethodIsUnimplemented() {
        Outcome outcome = runnerOf(Unfinished.class).run(LETTERS);
        assertThat(((Stage.Failed) outcome.part1()).message()).contains("Optional.empty, not an answer");
        assertThat(outcome.part2().status()).isEqualTo(Status.UNIMPLEMENTED);
    }

    @Test
    void aClassThatIsNoSolutionIsNamed() {
        assertThat(((Stage.Failed) runnerOf(String.class).run(LETTERS).parse()).message())
                .isEqualTo("java.lang.String must implement aoc.api.Solution");
    }

    @Test
    void answersAreShownAsTheSiteWantsThem() {
        assertThat(AnswerText.of(OptionalLong.of(7))).isEqualTo("7");
        assertThat(AnswerText.of(new char[] {'o', 'k'})).isEqualTo("ok");
        assertThat(AnswerText.of(Math.pow(2, 40))).isEqualTo("1099511627776");
        assertThat(AnswerText.of(new int[] {1, 2})).isEqualTo("[1, 2]");
        assertThat(AnswerText.same("#. \r\n.#\n", "#.\n.#")).isTrue();
        assertThat(AnswerText.same(" #\n#", "#\n#")).isFalse();
    }

    static final class Forgetful extends OfLines {
        private static final AtomicInteger RUNS = new AtomicInteger();

        @Override
        public Integer part1(List<String> lines) {
            return RUNS.incrementAndGet();
        }
    }

    @Test
    void aBenchmarkRefusesADayWhoseAnswerChanges() {
        CaseTimings measured = new Benchmark(runnerOf(Forgetful.class), LETTERS).measure(Duration.ofSeconds(5));
        assertThat(((Stage.Failed) measured.stages().get(1)).message()).contains("answered 1 and then 2");
        assertThat(measured.times()).isEmpty();
    }
}
