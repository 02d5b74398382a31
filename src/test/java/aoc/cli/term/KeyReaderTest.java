package aoc.cli.term;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyReaderTest {
    /** A caret stands for Escape. */
    @ParameterizedTest
    @CsvSource({"sy, sy", "^[Aq, q", "^OSq, q", "^[1;5Sq, q", "^[15~r, r", "^[[Ar, r", "^sq, q", "q^, q^"})
    void theLettersOfAnArrowOrAFunctionKeyAreNoKeys(String sent, String pressed) {
        assertThat(keysOf(sent.replace('^', '\033'))).isEqualTo(pressed.replace('^', '\033'));
    }

    private static String keysOf(String sent) {
        Keys keys =
                new KeyReader(new UnixTerminal(null, null), new ByteArrayInputStream(sent.getBytes(US_ASCII)), null);
        StringBuilder pressed = new StringBuilder();
        for (int key = keys.read(Duration.ZERO); key != Keys.NONE; key = keys.read(Duration.ZERO)) {
            pressed.append((char) key);
        }
        return pressed.toString();
    }
}
