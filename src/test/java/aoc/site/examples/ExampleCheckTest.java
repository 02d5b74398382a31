package aoc.site.examples;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.Solution;
import aoc.cli.common.BundledReference;
import aoc.site.examples.CheckedExamples.Need;
import aoc.site.page.SharedPages;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ExampleCheckTest {
    private static final String FIRST = "<p>For example:</p><pre><code>10 20\n</code></pre>";
    private static final String SECOND = "<p>After a while they become:</p><pre><code>31 40\n</code></pre>";
    private static final String QUESTION = "<p><em>What is the sum?</em></p>";

    static class Sum implements Solution<Integer> {
        @Override
        public Integer parse(Input input) {
            return Arrays.stream(input.text().split(" "))
                    .mapToInt(Integer::parseInt)
                    .sum();
        }

        @Override
        public Object part1(Integer sum) throws InterruptedException {
            return sum;
        }
    }

    static final class Scaled extends Sum {
        @Override
        public Integer parse(Input input) {
            return super.parse(input) * input.param("times", 1000);
        }
    }

    static final class Stuck extends Sum {
        @Override
        public Object part1(Integer sum) throws InterruptedException {
            new CountDownLatch(1).await();
            return sum;
        }
    }

    @Test
    void aTrueExampleStaysAndAFalseOneGoes() {
        assertThat(check(Sum.class, FIRST + states(30))).isEqualTo(only("10 20\n", "30"));
        assertThat(check(Sum.class, FIRST + states(99))).isEqualTo(new CheckedExamples(List.of(), 1, List.of()));
    }

    @Test
    void theStatedAnswerGoesToTheBlockThatGivesIt() {
        assertThat(check(Stuck.class, FIRST + SECOND + states(71), Duration.ZERO))
                .isEqualTo(only("10 20\n", "71"));
        assertThat(check(Sum.class, FIRST + SECOND + states(71))).isEqualTo(only("31 40\n", "71"));
    }

    @Test
    void aBlockGetsAnotherAnswerOnlyIfThePageHighlightsItAfterTheBlock() {
        assertThat(check(Sum.class, FIRST + states(30) + states(99)).examples())
                .containsExactly(new Example(Part.ONE, "10 20\n", "30"));
        assertThat(check(Sum.class, states(30) + FIRST + states(99)).examples()).isEmpty();
    }

    @Test
    void oneDigitIsTooLittleToMakeAnExampleOfAnyBlock() {
        String other = "<p>After a while they become:</p><pre><code>1 2\n</code></pre>";
        assertThat(check(Sum.class, FIRST + other + states(3) + states(99)).examples())
                .isEmpty();
    }

    @Test
    void whatIsRefusedOrSlowIsKept() {
        assertThat(check(Sum.class, FIRST.replace("10 20", "10,20") + states(99)))
                .isEqualTo(only("10,20\n", "99"));
        assertThat(check(Stuck.class, FIRST + states(99), Duration.ofMillis(20)))
                .isEqualTo(only("10 20\n", "99"));
    }

    @Test
    void anExampleThatAParameterMayExplainIsKeptWithTheValueIfThePageHasIt() {
        Example example = new Example(Part.ONE, "10 20\n", "120");
        assertThat(check(Scaled.class, FIRST + "<p>Take them 4 times, not 5.</p>" + states(120)))
                .isEqualTo(new CheckedExamples(
                        List.of(example), 0, List.of(new Need(example, List.of("times"), Optional.of("4")))));
        assertThat(check(Scaled.class, FIRST + states(120)).needs())
                .containsExactly(new Need(example, List.of("times"), Optional.empty()));
        assertThat(check(Scaled.class, FIRST + states(30_000))).isEqualTo(only("10 20\n", "30000"));
    }

    @Test
    void aDayThatIsOnlyOnTheClassPathIsNoJudge() {
        assertThat(aoc.y2099.Day01.class.getName()).isEqualTo(new Puzzle(2099, 1).className());
        assertThat(BundledReference.of(new Puzzle(2099, 1))).isEmpty();
    }

    private static String states(int answer) {
        return "<p>In this example the sum is <code><em>" + answer + "</em></code>.</p>";
    }

    private static CheckedExamples only(String input, String answer) {
        return CheckedExamples.unchecked(List.of(new Example(Part.ONE, input, answer)));
    }

    private static CheckedExamples check(Class<?> day, String html) {
        return check(day, html, Duration.ofSeconds(30));
    }

    private static CheckedExamples check(Class<?> day, String html, Duration limit) {
        return ExampleCheck.of(
                SharedPages.of(html + QUESTION), Optional.empty(), Part.ONE, new BundledReference(day), limit);
    }
}
