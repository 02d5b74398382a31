package aoc.y2016;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Day21Test extends DayChecks {
    private static final String ROTATION = "rotate based on position of letter a";

    Day21Test() {
        super(Day21.class);
    }

    @Test
    void undoesARotationBasedOnALetterAtAnyPosition() {
        for (int index = 0; index < 8; index++) {
            String password = new StringBuilder("bcdefgh").insert(index, 'a').toString();
            String scrambled = answer(Part.ONE, Input.of(ROTATION, Map.of("password", password)));
            assertThat(answer(Part.TWO, Input.of(ROTATION, Map.of("scrambled", scrambled))))
                    .isEqualTo(password);
        }
    }

    @Test
    void refusesAWordThatTwoPasswordsGive() {
        Input input = Input.of(ROTATION, Map.of("scrambled", "abcde"));
        assertThatThrownBy(() -> answer(Part.TWO, input)).hasMessageContaining("2 passwords scramble to abcde");
    }
}
