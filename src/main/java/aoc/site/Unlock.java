package aoc.site;

import aoc.site.http.SiteException;
import aoc.store.Puzzle;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The wait for a day to open, in words. */
public final class Unlock {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm 'UTC'", Locale.ROOT);

    private Unlock() {}

    /** @throws SiteException with the time of the unlock, if that is still to come */
    static void require(Puzzle puzzle, Clock clock) {
        Duration left = Duration.between(clock.instant(), puzzle.unlock());
        if (left.compareTo(Duration.ZERO) > 0) {
            throw SiteException.ofOneDay(
                    puzzle + " is locked until " + timeOf(puzzle) + "; try again in " + roughly(left));
        }
    }

    public static String timeOf(Puzzle puzzle) {
        return TIME.format(puzzle.unlock().atOffset(ZoneOffset.UTC));
    }

    /** The two largest units, rounded up to a second. */
    public static String roughly(Duration exact) {
        Duration left = exact.plusNanos(999_999_999);
        if (left.toDays() > 0) {
            return left.toDays() + "d " + left.toHoursPart() + "h";
        } else if (left.toHours() > 0) {
            return left.toHours() + "h " + left.toMinutesPart() + "m";
        }
        return (left.toMinutes() > 0 ? left.toMinutes() + "m " : "") + left.toSecondsPart() + "s";
    }
}
