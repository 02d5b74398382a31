package aoc.cli.site;

import aoc.site.page.Leaderboard;
import aoc.site.page.Leaderboard.Member;
import aoc.store.Part;
import aoc.store.Puzzle;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** One day of a leaderboard: who won its stars, and how soon. */
record LeaderboardDay(Leaderboard board, int day) {
    /** Counted from day 1, since the board may have more days than {@link Puzzle} expects of its year. */
    Instant unlock() {
        return new Puzzle(board.year(), 1).unlock().plus(Duration.ofDays(day - 1));
    }

    /** Those with a star, by the time of the second and then of the first. */
    List<Member> finishers() {
        return board.members().stream()
                .filter(member -> member.starsOn(day) > 0)
                .sorted(soonestFirst())
                .toList();
    }

    /** Equal times share a place. */
    int placeOf(Member member) {
        return 1
                + (int) board.members().stream()
                        .filter(other -> soonestFirst().compare(other, member) < 0)
                        .count();
    }

    Optional<Duration> sinceUnlock(Member member, Part part) {
        return member.timeOf(day, part).map(time -> Duration.between(unlock(), time));
    }

    /** From the first star to the second. */
    Optional<Duration> gap(Member member) {
        return sinceUnlock(member, Part.ONE)
                .flatMap(first -> sinceUnlock(member, Part.TWO).map(second -> second.minus(first)));
    }

    /** As {@code 0:04:09}, or {@code 3d 02:04:09}. */
    static String clock(Duration time) {
        if (time.isNegative()) {
            return "-" + clock(time.negated());
        }
        String hours = time.toDays() > 0
                ? String.format(Locale.ROOT, "%dd %02d", time.toDays(), time.toHoursPart())
                : Long.toString(time.toHours());
        return String.format(Locale.ROOT, "%s:%02d:%02d", hours, time.toMinutesPart(), time.toSecondsPart());
    }

    private Comparator<Member> soonestFirst() {
        return Comparator.comparing(
                        (Member member) -> member.timeOf(day, Part.TWO).orElse(Instant.MAX))
                .thenComparing(member -> member.timeOf(day, Part.ONE).orElse(Instant.MAX));
    }
}
