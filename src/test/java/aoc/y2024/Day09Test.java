package aoc.y2024;

import aoc.api.Input;
import aoc.days.DayChecks;
import aoc.store.Part;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Day09Test extends DayChecks {
    private static final char FREE = '.';
    private static final char FIRST_FILE = 'a';

    Day09Test() {
        super(Day09.class);
    }

    @Test
    void agreesWithMovingEachBlock() {
        assertAgrees(Part.ONE, 60, Day09Test::diskMap, input -> {
            StringBuilder disk = blocks(input);
            for (int free; (free = disk.indexOf(".")) >= 0; disk.setLength(disk.length() - 1)) {
                disk.setCharAt(free, disk.charAt(disk.length() - 1));
            }
            return checksum(disk);
        });
    }

    @Test
    void agreesWithSearchingTheDiskForEachFile() {
        assertAgrees(Part.TWO, 60, Day09Test::diskMap, input -> {
            StringBuilder disk = blocks(input);
            for (int id = (input.text().length() - 1) / 2; id >= 0; id--) {
                int length = input.text().charAt(2 * id) - '0';
                String file = Character.toString(FIRST_FILE + id).repeat(length);
                String gap = ".".repeat(length);
                int from = disk.indexOf(file);
                int to = disk.indexOf(gap);
                if (to >= 0 && to < from) {
                    disk.replace(from, from + length, gap).replace(to, to + length, file);
                }
            }
            return checksum(disk);
        });
    }

    private static String diskMap(Random random) {
        return IntStream.rangeClosed(0, random.nextInt(30))
                .mapToObj(i -> Integer.toString(random.nextInt(1 - i % 2, 10)))
                .collect(Collectors.joining());
    }

    private static StringBuilder blocks(Input input) {
        StringBuilder disk = new StringBuilder();
        for (int i = 0; i < input.text().length(); i++) {
            disk.append(Character.toString(i % 2 == 0 ? FIRST_FILE + i / 2 : FREE)
                    .repeat(input.text().charAt(i) - '0'));
        }
        return disk;
    }

    private static int checksum(StringBuilder disk) {
        return IntStream.range(0, disk.length())
                .filter(i -> disk.charAt(i) != FREE)
                .map(i -> i * (disk.charAt(i) - FIRST_FILE))
                .sum();
    }
}
