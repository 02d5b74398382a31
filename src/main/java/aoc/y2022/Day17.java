package aoc.y2022;

import aoc.api.Cursor;
import aoc.api.Input;
import aoc.api.Solution;
import aoc.api.Title;
import java.util.Optional;

/**
 * Measures a tower of falling rocks that jets push left and right, after far more rocks than can be simulated.
 *
 * <p>{@link Chamber} drops the rocks. The tower comes to repeat itself, and then whole periods can be skipped. To prove
 * a repeat, take two moments at which the same rock and the same jet are next, and note the lowest row that any rock
 * touched between them:
 *
 * <pre>
 *    first      second
 *              |..#....|  \  the same top again
 *              |.###...|  /
 *   |..#....|  |.####..|  \  the rows that the rocks touched in between
 *   |.###...|  |.####..|  /
 *   |##.##..|  |##.##..|     never touched, so it does not matter, even beside an open shaft
 * </pre>
 *
 * <p>If the two tops agree down to that depth, the next rocks meet just what the last ones met, and so on for ever. The
 * first moment is moved on at doubling intervals until that happens, so the work is linear in the rocks that fall
 * before the tower repeats. A few jet patterns send rocks ever deeper down a shaft that fills more slowly than the
 * tower grows; {@link Shafts} proves their repeat.
 *
 * <p>Part 2 gives up if it cannot prove a repeat within 20 million rocks, or before the rocks have fallen 400 million
 * rows in all.
 */
@Title("Pyroclastic Flow")
public final class Day17 implements Solution<byte[]> {
    /** The floor shapes the first rows, so a repeat is not looked for among this many rocks. */
    private static final int SETTLING_ROCKS = 200;

    /** Rocks that fall this many rows on average are probably falling down a shaft. */
    private static final long DEEP = 16;

    /** From now on, every so many rocks add this much height. */
    record Repeat(int rocks, int gain) {}

    /** The jets: -1 for a push to the left and 1 for a push to the right. */
    @Override
    public byte[] parse(Input input) {
        byte[] text = input.bytes();
        int count = 0;
        while (count < text.length && Math.abs(text[count] - '=') == 1) {
            count++;
        }
        Cursor cursor = input.cursor().moveTo(count);
        if (count == 0 || !cursor.atLineEnd()) {
            throw cursor.expected("'<' or '>'");
        }
        if (cursor.endLine().hasNext()) {
            throw cursor.error("the jets must be on one line");
        }
        byte[] jets = new byte[count];
        for (int i = 0; i < count; i++) {
            jets[i] = (byte) (text[i] - '='); // '=' lies between '<' and '>'
        }
        return jets;
    }

    @Override
    public Long part1(byte[] jets) {
        return heightAfter(2022, jets);
    }

    @Override
    public Long part2(byte[] jets) {
        return heightAfter(1_000_000_000_000L, jets);
    }

    static long heightAfter(long rocks, byte[] jets) {
        Chamber chamber = new Chamber(jets).fillTo(Math.min(rocks, SETTLING_ROCKS));
        while (chamber.rocks() < rocks) {
            // A rock uses four jets or more, so this leaves time for a whole round of them.
            Optional<Repeat> repeat = dropUntilRepeat(chamber, Math.min(rocks, 2L * chamber.rocks() + jets.length / 4));
            if (repeat.isEmpty() && chamber.rowsFallen() > DEEP * chamber.rocks() && chamber.rocks() < rocks / 2) {
                repeat = new Shafts(jets, chamber.rocks()).repeat();
            }
            if (repeat.isPresent()) {
                long periods = (rocks - chamber.rocks()) / repeat.get().rocks;
                return chamber.fillTo(rocks - periods * repeat.get().rocks).height() + periods * repeat.get().gain;
            }
        }
        return chamber.height();
    }

    /** Drops rocks until the chamber is as it is now, only higher, or until it holds {@code limit} rocks. */
    private static Optional<Repeat> dropUntilRepeat(Chamber chamber, long limit) {
        byte[] tower = chamber.tower();
        int height = chamber.height();
        int jet = chamber.nextJet();
        int lowestTouched = height;
        for (int dropped = 1; chamber.rocks() < limit; dropped++) {
            lowestTouched = Math.min(lowestTouched, chamber.drop().y() - 1);
            if (chamber.nextJet() == jet && dropped % Rock.SHAPE_COUNT == 0 && chamber.endsLike(tower, lowestTouched)) {
                return Optional.of(new Repeat(dropped, chamber.height() - height));
            }
        }
        return Optional.empty();
    }
}
