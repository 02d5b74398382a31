package aoc.y2015;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds the aunt whose remembered things fit a machine's readings: exactly, and then with some readings as bounds.
 *
 * <p>What is not remembered rules nobody out, so an aunt fits if each of her listed things does. O(aunts).
 *
 * <p>Just one aunt must fit. Part 2 says that part 1's aunt was the wrong one, so if she fits again beside another,
 * the other is the answer.
 */
@Title("Aunt Sue")
public final class Day16 implements Solution<List<Day16.Aunt>> {
    /** What the machine detects, each with its reading. */
    public enum Thing {
        CHILDREN(3),
        CATS(7),
        SAMOYEDS(2),
        POMERANIANS(3),
        AKITAS(0),
        VIZSLAS(0),
        GOLDFISH(5),
        TREES(3),
        CARS(2),
        PERFUMES(1);

        private final int reading;

        Thing(int reading) {
            this.reading = reading;
        }
    }

    /** How many of a thing an aunt has. */
    public record Memory(Thing thing, int count) {
        boolean fitsExactly() {
            return count == thing.reading;
        }

        boolean fitsRange() {
            return switch (thing) {
                case CATS, TREES -> count > thing.reading;
                case POMERANIANS, GOLDFISH -> count < thing.reading;
                default -> fitsExactly();
            };
        }
    }

    /** An aunt's number, and what is remembered of her. */
    public record Aunt(int number, List<Memory> memories) {
        boolean fits(Predicate<Memory> test) {
            return memories.stream().allMatch(test);
        }
    }

    @Override
    public List<Aunt> parse(Input input) {
        return input.parseLines(line -> {
            int number = line.expect("Sue ").nextInt(0, Integer.MAX_VALUE);
            return new Aunt(number, line.expect(": ").nextList(", ", Day16::memory));
        });
    }

    private static Memory memory(Cursor line) {
        return new Memory(line.nextEnum(Thing.values()), line.expect(": ").nextInt(0, Integer.MAX_VALUE));
    }

    @Override
    public Integer part1(List<Aunt> aunts) {
        return only(
                aunts.stream().filter(aunt -> aunt.fits(Memory::fitsExactly)).toList());
    }

    @Override
    public Integer part2(List<Aunt> aunts) {
        List<Aunt> fitting =
                aunts.stream().filter(aunt -> aunt.fits(Memory::fitsRange)).toList();
        List<Aunt> others =
                fitting.stream().filter(aunt -> !aunt.fits(Memory::fitsExactly)).toList();
        return only(others.isEmpty() ? fitting : others);
    }

    private static int only(List<Aunt> fitting) {
        if (fitting.isEmpty()) {
            throw InputException.noAnswer("no aunt fits the readings");
        }
        if (fitting.size() > 1) {
            throw InputException.noAnswer(
                    "aunts " + fitting.get(0).number + " and " + fitting.get(1).number + " both fit the readings");
        }
        return fitting.get(0).number;
    }
}
