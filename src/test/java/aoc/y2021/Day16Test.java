package aoc.y2021;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.days.DayChecks;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class Day16Test extends DayChecks {
    Day16Test() {
        super(Day16.class);
    }

    @Test
    void aLiteralMayBeLongerThanALong() {
        assertThat(answer(Part.TWO, hex("000100" + "10001" + "10000".repeat(15) + "00000")))
                .isEqualTo("18446744073709551616");
    }

    @Test
    void rejectsABrokenTransmission() {
        assertRejected(hex("000100" + "10001"), 1, 3, "the transmission ends inside a packet");
        assertRejected(hex("000100" + "00001" + "00001"), 1, 4, "only zeros may follow the outermost packet");
        assertRejected(hex("000000" + "1" + "00000000000"), 1, 5, "an operator must hold a packet");
        assertRejected(
                hex("000000" + "0" + "000000000001010" + "00010000001"),
                1,
                9,
                "a packet runs past the end of the one that holds it");
    }

    @Test
    void refusesAComparisonOfOnePacket() {
        assertRefused(
                Part.TWO,
                hex("000101" + "1" + "00000000001" + "00010000001"),
                "no answer: a comparison needs 2 packets, and one has 1");
    }

    private static String hex(String bits) {
        String marked = "1" + bits + "0".repeat(Math.floorMod(-bits.length(), 4));
        return new BigInteger(marked, 2).toString(16).substring(1).toUpperCase(Locale.ROOT);
    }
}
