package aoc.store.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlatJsonTest {
    private static final String USUAL = "{\r\n  \"year\": 2022,\n\t\"part1\": \"4 2\",\r\"a\":true, \"\":false}\n";
    private static final String MARKS = "{}[]\":,\\ \n\r\t\0-+.e019ntx\u00e9\ufeff";

    @Test
    void agreesWithJacksonOnEveryTextThatItTakes() throws IOException {
        Random random = new Random(1);
        int taken = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder edited = new StringBuilder(USUAL);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(edited.length());
                String mark = random.nextBoolean() ? "" : "" + MARKS.charAt(random.nextInt(MARKS.length()));
                edited.replace(at, at + random.nextInt(2), mark);
            }
            String text = edited.toString();
            Optional<JsonTokens> flat = FlatJson.of(text);
            if (flat.isPresent()) {
                taken++;
                try (JsonParser parser = new JsonFactory().createParser(text.toCharArray())) {
                    assertThat(all(flat.get())).as(text).isEqualTo(all(new JsonTokens.Parsed(parser)));
                }
            }
        }
        assertThat(taken).isBetween(2_000, 18_000);
    }

    @Test
    void leavesTheRestToJackson() {
        assertThat(List.of("", "{", "{,}", "{\"a\":1,}", "{\"a\":01}", "{\"a\":{}}", "{\"a\":\"\\n\"}", "{}{}"))
                .allSatisfy(text -> assertThat(FlatJson.of(text)).isEmpty());
    }

    private static List<String> all(JsonTokens tokens) throws IOException {
        List<String> seen = new ArrayList<>();
        while (tokens.next() != null) {
            seen.add(tokens.current() + " " + tokens.text());
            if (tokens.current().isScalarValue()) {
                JsonLocation at = tokens.location();
                seen.add(at.getLineNr() + ":" + at.getColumnNr());
            }
        }
        return seen;
    }
}
