package aoc.y2018;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.kit.geometry.Grid;
import aoc.kit.geometry.Point;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day10Test extends DayChecks {
    Day10Test() {
        super(Day10.class);
    }

    @Test
    void readsALetterEightCellsHigh() {
        List<String> lights = new ArrayList<>();
        for (Point light :
                Grid.parse(Input.of("###\n" + ".#.\n".repeat(6) + "###")).findAll('#')) {
            int speed = light.y() % 3 - 1;
            lights.add(
                    "position=<%d, %d> velocity=<0, %d>".formatted(light.x(), light.y() - 40 * 9 * speed, 9 * speed));
        }
        assertThat(answer(Part.ONE, String.join("\n", lights))).isEqualTo("I");
    }

    @Test
    void refusesLightsThatNeverGather() {
        assertRefused(
                Part.TWO,
                "position=<0, 0> velocity=<1, 0>\nposition=<9, 50> velocity=<-1, 0>",
                InputException.noAnswer("the lights never gather into one row of letters")
                        .getMessage());
    }
}
