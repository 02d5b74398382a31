package aoc.cli.site;

import aoc.cli.common.Context;
import aoc.cli.common.JsonReport;
import aoc.cli.term.Names;
import aoc.cli.term.Screen;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.site.Leaderboards;
import aoc.site.page.Leaderboard;
import aoc.site.page.Leaderboard.Member;
import aoc.store.Part;
import aoc.store.Puzzle;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints a leaderboard. Names come last on a line, so that none can move a column, however wide its letters. */
final class LeaderboardReport {
    private static final String GAP = "  ";
    private static final int SHORTEST_NAME = 12;

    private final long id;
    private final Leaderboard board;
    private final Instant fetched;
    private final Duration age;
    private final Context context;
    private final Terminal out;
    private final int scoreWidth;

    LeaderboardReport(long id, Leaderboards.Snapshot snapshot, Context context) {
        this.id = id;
        this.board = snapshot.board();
        this.fetched = snapshot.fetched();
        this.age = Duration.between(fetched, context.now());
        this.context = context;
        this.out = context.out();
        this.scoreWidth = board.members().stream()
                .mapToInt(member -> Long.toString(member.score()).length())
                .reduce("Score".length(), Math::max);
    }

    void print() {
        int columns = Screen.of(context.environment(), context.out()).columns();
        int longestName = board.members().stream()
                .mapToInt(member -> Names.width(name(member)))
                .reduce(0, Math::max);
        String heading = figures("Rank", "Score", "Stars");
        // Stars are easier to read with a space between, if the names leave room for it.
        String between = heading.length() + 2 * board.days() + 1 + longestName <= columns ? " " : "";
        String units = heading + days(between, day -> Integer.toString(day % 10)) + GAP;
        int room = out.interactive() ? Math.max(SHORTEST_NAME, columns - units.length()) : Integer.MAX_VALUE;

        out.line(out.paint(Style.BOLD, "Leaderboard " + id + ", " + board.year()) + ": "
                + Units.count(board.members().size(), "member"));
        out.line("");
        out.line(Style.DIM, figures("", "", "") + days(between, day -> day < 10 ? " " : Integer.toString(day / 10)));
        out.line(Style.DIM, units + "Name");
        for (Member member : board.members()) {
            out.line(figures(
                            board.rankOf(member), member.score(), member.stars().size())
                    + days(between, day -> mark(member.starsOn(day), day))
                    + GAP
                    + out.paint(member.name().isPresent() ? Style.PLAIN : Style.DIM, Names.within(name(member), room)));
        }
        out.line("");
        out.line(mark(2, 1) + " both stars  " + mark(1, 1) + " one star  " + unsolved() + " none"
                + (isLocked(board.days()) ? "  (blank: locked)" : ""));
        long minutes = age.toMinutes();
        out.line(
                Style.DIM,
                "Fetched " + (minutes < 1 ? "under a minute" : Units.count(minutes, "minute"))
                        + " ago; it can be refreshed in "
                        + Units.count(Leaderboards.KEPT_FOR.toMinutes() - minutes, "minute") + ".");
    }

    private String figures(Object rank, Object score, Object stars) {
        return String.format("%4s" + GAP + "%" + scoreWidth + "s" + GAP + "%5s" + GAP, rank, score, stars);
    }

    private String days(String between, IntFunction<String> cell) {
        return IntStream.rangeClosed(1, board.days()).mapToObj(cell).collect(Collectors.joining(between));
    }

    private String mark(int stars, int day) {
        return switch (stars) {
            case 0 -> isLocked(day) ? " " : unsolved();
            case 1 -> out.symbol("☆", "+");
            default -> out.paint(Style.WARNING, out.symbol("★", "*"));
        };
    }

    private String unsolved() {
        return out.paint(Style.DIM, out.symbol("·", "."));
    }

    /** Counted from day 1, since the board may have more days than {@link Puzzle} expects of its year. */
    private boolean isLocked(int day) {
        return context.now().isBefore(new Puzzle(board.year(), 1).unlock().plus(Duration.ofDays(day - 1)));
    }

    private String name(Member member) {
        return member.name().map(name -> Names.shown(name, out)).orElse("(anonymous user #" + member.id() + ")");
    }

    void printJson() {
        JsonReport.printObject(out, json -> {
            json.writeNumberField("year", board.year());
            json.writeNumberField("id", id);
            json.writeStringField(
                    "fetchedAt", fetched.truncatedTo(ChronoUnit.SECONDS).toString());
            json.writeNumberField("ageSeconds", age.toSeconds());
            json.writeArrayFieldStart("members");
            for (Member member : board.members()) {
                json.writeStartObject();
                write(member, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private void write(Member member, JsonGenerator json) throws IOException {
        json.writeNumberField("rank", board.rankOf(member));
        json.writeNumberField("id", member.id());
        json.writeStringField("name", member.name().orElse(null));
        json.writeNumberField("score", member.score());
        json.writeNumberField("stars", member.stars().size());
        json.writeArrayFieldStart("days");
        for (int day = 1; day <= board.days(); day++) {
            json.writeStartObject();
            json.writeNumberField("day", day);
            json.writeNumberField("stars", member.starsOn(day));
            for (Part part : Part.values()) {
                json.writeStringField(
                        part.key(),
                        member.timeOf(day, part).map(Instant::toString).orElse(null));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
