package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;

/**
 * Tells real rooms from decoys by their checksums, and finds the one whose shifted name speaks of the North Pole.
 *
 * <p>A checksum is checked by taking the commonest letter five times, the earliest on a tie. O(letters).
 * Part 2 needs exactly one sector with a real room whose name decrypts to something with "northpole" in it.
 */
@Title("Security Through Obscurity")
public final class Day04 implements Solution<List<Day04.Room>> {
    private static final int LETTERS = 26;
    private static final int CHECKSUM_LENGTH = 5;
    private static final String WANTED = "northpole";

    /** The encrypted name keeps its dashes, the one before the sector too. */
    public record Room(String name, int sector, String checksum) {
        boolean isReal() {
            int[] counts = new int[LETTERS];
            for (char letter : name.toCharArray()) {
                if (letter != '-') {
                    counts[letter - 'a']++;
                }
            }
            for (char expected : checksum.toCharArray()) {
                int commonest = 0;
                for (int letter = 1; letter < LETTERS; letter++) {
                    commonest = counts[letter] > counts[commonest] ? letter : commonest;
                }
                if (counts[commonest] == 0 || expected != 'a' + commonest) {
                    return false;
                }
                counts[commonest] = 0;
            }
            return true;
        }

        String decryptedName() {
            char[] plain = name.toCharArray();
            for (int i = 0; i < plain.length; i++) {
                plain[i] = plain[i] == '-' ? ' ' : (char) ('a' + (plain[i] - 'a' + sector % LETTERS) % LETTERS);
            }
            return new String(plain);
        }
    }

    @Override
    public List<Room> parse(Input input) {
        return input.parseLines(Day04::room);
    }

    private static Room room(Cursor line) {
        StringBuilder name = new StringBuilder();
        do {
            do {
                name.append(letter(line));
            } while (!line.skip('-'));
            name.append('-');
        } while (!line.atDigit());
        int sector = line.nextInt(0, Integer.MAX_VALUE);
        line.expect('[');
        StringBuilder checksum = new StringBuilder();
        while (checksum.length() < CHECKSUM_LENGTH) {
            checksum.append(letter(line));
        }
        line.expect(']');
        return new Room(name.toString(), sector, checksum.toString());
    }

    private static char letter(Cursor line) {
        return (char) ('a' + line.nextBetween('a', 'z'));
    }

    @Override
    public Long part1(List<Room> rooms) {
        return rooms.stream().filter(Room::isReal).mapToLong(Room::sector).sum();
    }

    @Override
    public Integer part2(List<Room> rooms) {
        List<Integer> sectors = rooms.stream()
                .filter(room -> room.decryptedName().contains(WANTED) && room.isReal())
                .map(Room::sector)
                .distinct()
                .toList();
        if (sectors.size() != 1) {
            throw InputException.noAnswer("one sector must have a real room with \"" + WANTED + "\" in its name, but "
                    + sectors.size() + " do");
        }
        return sectors.get(0);
    }
}
