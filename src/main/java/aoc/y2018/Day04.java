package aoc.y2018;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A shuffled log tells when guards sleep in the midnight hour. Which guard sleeps most, and which is most often asleep
 * in the same minute?
 *
 * <p>Once the log is sorted, each nap adds to its guard's count for each of its minutes. The parts differ only in how
 * they rank the guards. The rules break no ties, so the lowest id and the earliest minute win, with a note.
 * O(n log n).
 */
@Title("Repose Record")
public final class Day04 implements Solution<Day04.Log> {
    private static final int HOUR = 60;
    private static final int DAY = 24 * HOUR;

    /** For each guard who ever sleeps, by ascending id, the naps that cover each minute. */
    public record Log(Map<Integer, int[]> naps, Input input) {}

    private enum Kind {
        GUARD,
        FALLS_ASLEEP,
        WAKES_UP
    }

    /** The time counts minutes as if all months had 31 days, which keeps their order. */
    private record Event(long time, Kind kind, int guard, int position) {
        static Event read(Cursor line) {
            int position = line.position();
            long year = line.expect('[').nextInt(0, 9999);
            long month = 12 * year + line.expect('-').nextInt(1, 12);
            long day = 31 * month + line.expect('-').nextInt(1, 31);
            long time = DAY * day
                    + HOUR * line.expect(' ').nextInt(0, 23)
                    + line.expect(':').nextInt(0, HOUR - 1);
            Kind kind = line.expect("] ").nextEnum(Kind.values());
            int guard = 0;
            if (kind == Kind.GUARD) {
                guard = line.expect(" #").nextInt(0, Integer.MAX_VALUE);
                line.expect(" begins shift");
            }
            return new Event(time, kind, guard, position);
        }
    }

    @Override
    public Log parse(Input input) {
        List<Event> events = new ArrayList<>(input.parseLines(Event::read));
        events.sort(Comparator.comparingLong(Event::time).thenComparing(Event::kind));
        Map<Integer, int[]> naps = new TreeMap<>();
        Event shift = null;
        Event asleep = null;
        for (Event event : events) {
            if (asleep != null) {
                if (event.kind != Kind.WAKES_UP || event.time - asleep.time / DAY * DAY >= HOUR) {
                    throw unfinished(asleep, input);
                }
                int[] minutes = naps.computeIfAbsent(shift.guard, guard -> new int[HOUR]);
                for (long time = asleep.time; time < event.time; time++) {
                    minutes[(int) (time % HOUR)]++;
                }
                asleep = null;
            } else if (event.kind == Kind.GUARD) {
                shift = event;
            } else if (event.kind == Kind.WAKES_UP || shift == null) {
                throw input.errorAt(
                        event.position, shift == null ? "no guard is on duty yet" : "the guard is not asleep");
            } else {
                asleep = event;
            }
        }
        if (asleep != null) {
            throw unfinished(asleep, input);
        }
        return new Log(naps, input);
    }

    private static InputException unfinished(Event asleep, Input input) {
        return input.errorAt(asleep.position, "the guard must wake from this nap within the midnight hour");
    }

    @Override
    public Long part1(Log log) {
        return choose(log, minutes -> Arrays.stream(minutes).sum());
    }

    @Override
    public Long part2(Log log) {
        return choose(log, minutes -> Arrays.stream(minutes).max().orElseThrow());
    }

    private static long choose(Log log, ToIntFunction<int[]> sleepiness) {
        if (log.naps.isEmpty()) {
            throw InputException.noAnswer("no guard ever sleeps");
        }
        List<Integer> guards = best(List.copyOf(log.naps.keySet()), id -> sleepiness.applyAsInt(log.naps.get(id)));
        int[] naps = log.naps.get(guards.get(0));
        List<Integer> minutes = best(IntStream.range(0, HOUR).boxed().toList(), minute -> naps[minute]);
        if (guards.size() > 1 || minutes.size() > 1) {
            log.input.note("there is a tie, so the lowest id and the earliest minute were taken");
        }
        return (long) guards.get(0) * minutes.get(0);
    }

    private static List<Integer> best(List<Integer> choices, ToIntFunction<Integer> score) {
        int most = choices.stream().mapToInt(score).max().orElseThrow();
        return choices.stream()
                .filter(choice -> score.applyAsInt(choice) == most)
                .toList();
    }
}
