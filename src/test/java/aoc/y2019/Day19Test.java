package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day19Test extends DayChecks {
    Day19Test() {
        super(Day19.class);
    }

    /** The points with x / y from {@code least} to {@code most} twentieths. */
    private static final String WEDGE = """
            in [x]; in [y]; mul [x] 20 [x]
            mul [y] %d [t]; lt [x] [t] [t]; jnz [t] miss
            mul [y] %d [t]; lt [t] [x] [t]; jnz [t] miss
            out 1; halt
            miss: out 0; halt
            x: data 0
            y: data 0
            t: data 0
            """;

    @Test
    void agreesWithTestingEveryPointOfNarrowFlatAndSteepBeams() {
        for (int[] slopes : new int[][] {{13, 14}, {1, 3}, {61, 69}, {19, 21}, {0, 4}, {5, 90}}) {
            Input input = Input.of(Assembler.assemble(WEDGE.formatted(slopes[0], slopes[1])), Map.of("ship", "3"));
            int count = 0;
            Point nearest = new Point(1000, 1000);
            for (int x = 0; x < 100; x++) {
                for (int y = 0; y < 100; y++) {
                    count += x < 50 && y < 50 && pulls(slopes, x, y) ? 1 : 0;
                    if (pulls(slopes, x + 2, y) && pulls(slopes, x, y + 2) && x + y < nearest.x() + nearest.y()) {
                        nearest = new Point(x, y);
                    }
                }
            }
            assertThat(answer(Part.ONE, input)).isEqualTo("" + count);
            assertThat(answer(Part.TWO, input)).isEqualTo("" + (10_000 * nearest.x() + nearest.y()));
        }
    }

    @Test
    void refusesABeamThatNeverWidens() {
        String ray = Assembler.assemble(WEDGE.formatted(20, 20));
        assertRefused(Part.TWO, ray, "no answer: the ship fits nowhere within 100000 of the emitter");
    }

    private static boolean pulls(int[] slopes, int x, int y) {
        return slopes[0] * y <= 20 * x && 20 * x <= slopes[1] * y;
    }
}
