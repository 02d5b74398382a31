package aoc.site.page;

import aoc.site.page.Leaderboard.Member;
import aoc.site.page.Leaderboard.Star;
import aoc.store.Part;
import aoc.store.Puzzle;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the site's JSON for a leaderboard. Its ids and times have been strings, numbers and dates over the years. */
public final class LeaderboardJson {
    private static final int MOST_DAYS = 25;
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private LeaderboardJson() {}

    /** Nothing, unless the text is a whole board. {@code asked} is the year, should the board not name its own. */
    public static Optional<Leaderboard> read(String text, int asked) {
        try {
            JsonNode board = MAPPER.readTree(text);
            int year = Puzzle.yearOf(board.path("event").asText()).orElse(asked);
            int days = board.hasNonNull("num_days") ? day(board.get("num_days").asText()) : Puzzle.daysIn(year);
            List<Member> members = new ArrayList<>();
            for (Map.Entry<String, JsonNode> entry : fields(board.path("members"))) {
                Member member = member(Long.parseLong(entry.getKey()), entry.getValue());
                members.add(member);
                days = member.stars().stream().mapToInt(Star::day).reduce(days, Math::max);
            }
            return Optional.of(new Leaderboard(year, days, members));
        } catch (IOException | IllegalArgumentException | DateTimeException malformed) {
            return Optional.empty();
        }
    }

    private static Member member(long id, JsonNode member) {
        List<Star> stars = new ArrayList<>();
        for (Map.Entry<String, JsonNode> day : fields(member.path("completion_day_level"))) {
            for (Map.Entry<String, JsonNode> level : fields(day.getValue())) {
                Part part = Part.of(Integer.parseInt(level.getKey()));
                String time = level.getValue().path("get_star_ts").asText();
                stars.add(new Star(day(day.getKey()), part, time(time)));
            }
        }
        Optional<String> name = Optional.ofNullable(member.path("name").textValue())
                .map(SiteText::line)
                .filter(text -> !text.matches("[\\p{Cf}\\p{Z}]*"));
        return new Member(id, name, Long.parseLong(member.path("local_score").asText()), List.copyOf(stars));
    }

    private static Iterable<Map.Entry<String, JsonNode>> fields(JsonNode object) {
        if (!object.isObject()) {
            throw new IllegalArgumentException("not an object");
        }
        return object.properties();
    }

    private static int day(String text) {
        int day = Integer.parseInt(text);
        if (day < 1 || day > MOST_DAYS) {
            throw new IllegalArgumentException("not a day");
        }
        return day;
    }

    /** Seconds since 1970, or an ISO date whose offset may lack its colon. */
    private static Instant time(String text) {
        return text.matches("\\d+")
                ? Instant.ofEpochSecond(Long.parseLong(text))
                : OffsetDateTime.parse(text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
                        .toInstant();
    }
}
