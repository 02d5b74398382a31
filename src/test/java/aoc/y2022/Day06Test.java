package aoc.y2022;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayContract;
import aoc.store.Part;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day06Test extends DayContract {
    Day06Test() {
        super(Day06.class);
    }

    @Override
    protected String generate(Random random) {
        String alphabet =
                "abcABZDEFdefghijklmnopqrstuvwxyzCG".substring(0, random.nextInt(random.nextInt(3) == 0 ? 3 : 24, 35));
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(1, 400), 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        return text.toString();
    }

    @Override
    protected Object referencePart1(Input input) {
        return endOfMarker(input.text(), 4);
    }

    @Override
    protected Object referencePart2(Input input) {
        return endOfMarker(input.text(), 14);
    }

    private static Object endOfMarker(String stream, int length) {
        for (int end = length; end <= stream.length(); end++) {
            if (stream.substring(end - length, end).chars().distinct().count() == length) {
                return end;
            }
        }
        return NO_ANSWER;
    }

    @Test
    void theStreamIsOneLineOfLetters() {
        assertRejected("abcd\nefgh", 2, 1, "the datastream must be a single line");
        assertRejected("abc\u00e9d", 1, 4, "expected a letter of the datastream, found U+00E9");
        assertRejected("see,also,this", 1, 4, "expected a letter of the datastream, found ','");
        assertRejected("1234567890", 1, 1, "expected a letter of the datastream, found '1'");
    }

    @Test
    void aMissingMessageMarkerSpoilsOnlyPart2() {
        String stream = "abcdefghijklm".repeat(3);
        assertThat(answer(Part.ONE, stream)).isEqualTo("4");
        assertRefused(Part.TWO, stream, "no answer: the datastream never has 14 different characters in a row");
    }
}
