package aoc.junit;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.run.Registry;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class DayTestsTest {
    private static final Puzzle ECHO = new Puzzle(2099, 1);

    @Test
    void eachKnownAnswerIsATestThatPassesFailsOrIsSkipped() {
        assertThat(verdicts(
                        Case.of(ECHO, "right", "7", Answers.of(7, 8)),
                        Case.of(ECHO, "wrong", "7", Answers.NONE.with(Part.ONE, "9")),
                        Case.of(ECHO, "throws", "throw", Answers.NONE.with(Part.ONE, "9")),
                        Case.of(ECHO, "unknown", "7", Answers.NONE)))
                .satisfiesExactly(
                        verdict -> assertThat(verdict).isEqualTo("right, part 1: passed"),
                        verdict -> assertThat(verdict).contains("right, part 2", "Aborted", "unimplemented"),
                        verdict -> assertThat(verdict).contains("AssertionFailed", "expected: <9> but was: <7>"),
                        verdict -> assertThat(verdict).contains("AssertionFailed", "out of cheese", "Day01.java"));
    }

    @Test
    void aDayWithNothingToCheckIsSkippedAndNotPassed() {
        assertThat(verdicts()).singleElement().asString().contains("Aborted", "no case of 2099 day 1");
    }

    private List<String> verdicts(Case... cases) {
        return DayTests.of(Registry.of(getClass().getClassLoader()), List.of(ECHO), day -> List.of(cases))
                .flatMap(DayTestsTest::verdicts)
                .toList();
    }

    static Stream<String> verdicts(DynamicNode node) {
        if (node instanceof DynamicContainer day) {
            return day.getChildren().flatMap(DayTestsTest::verdicts);
        }
        try {
            ((DynamicTest) node).getExecutable().execute();
            return Stream.of(node.getDisplayName() + ": passed");
        } catch (Throwable thrown) {
            return Stream.of(node.getDisplayName() + ": " + thrown);
        }
    }
}
