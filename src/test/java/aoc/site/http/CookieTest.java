package aoc.site.http;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CookieTest {
    private final Map<String, String> variables = new HashMap<>();

    @TempDir
    Path home;

    private Optional<Cookie> find() {
        return Cookie.find(new Environment(variables, home, home, Clock.systemUTC()), new Workspace(home));
    }

    private Path file() {
        return home.resolve(".aoc-session");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c0ffee",
                "\r\n  c0ffee \r\n\r\n",
                "session=c0ffee",
                "\"session=c0ffee\"",
                "session='c0ffee'",
                "session:\"c0ffee\"",
                "# mine\nc0ffee\n",
                "Cookie: _ga=1.2; session=c0ffee; other=3",
                "export AOC_SESSION=\"c0ffee\"",
                "ADVENT_OF_CODE_SESSION=c0ffee",
                "export AOC_TOKEN='c0ffee' # until January",
                "COOKIE=session=c0ffee",
                "token: c0ffee",
                "$env:AOC_SESSION = \"c0ffee\"",
                "set -gx AOC_SESSION c0ffee",
                "set AOC_SESSION=c0ffee",
                "c0ffee github",
                "c0ffee\tgoogle.Ada Lovelace.42"
            })
    void itIsReadAsPeoplePasteAndSaveIt(String pasted) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                Files.writeString(file(), mark + pasted, Charset.forName(charset));
                assertThat(find().map(Cookie::header)).contains("session=c0ffee");
            }
        }
    }

    @Test
    void thePlacesAreTriedInOrder() throws IOException {
        List<String> places = List.of(
                "AppData/Roaming/adventofcode.session",
                "Library/Application Support/adventofcode.session",
                ".config/adventofcode.session",
                ".config/aocd/token",
                ".adventofcode.session",
                "ADVENT_OF_CODE_SESSION",
                ".config/aoc/session",
                ".aoc-session",
                "AOC_SESSION");
        assertThat(find()).isEmpty();
        for (String place : places) {
            if (!place.endsWith("SESSION")) {
                Files.createDirectories(home.resolve(place).getParent());
                Files.writeString(home.resolve(place), "c0ffee");
            } else {
                variables.put(place, "c0ffee");
            }
            assertThat(find().orElseThrow()).hasToString("the cookie from " + Path.of(place));
        }
    }

    @Test
    void theExampleFileHoldsNoCookieUntilOneIsAppendedEvenByPowerShell() throws IOException {
        Files.copy(Path.of(".aoc-session.example"), file());
        assertThat(find()).isEmpty();
        Files.writeString(file(), "c0ffee\r\n", UTF_16LE, StandardOpenOption.APPEND);
        assertThat(find().map(Cookie::header)).contains("session=c0ffee");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c0ffee\u00e9", "c0ffee\u001b[2J", "c0ffee c0ffee", "c0ffee\nc0ffee"})
    void whatCannotBeACookieIsRefusedWithoutBeingShown(String pasted) {
        variables.put("AOC_SESSION", pasted);
        assertThatThrownBy(this::find)
                .isInstanceOf(SiteException.class)
                .hasMessageContaining("AOC_SESSION")
                .hasMessageNotContaining("c0ffee");
    }
}
