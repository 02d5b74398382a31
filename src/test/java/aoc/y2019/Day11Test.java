package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    /** The sample's picture, drawn after some right turns on black, and with its own turns swapped if mirrored. */
    private static String redrawn(int startColour, int turns, boolean mirrored) throws IOException {
        Intcode sample = Intcode.parse(Input.of(Files.readString(Path.of("samples/2019/day11/example.txt"))));
        StringBuilder source = new StringBuilder();
        for (int turn = 0; turn < turns; turn++) {
            source.append("in [0]; out " + (turn == 0 ? startColour : 0) + "; out 1\n");
        }
        while (!sample.send(1).isHalted()) {
            source.append(
                    "in [0]; out " + sample.receive() + "; out " + (sample.receive() ^ (mirrored ? 1 : 0)) + "\n");
        }
        return Assembler.assemble(source + "halt");
    }

    @Test
    void readsLettersWhicheverWayTheyLie() throws IOException {
        for (int turns = 0; turns < 4; turns++) {
            assertThat(answer(Part.TWO, redrawn(0, turns, false))).isEqualTo("JP");
            assertThat(answer(Part.TWO, redrawn(0, turns, true))).isEqualTo("JP");
        }
    }

    @Test
    void overlooksAStartingPanelThatStaysWhite() throws IOException {
        assertThat(answer(Part.TWO, redrawn(1, 1, false))).isEqualTo("JP");
    }

    @Test
    void givesThePictureIfItIsNotLetters() {
        assertThat(answer(Part.TWO, Assembler.assemble("in [0]; out 1; out 0; in [0]; out 1; out 0; halt")))
                .isEqualTo("##");
    }
}
