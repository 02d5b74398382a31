package aoc.kit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Md5Test {
    private final Random random = new Random(5);
    private final MessageDigest jdk;

    Md5Test() throws NoSuchAlgorithmException {
        jdk = MessageDigest.getInstance("MD5");
    }

    @Test
    void textsOfAnyLengthHashAsInTheJdkAloneOrTogether() {
        List<String> texts = IntStream.range(0, 1010)
                .mapToObj(n -> text(n % 200) + (n % 7 == 0 ? "\u00e9\u2603" : ""))
                .toList();
        List<String> expected = texts.stream().map(this::expected).toList();
        assertThat(hexes(Md5.of(texts))).isEqualTo(expected);
        assertThat(texts.stream().map(Md5::hexOf).toList()).isEqualTo(expected);
        assertThat(Md5.of(List.of()).size()).isZero();
    }

    @Test
    void aMessageMayBeExtendedInManyWays() {
        Md5Message message = Md5Message.of("");
        String text = "";
        while (text.length() < 300) {
            assertThat(message.plus("\u00e9")).hasToString(text + "\u00e9").isNotEqualTo(message);
            assertThat(message).isEqualTo(Md5Message.of(text)).hasSameHashCodeAs(Md5Message.of(text));
            assertThat(Md5.ofMessages(List.of(message)).hex(0)).isEqualTo(expected(text));
            String more = text(random.nextInt(4));
            message = message.plus(more);
            text += more;
        }
    }

    @Test
    void numbersAreRightWhereverTheirDigitsFallInABlock() {
        for (int length = 0; length < 72; length++) {
            assertNumbered(text(length), 99_970, 100_030);
        }
    }

    @Test
    void numbersAreRightFromZeroToTheGreatestInt() {
        assertNumbered("key", 0, 2100);
        assertNumbered("key", 7, 7);
        assertNumbered("key", 990, 1010);
        assertNumbered("key", Integer.MAX_VALUE - 700, Integer.MAX_VALUE);
    }

    @Test
    void rehashingHashesTheHex() {
        for (int count : new int[] {0, 1, 1003}) {
            Md5 hashes = Md5.numbered("salt", 0, count);
            List<String> expected = hexes(hashes).stream()
                    .map(hex -> expected(expected(expected(hex))))
                    .toList();
            assertThat(hexes(hashes.rehashed(3))).isEqualTo(expected);
            assertThat(hashes.rehashed(0)).isEqualTo(Md5.numbered("salt", 0, count));
        }
    }

    @Test
    void digitsAreThoseOfTheHex() {
        Md5 hashes = Md5.of(List.of("a", "b"));
        for (int place = 0; place < Md5.DIGITS; place++) {
            assertThat(hashes.digit(1, place))
                    .isEqualTo(Character.digit(expected("b").charAt(place), 16));
        }
        assertThat(hashes).hasToString("[" + expected("a") + ", " + expected("b") + "]");
    }

    @Test
    void argumentsOutOfRangeAreRefused() {
        Md5 hashes = Md5.of(List.of("a", "b"));
        assertThatThrownBy(() -> hashes.digit(0, Md5.DIGITS)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> hashes.hex(1 << 30)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> hashes.rehashed(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> Md5.numbered("a", -1, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> Md5.numbersWithZeros("a", 1, 6, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> Md5.numbersWithZeros("a", 0, 0, 5));
        assertThatIllegalArgumentException().isThrownBy(() -> Md5.numbersWithZeros("a", 9, 0, 5));
    }

    private void assertNumbered(String prefix, int from, int to) {
        List<String> expected =
                IntStream.range(from, to).mapToObj(n -> expected(prefix + n)).toList();
        assertThat(hexes(Md5.numbered(prefix, from, to))).as(prefix).isEqualTo(expected);
        for (String zeros : List.of("0", "00")) {
            assertThat(Md5.numbersWithZeros(prefix, zeros.length(), from, to))
                    .as(prefix)
                    .isEqualTo(IntStream.range(from, to)
                            .filter(n -> expected.get(n - from).startsWith(zeros))
                            .boxed()
                            .toList());
        }
    }

    private String expected(String text) {
        return HexFormat.of().formatHex(jdk.digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private String text(int length) {
        StringBuilder text = new StringBuilder();
        random.ints(length, ' ', '~').forEach(text::appendCodePoint);
        return text.toString();
    }

    private static List<String> hexes(Md5 hashes) {
        return IntStream.range(0, hashes.size()).mapToObj(hashes::hex).toList();
    }
}
