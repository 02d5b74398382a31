package aoc.site.page;

import aoc.store.Part;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A private leaderboard, whichever of its formats the site sent.
 *
 * @param days the length of the event
 * @param members the best first
 */
public record Leaderboard(int year, int days, List<Member> members) {
    private static final Comparator<Member> BEST_FIRST = Comparator.comparingLong(Member::score)
            .thenComparingInt(member -> member.stars().size())
            .reversed()
            .thenComparing(member -> member.lastStar().orElse(Instant.MAX))
            .thenComparingLong(Member::id);

    /** A star, and when it was won. */
    public record Star(int day, Part part, Instant time) {}

    /**
     * Someone on the board.
     *
     * @param name nothing for an anonymous member
     * @param score the board's local score
     */
    public record Member(long id, Optional<String> name, long score, List<Star> stars) {
        public Optional<Instant> timeOf(int day, Part part) {
            return stars.stream()
                    .filter(star -> star.day() == day && star.part() == part)
                    .map(Star::time)
                    .findFirst();
        }

        public int starsOn(int day) {
            return (int) stars.stream().filter(star -> star.day() == day).count();
        }

        public Optional<Instant> lastStar() {
            return stars.stream().map(Star::time).max(Comparator.naturalOrder());
        }
    }

    public Leaderboard {
        members = members.stream().sorted(BEST_FIRST).toList();
    }

    /** Equal scores share a rank, and the next is passed over: 1, 2, 2, 4. */
    public int rankOf(Member member) {
        return 1
                + (int) members.stream()
                        .filter(other -> other.score() > member.score())
                        .count();
    }
}
