package aoc.why;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.store.Part;
import aoc.store.Puzzle;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MistakeTest {
    @Test
    void everyPairIsWellFormedAndDeclaresTheDayOfItsName() throws IOException {
        assertThat(Mistake.allIn(Mistake.FOLDER)).isNotEmpty().allSatisfy(mistake -> {
            Puzzle puzzle = mistake.puzzle();
            for (String form : new String[] {mistake.mistaken(), mistake.mended()}) {
                assertThat(form)
                        .as(mistake.name())
                        .contains("package aoc.y" + puzzle.year() + ";")
                        .contains("class Day%02d ".formatted(puzzle.day()))
                        .contains(" " + mistake.part().key() + "(")
                        .doesNotContain("WRONG", "RIGHT");
            }
        });
    }

    @Test
    void eachFormKeepsItsOwnLinesAndTheUnmarkedOnes() {
        Mistake mistake = Mistake.parse("2022-07-x.txt", "// Part 2: x\na // WRONG\nb // RIGHT \r\nc\n");

        assertThat(mistake)
                .isEqualTo(new Mistake(
                        "2022-07-x", new Puzzle(2022, 7), Part.of(2), "// Part 2: x\na\nc\n", "// Part 2: x\nb\nc\n"));
    }

    @Test
    void aPairWhoseFormsAreTheSameIsRefused() {
        assertThatThrownBy(() -> Mistake.parse("2022-07-x.txt", "// Part 1: x\na // WRONG\na // RIGHT\n"))
                .hasMessageContaining("2022-07-x.txt: expected lines that differ");
    }
}
