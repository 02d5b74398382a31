package aoc.why.referee;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.why.referee.Attempt.End;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrashesTest {
    @Test
    void aPythonTracebackGivesItsLastFrame() {
        List<String> lines = List.of(
                "Traceback (most recent call last):",
                "  File \"/a/day01.py\", line 9, in <module>",
                "  File \"/a/day01.py\", line 4, in solve",
                "KeyError: 'x'");
        assertThat(Crashes.ofProgram("exit code 1", lines))
                .isEqualTo(new Attempt(End.THREW, "'x'", "KeyError", "day01.py:4", 0));
    }

    @Test
    void aJavaTraceGivesItsFirstFrame() {
        List<String> lines = List.of(
                "Exception in thread \"main\" java.lang.ArithmeticException: / by zero",
                "\tat Day1.solve(Day1.java:7)",
                "\tat Day1.main(Day1.java:3)");
        assertThat(Crashes.ofProgram("exit code 1", lines))
                .isEqualTo(new Attempt(End.THREW, "/ by zero", "java.lang.ArithmeticException", "Day1.java:7", 0));
    }

    @Test
    void aProgramThatSaysNothingIsKnownByItsExitCode() {
        assertThat(Crashes.ofProgram("exit code 139", List.of("42")))
                .isEqualTo(new Attempt(End.THREW, "", "exit code 139", "", 0));
    }
}
