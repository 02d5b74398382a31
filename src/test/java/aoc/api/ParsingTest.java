package aoc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import aoc.kit.geometry.Grid;
import aoc.kit.text.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Strict reading of lines, lists, patterns and grids. */
class ParsingTest {
    private enum Switch {
        TURN,
        TURN_ON,
        TOGGLE
    }

    @Test
    void readsEachLineOrRecordToItsEnd() {
        assertThat(Input.of("1\n2\n").parseLines(Cursor::nextInt)).containsExactly(1, 2);
        assertThat(Input.of("1\n2\n3\n4")
                        .parseLines(line -> line.nextInt() + line.endLine().nextInt()))
                .containsExactly(3, 7);
        assertThat(Input.of("ab").parseLine(Cursor::nextLetters)).isEqualTo("ab");
        List<Integer> digits = new ArrayList<>();
        Input.of("4\n0").forEachLine(line -> digits.add(line.nextDigit()));
        assertThat(digits).containsExactly(4, 0);
    }

    @Test
    void refusesNothingAndLeftovers() {
        String empty = "1:1 expected a line, found the end of the input";
        assertThat(fault("", input -> input.parseLines(Cursor::restOfLine))).isEqualTo(empty);
        assertThat(fault("", input -> input.forEachLine(Cursor::restOfLine))).isEqualTo(empty);
        assertThat(fault("", input -> input.parseLine(Cursor::restOfLine))).isEqualTo(empty);
        assertThat(fault("1\n2x", input -> input.parseLines(Cursor::nextInt)))
                .isEqualTo("2:2 expected the end of the line, found 'x'");
        assertThat(lineFault("1\n\n2", Cursor::nextInt)).isEqualTo("3:1 expected the end of the input, found '2'");
    }

    @Test
    void countsBlocksAndPointsIntoTheFile() {
        String wanted = "expected 2 blocks of lines, with a blank line between blocks, found ";
        assertThat(fault("a\nb", input -> input.blocks(2))).isEqualTo("2:2 " + wanted + 1);
        assertThat(fault("a\n\nb\n\nc", input -> input.blocks(2))).isEqualTo("5:1 " + wanted + 3);
        assertThat(fault("a\n\n1\nb", input -> input.blocks(2).get(1).parseLines(Cursor::nextInt)))
                .isEqualTo("4:1 expected a number, found 'b'");
    }

    @Test
    void readsLists() {
        Cursor cursor = cursor(" 1  -2 -> 3,  4, 5 @ a-b");
        assertThat(cursor.nextInts(" ")).containsExactly(1, -2);
        assertThat(cursor.expect(" ->").nextLongs(", ")).containsExactly(3, 4, 5);
        assertThat(cursor.expect(" @ ").nextList("-", Cursor::nextLetters)).containsExactly("a", "b");
        assertThat(cursor("1\n2\n").nextInts("\n")).containsExactly(1, 2);
        assertThat(cursor("7 ".repeat(40)).nextInts(" "))
                .containsExactly(IntStream.generate(() -> 7).limit(40).toArray());
        assertThat(lineFault("1,2,", line -> line.nextInts(",")))
                .isEqualTo("1:5 expected a number, found the end of the input");
        assertThat(lineFault("1-2", line -> line.nextInts(" ")))
                .isEqualTo("1:2 expected the end of the line, found '-'");
        assertThat(lineFault("1 12", line -> line.nextInts(" ", 0, 9)))
                .isEqualTo("1:3 expected a number from 0 to 9, found 12");
        assertThatIllegalArgumentException().isThrownBy(() -> cursor("1").nextInts(""));
    }

    @Test
    void scansAPattern() {
        assertThat(cursor("p=< 3,-4>   v=+5\nend").scanInts("p=<{},{}> v={}\nend"))
                .containsExactly(3, -4, 5);
        assertThat(cursor("5000000000x1").scanLongs("{}x{}")).containsExactly(5_000_000_000L, 1);
        assertThat(lineFault("1 w=2", line -> line.scanInts("{} v={}"))).isEqualTo("1:3 expected ' v=', found 'w'");
        assertThat(lineFault("1v=2", line -> line.scanInts("{} v={}"))).isEqualTo("1:2 expected ' v=', found 'v'");
        assertThat(lineFault("5000000000", line -> line.scanInts("{}"))).startsWith("1:1 expected a number from");
        assertThat(lineFault("+-1", Cursor::nextSigned)).isEqualTo("1:2 expected a digit, found '-'");
    }

