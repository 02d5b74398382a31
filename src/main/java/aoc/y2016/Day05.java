package aoc.y2016;

import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.parallel.Parallel;
import aoc.kit.text.Md5;
import java.util.function.BiConsumer;

/**
 * Spells a door's password from those MD5 hashes of its id and a rising number that start with five zeros.
 *
 * <p>One hash in a million does, so all the time goes in finding them: about 8 million tries for part 1 and 40 million
 * for part 2. Every core takes blocks of numbers in turn, and {@link Md5} tries a thousand of them side by side. The
 * few that it finds are hashed again in full, in order.
 *
 * <p>The id is lower-case letters. Param: {@code zeros}.
 */
@Title("How About a Nice Game of Chess?")
public final class Day05 implements Solution<Day05.Door> {
    private static final int LENGTH = 8;
    private static final String BLANK = "_";
    private static final int BLOCK = 50_000;

    /** The door's id, and the zeros that a hash must start with. */
    public record Door(String id, int zeros) {}

    @Override
    public Door parse(Input input) {
        String id = input.parseLine(line -> line.nextRun("abcdefghijklmnopqrstuvwxyz"));
        return new Door(id, input.param("zeros", 5, 1, 5));
    }

    @Override
    public String part1(Door door) {
        return crack(door, (password, clue) -> password.setCharAt(password.indexOf(BLANK), clue.charAt(0)));
    }

    @Override
    public String part2(Door door) {
        return crack(door, (password, clue) -> {
            int slot = Character.digit(clue.charAt(0), 16);
            if (password.indexOf(BLANK, slot) == slot) {
                password.setCharAt(slot, clue.charAt(1));
            }
        });
    }

    /** Fills in the password from clues until no blank is left. A clue is what follows the zeros of a hash. */
    private static String crack(Door door, BiConsumer<StringBuilder, String> fillIn) {
        StringBuilder password = new StringBuilder(BLANK.repeat(LENGTH));
        boolean cracked = Parallel.searchBlocks(
                Integer.MAX_VALUE,
                BLOCK,
                (from, to) -> Md5.numbersWithZeros(door.id, door.zeros, from, to),
                numbers -> {
                    for (int number : numbers) {
                        fillIn.accept(password, Md5.hexOf(door.id + number).substring(door.zeros));
                        if (password.indexOf(BLANK) < 0) {
                            return true;
                        }
                    }
                    return false;
                });
        if (!cracked) {
            throw InputException.tooLarge("the numbers below " + Integer.MAX_VALUE + " give only " + password);
        }
        return password.toString();
    }
}
