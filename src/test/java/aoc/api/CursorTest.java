package aoc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CursorTest {
    @Test
    void readsTokensAndKnowsWhereItIs() {
        Cursor cursor = Input.of("move B2 to  -7\n\n c> the rest").cursor();
        assertThat(cursor.skip("mover")).isFalse();
        assertThat(cursor.expect("move ").nextWord()).isEqualTo("B2");
        assertThat(cursor.expect(" to").skipSpaces().nextInt()).isEqualTo(-7);
        assertThat(cursor.skipWhitespace().nextBetween('a', 'z')).isEqualTo(2);
        assertThat(cursor.line() + ":" + cursor.column()).isEqualTo("3:3");
        assertThat(cursor.nextOf("<>")).isEqualTo(1);
        assertThat(cursor.restOfLine()).isEqualTo(" the rest");
        assertThat(cursor.endLine().hasNext()).isFalse();
    }

    @Property(seed = "1", tries = 200)
    void readsEveryLong(@ForAll long number) {
        assertThat(Input.of(number + ",").cursor().nextLong()).isEqualTo(number);
    }

    @Test
    void saysWhatItExpectedAndWhere() {
        assertThat(fault("1 ->> 2", cursor -> cursor.expect("1 -> "))).isEqualTo("1:5 expected '1 -> ', found '>'");
        assertThat(fault("1,", cursor -> cursor.expect("1,").nextInt()))
                .isEqualTo("1:3 expected a number, found the end of the input");
        assertThat(fault("-\n1", Cursor::nextInt)).isEqualTo("1:2 expected a number, found the end of the line");
        assertThat(fault("é", Cursor::nextWord)).isEqualTo("1:1 expected a word, found U+00E9");
        assertThat(fault("12", cursor -> cursor.nextInt(1, 9)))
                .isEqualTo("1:1 expected a number from 1 to 9, found 12");
        assertThat(fault("a", cursor -> cursor.expect("a\n").next()))
                .isEqualTo("1:2 expected more, found the end of the input");
    }

    private static String fault(String text, Consumer<Cursor> reading) {
        InputException fault = catchThrowableOfType(
                InputException.class, () -> reading.accept(Input.of(text).cursor()));
        InputException.Place place = fault.place().orElseThrow();
        return place.line() + ":" + place.column() + " " + fault.getMessage();
    }
}
