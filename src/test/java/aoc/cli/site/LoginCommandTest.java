package aoc.cli.site;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.Shared;
import aoc.cli.OnMockSite;
import aoc.cli.Sandbox.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginCommandTest extends OnMockSite {

    @BeforeEach
    void start() {
        aoc.variables.remove("AOC_SESSION");
        aoc.variables.remove("AOC_CONTACT");
        serve(200, "<div class=user>Ada\033[2J <span class=star-count>3*</span></div>");
    }

    private Path config(String name) {
        return aoc.home.resolve(".config/aoc").resolve(name);
    }

    private void stored(String cookie, String contact) throws IOException {
        Files.createDirectories(config(""));
        Files.writeString(config("session"), cookie);
        Files.writeString(config("contact"), contact);
    }

    private void assertSecretFile(String name, String content) throws IOException {
        assertThat(config(name)).hasContent(content);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(config(name))))
                .isEqualTo("rw-------");
    }

    private String header(String name) {
        return site.requests.get(site.requests.size() - 1).getHeaders().get(name);
    }

    private void atKeyboard(String secret, String rest) {
        aoc.typing(rest).keyboard = prompt -> {
            prompt.run();
            return Optional.of(secret);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void aPipedCookieIsCheckedAndStoredWithItsContact(String charset) throws IOException {
        String text = "# mine\r\nCookie: session=\"abc123\"; theme=dark\r\n\r\nada@example.org\r\n";
        aoc.in = new ByteArrayInputStream(text.getBytes(Charset.forName(charset)));
        Result result = aoc.run("login");
        assertThat(result.exit()).isZero();
        assertThat(site.paths()).containsExactly("/settings");
        assertThat(header("Cookie")).isEqualTo("session=abc123");
        assertThat(header("User-Agent")).contains("ada@example.org");
        assertSecretFile("session", "abc123");
        assertSecretFile("contact", "ada@example.org");
        assertThat(result.out()).contains("Logged in as Ada");
        assertThat(result.err()).contains("developer tools").doesNotContain("note:");
        assertThat(result.out() + result.err()).doesNotContain("abc123", "\033");
    }

    @Test
    void atAKeyboardItAsksForTheContactAndAnEmptyAnswerKeepsTheOld() throws IOException {
        stored("old", "old@example.org");
        atKeyboard("abc123", "\n");
        assertThat(aoc.run("login").err()).contains("Cookie (not shown):", "Enter keeps old@example.org");
        assertThat(header("User-Agent")).contains("old@example.org");
        assertSecretFile("contact", "old@example.org");
        assertSecretFile("session", "abc123");

        atKeyboard("abc123", "new@example.org\n");
        aoc.run("login");
        assertThat(header("User-Agent")).contains("new@example.org");
        assertSecretFile("contact", "new@example.org");
    }

    @Test
    void theContactOptionWinsAndIsNotAskedFor() throws IOException {
        aoc.typing("abc123\npiped@example.org\n").run("login", "--contact", "flag@example.org");
        assertSecretFile("contact", "flag@example.org");
        atKeyboard("abc123", "typed@example.org\n");
        assertThat(aoc.run("login", "--contact", "b@example.org").err()).doesNotContain("Contact (");
        assertSecretFile("contact", "b@example.org");
    }

    @ParameterizedTest
    @CsvSource({
        "302, '', has expired",
        "400, '', has expired",
        "200, <a href=/auth/login>[Log In]</a>, has expired",
        "200, <h1>Hotel Wi-Fi</h1>, needs no sign-in",
        "200, '', needs no sign-in",
        "500, '', the site is down",
        "429, '', turned away"
    })
    void aCookieThatIsNotKnownToBeAliveChangesNothing(int status, String body, String reason) throws IOException {
        stored("old", "old@example.org");
        serve(status, body);
        Result result = aoc.typing("abc123\nnew@example.org").run("login");
        assertThat(result.exit()).isEqualTo(4);
        assertThat(result.err()).contains("nothing was stored", reason).doesNotContain("abc123");
        assertThat(site.paths()).containsOnly("/settings");
        assertThat(config("session")).hasContent("old");
        assertThat(config("contact")).hasContent("old@example.org");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "session=", "abc123 def456", "abc123\nabc123", "x\nsession=abc123", "abc123\nb\nc"})
    void whatCannotBeACookieAndAContactIsRefusedWithNoRequest(String text) {
        Result result = aoc.typing(text).run("login");
        assertThat(result.exit()).isEqualTo(4);
        assertThat(result.err()).contains("error:").doesNotContain("abc123");
        assertThat(site.requests).isEmpty();
        assertThat(config("session")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc123", "'abc123'", "--cookie=abc123", "--check=abc123", "--check --contact abc123"})
    void aCookieInTheArgumentsIsRefusedAndNotRepeated(String arguments) {
        Result result = aoc.run(("login " + arguments).split(" "));
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).doesNotContain("abc123");
    }

    @Test
    void itWarnsOfEachPlaceThatHidesWhatItStored() {
        aoc.write(".aoc-session", "# only a comment\n");
        assertThat(aoc.typing("abc123\na@example.org").run("login").err()).doesNotContain("hides");

        aoc.variables.put("AOC_SESSION", "other");
        aoc.variables.put("AOC_CONTACT", "b@example.org");
        aoc.write(".aoc-session", "not a cookie");
        Result result = aoc.typing("abc123\na@example.org").run("login");
        assertThat(result.exit()).isZero();
        assertThat(result.err())
                .contains("AOC_SESSION comes first", ".aoc-session comes first", "AOC_CONTACT comes first");
        assertThat(header("Cookie")).isEqualTo("session=abc123");
        assertThat(header("User-Agent")).contains("a@example.org");
    }

    @Test
    void checkNamesTheSourceAndNeverTheValue() {
        Result none = aoc.run("login", "--check");
        assertThat(none.exit()).isEqualTo(4);
        assertThat(none.err()).contains("no session cookie", "aoc login");
        assertThat(site.requests).isEmpty();

        aoc.write(".aoc-session", "abc123");
        Result alive = aoc.run("login", "--check");
        assertThat(alive.exit()).isZero();
        assertThat(alive.out()).contains(".aoc-session is alive").doesNotContain("abc123");

        serve(302, "");
        Result dead = aoc.run("login", "--check");
        assertThat(dead.exit()).isEqualTo(4);
        assertThat(dead.err()).contains(".aoc-session has expired", "aoc login").doesNotContain("abc123");
        assertThat(config("session")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"events-2022.html, 0", "calendar-2022.html, 0", "calendar-2024-logged-out.html, 4"})
    void theHeaderOfARealPageTellsWhetherTheUserIsLoggedIn(String file, int exit) throws IOException {
        serve(200, Files.readString(Shared.path("site/responses/" + file)));
        assertThat(aoc.typing("abc123").run("login").exit()).isEqualTo(exit);
    }
}
