package aoc.y2016;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.InputException;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Measures a file in which a marker (AxB) repeats the next A characters B times: without and with nested markers.
 *
 * <p>Nothing is expanded. A marker removes its own text and adds B - 1 copies of its span, and it does so once for each
 * copy that the markers around it make. O(characters).
 *
 * <pre>
 *   (7x3)(2x4)AB      12 characters,  + 1 x (2 x 7 - 5),  + 3 x (3 x 2 - 5)  =  24
 * </pre>
 *
 * <p>Part 2 needs the span of a nested marker to end within the span around it, and refuses a file where it does not.
 */
@Title("Explosives in Cyberspace")
public final class Day09 implements Solution<Day09.Compressed> {
    /** The length of the file and its markers, in order. Lengths and offsets do not count whitespace. */
    public record Compressed(int length, List<Marker> markers) {}

    /** A marker's offset, the length of its own text, and its two numbers. */
    public record Marker(int start, int length, int span, int times) {
        private long spanEnd() {
            return (long) start + length + span;
        }

        private long growth() {
            return (long) span * (times - 1) - length;
        }
    }

    /** A stretch of the file, and how many copies of it the output has. */
    private record Section(long end, long copies) {}

    @Override
    public Compressed parse(Input input) {
        Cursor text = input.cursor().skipWhitespace();
        List<Marker> markers = new ArrayList<>();
        int length = 0;
        do {
            int start = text.position();
            if (text.skip('(')) {
                int span = text.nextInt(0, Integer.MAX_VALUE);
                int times = text.expect('x').nextInt(1, Integer.MAX_VALUE);
                markers.add(new Marker(length, text.expect(')').position() - start, span, times));
            } else {
                text.nextBetween('A', 'Z');
            }
            length += text.position() - start;
        } while (text.skipWhitespace().hasNext());
        return new Compressed(length, markers);
    }

    @Override
    public Long part1(Compressed file) {
        long length = file.length;
        long resume = 0;
        for (Marker marker : file.markers) {
            if (marker.start >= resume) {
                requireWithin(file.length, marker);
                length += marker.growth();
                resume = marker.spanEnd();
            }
        }
        return length;
    }

    @Override
    public Long part2(Compressed file) {
        long length = file.length;
        Deque<Section> open = new ArrayDeque<>(List.of(new Section(file.length, 1)));
        for (Marker marker : file.markers) {
            while (open.element().end <= marker.start) {
                open.pop();
            }
            Section around = open.element();
            requireWithin(around.end, marker);
            if (around.copies > Long.MAX_VALUE / file.length / marker.times) {
                throw InputException.tooLarge("the expanded length must fit in 64 bits");
            }
            length += around.copies * marker.growth();
            open.push(new Section(marker.spanEnd(), around.copies * marker.times));
        }
        return length;
    }

    private static void requireWithin(long end, Marker marker) {
        if (marker.spanEnd() > end) {
            throw new InputException("the marker (" + marker.span + "x" + marker.times + ") at character "
                    + (marker.start + 1) + " reaches past the end of the text that holds it");
        }
    }
}
