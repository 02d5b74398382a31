package aoc.y2023;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    private static final String PARTS = "\n\n{x=1,m=2,a=3,s=4}";

    Day19Test() {
        super(Day19.class);
    }

    @Test
    void comparesStrictlyAndLetsWorkflowsShareATarget() {
        String text = "in{x<3:k,x>3999:k,R}\nk{m>2:R,a>3:R,s<4:R,s<5:A,R}" + PARTS;
        assertThat(answer(Part.ONE, text)).isEqualTo("10");
        assertThat(answer(Part.TWO, text)).isEqualTo(String.valueOf(3 * 2 * 3));
    }

    @Test
    void refusesWorkflowsThatDoNotSortEveryPart() {
        assertRefused(Part.TWO, "in{x>9:k,A}" + PARTS, "no answer: parts are sent to k, but no workflow has that name");
        assertRefused(
                Part.ONE, "in{in}" + PARTS, "no answer: the workflows loop, or take over 100000 steps to sort a batch");
    }

    @Test
    void rejectsASecondWorkflowOfOneName() {
        assertRejected("in{A}\nin{R}" + PARTS, 2, 1, "a second workflow named in");
    }
}
