package aoc.y2015;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Day11Test extends DayChecks {
    Day11Test() {
        super(Day11.class);
    }

    @Test
    void agreesWithCountingUp() {
        assertAgrees(Part.ONE, 30, Day11Test::password, Day11Test::countUp);
    }

    @Test
    void theTwoDoublesMustDiffer() {
        assertThat(answer(Part.ONE, "aabcxyzz")).isEqualTo("aabcxzbb");
    }

    @Test
    void refusesToRunPastTheLastPassword() {
        assertRefused(
                Part.ONE,
                "zzzzzzzz",
                InputException.noAnswer("no valid password comes after zzzzzzzz")
                        .getMessage());
    }

    /** Its start has a double or a straight, so that counting up is soon over. */
    private static String password(Random random) {
        List<String> starts = List.of("aabc", "abcc", "ppqr", "eefg", "ccdd", "xxyz");
        StringBuilder password = new StringBuilder(starts.get(random.nextInt(starts.size())));
        random.ints(4, 'a', 'z' + 1).forEach(password::appendCodePoint);
        return password.toString();
    }

    private static String countUp(Input input) {
        char[] letters = input.text().toCharArray();
        do {
            int place = letters.length - 1;
            while (letters[place] == 'z') {
                letters[place--] = 'a';
            }
            letters[place]++;
        } while (!isValid(letters));
        return new String(letters);
    }

    private static boolean isValid(char[] letters) {
        boolean straight = false;
        boolean twoDoubles = false;
        char doubled = 0;
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] == 'i' || letters[i] == 'o' || letters[i] == 'l') {
                return false;
            }
            straight |= i >= 2 && letters[i] == letters[i - 1] + 1 && letters[i] == letters[i - 2] + 2;
            if (i >= 1 && letters[i] == letters[i - 1]) {
                twoDoubles |= doubled != 0 && doubled != letters[i];
                doubled = letters[i];
            }
        }
        return straight && twoDoubles;
    }
}
