package aoc.y2019;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class Day08Test extends DayChecks {
    Day08Test() {
        super(Day08.class);
    }

    @Test
    void readsEveryLetterOnBothSidesOfTheWideY() {
        String letters = "ABCEFGHJKLPRUYZ";
        List<String> rows = List.of(
                ".##..###...##..####.####..##..#..#...##.#..#.#....###..###..#..#.#...#####.",
                "#..#.#..#.#..#.#....#....#..#.#..#....#.#.#..#....#..#.#..#.#..#.#...#...#.",
                "#..#.###..#....###..###..#....####....#.##...#....#..#.#..#.#..#..#.#...#..",
                "####.#..#.#....#....#....#.##.#..#....#.#.#..#....###..###..#..#...#...#...",
                "#..#.#..#.#..#.#....#....#..#.#..#.#..#.#.#..#....#....#.#..#..#...#..#....",
                "#..#.###...##..####.#.....###.#..#..##..#..#.####.#....#..#..##....#..####.");
        for (char letter : letters.toCharArray()) {
            String word = letter + "Y" + letter + "Y" + letter;
            StringBuilder layer = new StringBuilder();
            for (String row : rows) {
                word.chars().map(letters::indexOf).forEach(cell -> layer.append(row, 5 * cell, 5 * cell + 5));
            }
            assertThat(answer(Part.TWO, layer.toString().replace('#', '1').replace('.', '0')))
                    .isEqualTo(word);
        }
    }

    @Test
    void refusesAnImageWithPixelsMissing() {
        assertRejected("0".repeat(152), 1, 153, "the last layer has 2 of its 25 x 6 pixels");
        assertRefused(Part.TWO, "2".repeat(150), "no answer: the pixel at 0,0 is neither dark nor lit");
    }
}
