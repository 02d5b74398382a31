package aoc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.api.InputException.Place;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "  a\n\nb\n",
                "  a\n\nb",
                "  a\r\n\r\nb\r\n",
                "  a\r\r\n\r\r\nb\r\r\n",
                "  a\r\rb\r",
                "\uFEFF  a\n\nb\n",
                "\n \n  a\n\nb\n\n\n",
                "  a  \n \nb\t\n"
            })
    void readsTheSameHoweverItWasSaved(String saved) {
        Input input = Input.of(saved);
        assertThat(input.text()).isEqualTo("  a\n\nb");
        assertThat(input.lines()).containsExactly("  a", "", "b");
        assertThat(input.bytes()).asString().isEqualTo("  a\n\nb\n");
        assertThat(input.raw()).isEqualTo(saved);
    }

    @Test
    void aMinusAfterADigitIsNoSign() {
        assertThat(Input.of("-1 x=-3, 2-4 --5 a-b 007").ints()).containsExactly(-1, -3, 2, 4, -5, 7);
        assertThat(Input.of("9 ".repeat(40) + Long.MIN_VALUE).longs())
                .hasSize(41)
                .endsWith(Long.MIN_VALUE);
        assertThat(Input.of("none").longs()).isEmpty();
    }

    @Test
    void aNumberThatDoesNotFitIsAnError() {
        assertThatThrownBy(Input.of("3000000000")::ints).hasMessageContaining("2147483647, found 3000000000");
        assertThatThrownBy(Input.of("9223372036854775808")::longs).hasMessageContaining("64 bits");
    }

    @Test
    void errorsInABlockPointIntoTheFileAsSaved() {
        var blocks = Input.of("\n\n1\n2\n\n\n3\n4x\n").blocks();
        assertThat(blocks).map(Input::text).containsExactly("1\n2", "3\n4x");
        assertThat(blocks.get(1).errorAt(1, 1, "no").place()).contains(new Place(8, 2, "4x"));
        assertThat(blocks.get(1).errorAt(3, "no").place()).contains(new Place(8, 2, "4x"));
    }

    @Test
    void parametersFallBackAndAreChecked() {
        Input input = Input.of("x", Map.of("row", "10", "name", "ten", "big", "5000000000"));
        assertThat(input.param("row", 7)).isEqualTo(10);
        assertThat(input.param("other", 7)).isEqualTo(7);
        assertThat(input.param("row", 7, 10, 10)).isEqualTo(10);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> input.param("row", 7, 0, 9))
                .withMessage("the parameter row must be from 0 to 9, not 10");
        assertThat(input.param("big", 7L)).isEqualTo(5_000_000_000L);
        assertThat(input.param("name", "")).isEqualTo("ten");
        assertThatThrownBy(() -> input.param("name", 7)).hasMessageContaining("name must be a whole number");
        assertThatThrownBy(() -> input.param("big", 7)).hasMessageContaining("32 bits");
    }

    @Test
    void aNoteIsKeptOnce() {
        Input input = Input.of("x");
        input.note("guessed");
        input.blocks().get(0).note("guessed");
        assertThat(input.notes()).containsExactly("guessed");
    }
}