    @Test
    void takesTheLongestChoice() {
        assertThat(cursor("seven").nextChoice("s", "seven", "se")).isEqualTo(1);
        assertThat(cursor("turn on,Turn,TOGGLE,turn-on").nextList(",", line -> line.nextEnum(Switch.values())))
                .containsExactly(Switch.TURN_ON, Switch.TURN, Switch.TOGGLE, Switch.TURN_ON);
        assertThat(cursor("#.#?x").nextRun(".#?")).isEqualTo("#.#?");
        assertThat(lineFault("of", line -> line.nextChoice("on", "off")))
                .isEqualTo("1:1 expected one of 'on', 'off', found 'o'");
        assertThat(lineFault("tur", line -> line.nextEnum(Switch.values())))
                .isEqualTo("1:1 expected one of turn, turn on, toggle, found 't'");
        assertThat(lineFault("x", line -> line.nextRun(".#"))).isEqualTo("1:1 expected one of '.#', found 'x'");
        assertThat(lineFault("1", Cursor::nextLetters)).isEqualTo("1:1 expected a letter, found '1'");
    }

    @Test
    void matchesALineToFields() {
        Line line = Line.match("Mr. Ada owes +12 to St. Bo.", "{} owes {} to {}.");
        assertThat(line).hasToString("[Mr. Ada, +12, St. Bo]");
        assertThat(line.getInt(1)).isEqualTo(12);
        assertThat(Line.ints("x=-3, 2-4")).containsExactly(-3, 2, 4);
        assertThat(Line.longs("none")).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> Line.match("ab", "{}{}"));
    }

    @Test
    void aLineThatDoesNotMatchHasItsPlaceOrIsQuoted() {
        Consumer<Input> debts = input ->
                input.parseLines(line -> Line.match(line, "> {} owes {}!").getInt(1, 0, 9));
        assertThat(fault("> a owes 1!\n> é owes x!", debts))
                .isEqualTo("2:10 expected a number that fits in 64 bits, found 'x'");
        assertThat(fault("> a owes 10!", debts)).isEqualTo("1:10 expected a number from 0 to 9, found 10");
        assertThat(fault(">a", debts)).isEqualTo("1:2 expected '> '");
        assertThat(fault("> a has 1!", debts)).isEqualTo("1:3 expected a value and then ' owes '");
        assertThat(fault("> a owes 1!?", debts)).isEqualTo("1:12 expected the end of the line");
        InputException quoted = catchThrowableOfType(InputException.class, () -> Line.match("a=", "{}={}"));
        assertThat(quoted).hasMessage("expected more, as in '{}={}' at column 3, in the line 'a='");
        assertThat(quoted.place()).isEmpty();
    }

    @Test
    void aMarkStandsInAGridJustOnce() {
        assertThat(Grid.parse(Input.of("S.\n.E"), ".", "SE").indexOf('E')).isEqualTo(3);
        assertThat(fault("S.\n.S", input -> Grid.parse(input, ".", "S")))
                .isEqualTo("2:2 a second 'S': the grid must have just one");
        assertThat(fault("S.", input -> Grid.parse(input, ".", "SE")))
                .isEqualTo("1:3 the grid ends with no 'E': it must have one");
        assertThat(fault("12\n3x", Grid::parseDigits)).isEqualTo("2:2 expected one of '0123456789', found 'x'");
    }

    private static Cursor cursor(String text) {
        return Input.of(text).cursor();
    }

    private static String lineFault(String text, Consumer<Cursor> reading) {
        return fault(
                text,
                input -> input.parseLine(line -> {
                    reading.accept(line);
                    return line;
                }));
    }

    private static String fault(String text, Consumer<Input> reading) {
        InputException fault = catchThrowableOfType(InputException.class, () -> reading.accept(Input.of(text)));
        InputException.Place place = fault.place().orElseThrow();
        return place.line() + ":" + place.column() + " " + fault.getMessage();
    }
}
