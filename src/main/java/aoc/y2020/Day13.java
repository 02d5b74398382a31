package aoc.y2020;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import aoc.kit.math.Congruence;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Finds the next bus to leave, where each leaves at the multiples of its id, and then the first time from which the
 * buses leave as many minutes later as their places in the list.
 *
 * <p>A bus at place p asks for t + p = 0 modulo its id, also where p exceeds the id. The Chinese remainder theorem joins
 * all these demands into one. The ids need not be prime. O(buses * log id).
 *
 * <p>A bus that leaves on the very minute has a wait of 0. Part 2 also takes a list of buses with no line above it.
 */
@Title("Shuttle Search")
public final class Day13 implements Solution<Day13.Notes> {
    /** A bus in service, and its place in the list, from 0. */
    public record Bus(int id, int place) {
        long waitFrom(long time) {
            return Math.floorMod(-time, id);
        }
    }

    /** The earliest time to leave, if it is given, and at least one bus. */
    public record Notes(OptionalLong earliest, List<Bus> buses) {}

    @Override
    public Notes parse(Input input) {
        Cursor cursor = input.cursor();
        OptionalLong earliest = OptionalLong.empty();
        if (input.lines().size() != 1 || !input.text().contains(",")) {
            earliest = OptionalLong.of(cursor.nextLong(0, Long.MAX_VALUE));
            cursor.endLine();
        }
        List<Bus> buses = new ArrayList<>();
        for (int place = 0; place == 0 || cursor.skip(','); place++) {
            if (!cursor.skip('x')) {
                buses.add(new Bus(cursor.nextInt(1, Integer.MAX_VALUE), place));
            }
        }
        if (buses.isEmpty()) {
            throw cursor.error("no bus is in service");
        }
        cursor.endInput();
        return new Notes(earliest, buses);
    }

    @Override
    public Long part1(Notes notes) {
        long time = notes.earliest.orElseThrow(() -> InputException.noAnswer("the notes give no earliest time"));
        long wait =
                notes.buses.stream().mapToLong(bus -> bus.waitFrom(time)).min().orElseThrow();
        List<Long> products = notes.buses.stream()
                .filter(bus -> bus.waitFrom(time) == wait)
                .map(bus -> bus.id * wait)
                .toList();
        return OnlyAnswer.among(products, "earliest bus");
    }

    @Override
    public Long part2(Notes notes) {
        List<Congruence> demands = notes.buses.stream()
                .map(bus -> new Congruence(-bus.place, bus.id))
                .toList();
        try {
            return Congruence.solve(demands)
                    .orElseThrow(() -> InputException.noAnswer("the buses never leave in the order of the list"))
                    .remainder();
        } catch (ArithmeticException e) {
            throw InputException.tooLarge("the period of the timetable does not fit in 64 bits");
        }
    }
}
