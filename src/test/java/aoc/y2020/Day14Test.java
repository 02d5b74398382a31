package aoc.y2020;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day14Test extends DayChecks {
    Day14Test() {
        super(Day14.class);
    }

    @Test
    void patternsAgreeWithSingleAddresses() {
        assertAgrees(Part.TWO, 60, Day14Test::program, Day14Test::addressByAddress);
    }

    @Test
    void everyBitMayFloat() {
        String program = "mask = " + "X".repeat(36) + "\nmem[5] = 7\nmem[9] = " + (1L << 35);
        assertThat(answer(Part.TWO, program)).isEqualTo(BigInteger.TWO.pow(71).toString());
    }

    private static String program(Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            text.append("mask = ").append("0".repeat(31));
            random.ints(5, 0, 3).forEach(symbol -> text.append("01X".charAt(symbol)));
            text.append("\nmem[" + random.nextInt(32) + "] = " + random.nextInt(1000) + "\n");
        }
        return text.toString();
    }

    private static int addressByAddress(Input input) {
        int[] memory = new int[32];
        List<String> lines = input.lines();
        for (int i = 0; i < lines.size(); i += 2) {
            String mask = lines.get(i);
            int[] write = Input.of(lines.get(i + 1)).ints();
            for (int address = 0; address < memory.length; address++) {
                boolean hit = true;
                for (int bit = 0; bit < 5; bit++) {
                    char symbol = mask.charAt(mask.length() - 1 - bit);
                    hit &= symbol == 'X' || (address >> bit & 1) == (symbol == '1' ? 1 : write[0] >> bit & 1);
                }
                memory[address] = hit ? write[1] : memory[address];
            }
        }
        return IntStream.of(memory).sum();
    }
}
