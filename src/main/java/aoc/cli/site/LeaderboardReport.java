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
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
            out.line(
                    figures(board.rankOf(member), member.score(), member.stars().size())
                            + days(between, day -> mark(member.starsOn(day), day))
                            + GAP
                            + paintedName(member, room));
        }
        out.line("");
        out.line(mark(2, 1) + " both stars  " + mark(1, 1) + " one star  " + unsolved() + " none"
                + (isLocked(board.days()) ? "  (blank: locked)" : ""));
        printAge();
    }

    void print(LeaderboardDay day) {
        List<Member> finishers = day.finishers();
        out.line(out.paint(Style.BOLD, "Leaderboard " + id + ", " + board.year() + " day " + day.day()) + ": "
                + (isLocked(day.day())
                        ? "it has not unlocked"
                        : finishers.size() + " of "
                                + Units.count(board.members().size(), "member")
                                + (finishers.size() == 1 ? " has" : " have") + " a star"));
        if (!finishers.isEmpty()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("Place", "Part 1", "Part 2", "Gap"));
            finishers.forEach(member -> rows.add(times(day, member)));
            List<String> lines = aligned(rows);
            int columns = Screen.of(context.environment(), context.out()).columns();
            int room = out.interactive()
                    ? Math.max(SHORTEST_NAME, columns - lines.get(0).length())
                    : Integer.MAX_VALUE;
            out.line("");
            out.line(Style.DIM, lines.get(0) + "Name");
            for (int i = 0; i < finishers.size(); i++) {
                out.line(lines.get(i + 1) + paintedName(finishers.get(i), room));
            }
            out.line("");
            out.line("Times are from the unlock, "
                    + day.unlock().toString().replace("T", " ").replace(":00Z", " UTC."));
        }
        printAge();
    }

    private static List<String> times(LeaderboardDay day, Member member) {
        Stream<String> times = Stream.of(
                        day.sinceUnlock(member, Part.ONE), day.sinceUnlock(member, Part.TWO), day.gap(member))
                .map(time -> time.map(LeaderboardDay::clock).orElse("-"));
        return Stream.concat(Stream.of(Integer.toString(day.placeOf(member))), times)
                .toList();
    }

    /** Each column is aligned right, and followed by a gap. */
    private static List<String> aligned(List<List<String>> rows) {
        String format = IntStream.range(0, rows.get(0).size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "%" + width + "s" + GAP)
                .collect(Collectors.joining());
        return rows.stream().map(row -> String.format(format, row.toArray())).toList();
    }

    private String paintedName(Member member, int room) {
        return out.paint(member.name().isPresent() ? Style.PLAIN : Style.DIM, Names.within(name(member), room));
    }

    private void printAge() {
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

    private boolean isLocked(int day) {
        return context.now().isBefore(new LeaderboardDay(board, day).unlock());
    }

    private String name(Member member) {
        return member.name().map(name -> Names.shown(name, out)).orElse("(anonymous user #" + member.id() + ")");
    }

    void printJson() {
        JsonReport.printObject(out, json -> {
            writeHeading(json);
            json.writeArrayFieldStart("members");
            for (Member member : board.members()) {
                json.writeStartObject();
                write(member, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    void printJson(LeaderboardDay day) {
        JsonReport.printObject(out, json -> {
            writeHeading(json);
            json.writeNumberField("day", day.day());
            json.writeStringField("unlock", day.unlock().toString());
            json.writeArrayFieldStart("members");
            for (Member member : day.finishers()) {
                json.writeStartObject();
                json.writeNumberField("place", day.placeOf(member));
                json.writeNumberField("id", member.id());
                json.writeStringField("name", member.name().orElse(null));
                writeStars(member, day.day(), json);
                for (Part part : Part.values()) {
                    writeSeconds(part.key() + "Seconds", day.sinceUnlock(member, part), json);
                }
                writeSeconds("gapSeconds", day.gap(member), json);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private void writeHeading(JsonGenerator json) throws IOException {
        json.writeNumberField("year", board.year());
        json.writeNumberField("id", id);
        json.writeStringField(
                "fetchedAt", fetched.truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeNumberField("ageSeconds", age.toSeconds());
    }

    private static void writeSeconds(String field, Optional<Duration> time, JsonGenerator json) throws IOException {
        if (time.isPresent()) {
            json.writeNumberField(field, time.get().toSeconds());
        } else {
            json.writeNullField(field);
        }
    }

    private static void writeStars(Member member, int day, JsonGenerator json) throws IOException {
        json.writeNumberField("stars", member.starsOn(day));
        for (Part part : Part.values()) {
            json.writeStringField(
                    part.key(), member.timeOf(day, part).map(Instant::toString).orElse(null));
        }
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
            writeStars(member, day, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
