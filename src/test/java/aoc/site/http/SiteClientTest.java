package aoc.site.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import okhttp3.Credentials;
import okio.Buffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteClientTest {
    private final MockWebServer server = new MockWebServer();
    private final Map<String, String> variables = new HashMap<>(Map.of("AOC_SESSION", "c0ffee"));
    private final List<String> notes = new ArrayList<>();
    private final List<Long> waits = new ArrayList<>();
    private Instant now = Instant.parse("2023-01-01T00:00:00Z");
    private Duration silence = Duration.ofSeconds(30);

    @TempDir
    Path home;

    @BeforeEach
    void start() throws IOException {
        server.start(InetAddress.getByName("127.0.0.1"), 0);
        variables.put("AOC_BASE_URL", "http://127.0.0.1:" + server.getPort());
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** A new client each time, as in a new process. */
    private Reply get() {
        Environment environment = new Environment(variables, home, home, Clock.fixed(now, ZoneOffset.UTC));
        return new SiteClient(environment, notes::add, wait -> waits.add(wait.toMillis()), silence)
                .get("page", Cookie.find(environment, new Workspace(home)).orElseThrow());
    }

    private void answer(int times, MockResponse.Builder response) {
        for (int i = 0; i < times; i++) {
            server.enqueue(response.build());
        }
    }

    @Test
    void aRequestWaitsOutWhatIsLeftOfASecondAndNoMoreIfTheClockWentBack() {
        answer(4, new MockResponse.Builder());
        for (long later : new long[] {0, 300, 1000, -3_600_000}) {
            now = now.plusMillis(later);
            get();
        }
        assertThat(waits).containsExactly(700L, 1000L);
    }

    @Test
    void retriesAreFewAndSpacedEvenIfTheServerAsksForOneAtOnce() {
        answer(9, new MockResponse.Builder().code(503).addHeader("Retry-After", "0"));
        assertThat(get().status()).isEqualTo(503);
        assertThat(server.getRequestCount()).isEqualTo(4);
        assertThat(waits).containsExactly(1000L, 2000L, 4000L);
    }

    @Test
    void aCutConnectionIsTriedAgain() {
        answer(
                1,
                new MockResponse.Builder()
                        .body("1\n2\n3\n4\n")
                        .onResponseBody(SocketEffect.ShutdownConnection.INSTANCE));
        answer(1, new MockResponse.Builder().body("1\n2\n3\n4\n"));
        assertThat(get().body()).asString().isEqualTo("1\n2\n3\n4\n");
        assertThat(waits).containsExactly(1000L);
    }

    @Test
    void aSilentServerIsGivenUpOn() {
        silence = Duration.ofMillis(30);
        answer(4, new MockResponse.Builder().onResponseStart(SocketEffect.Stall.INSTANCE));
        assertThatThrownBy(this::get).isInstanceOf(SiteException.class).hasMessageContaining("timed out");
    }

    @Test
    void aGarbledAnswerBringsNeitherTheCookieNorControlCodesToTheScreen() {
        answer(4, new MockResponse.Builder().status("what \u001b[2J c0ffee"));
        assertThatThrownBy(this::get).hasMessageContaining("what  [2J ***");
        assertThat(notes).noneMatch(note -> note.contains("c0ffee") || note.contains("\u001b"));
    }

    @Test
    void anAnswerOverSixteenMebibytesIsRefused() {
        answer(1, new MockResponse.Builder().body(new Buffer().write(new byte[(16 << 20) + 1])));
        assertThatThrownBy(this::get).isInstanceOf(SiteException.class).hasMessageContaining("over 16 MiB");
    }

    @Test
    void theUserAgentHasTheVersionAndTheContactFromTheVariableOrElseTheFile() throws Exception {
        answer(2, new MockResponse.Builder());
        Files.writeString(Files.createDirectories(home.resolve(".config/aoc")).resolve("contact"), "Zo\u00eb\r\n");
        get();
        variables.put("AOC_CONTACT", "me@example.org");
        get();
        assertThat(server.takeRequest().getHeaders().get("User-Agent")).endsWith("; Zo%C3%AB)");
        assertThat(server.takeRequest().getHeaders().get("User-Agent")).matches("aoc/\\d+\\.\\d+.*; me@example.org\\)");
        assertThat(notes).isEmpty();
    }

    @Test
    void aProxyGetsItsCredentialsButNotTheCookieAndARefusalIsFinal() throws InterruptedException {
        String address = "127.0.0.1:" + server.getPort();
        variables.put("AOC_BASE_URL", "https://localhost:" + server.getPort());
        variables.put("https_proxy", "http://me:s%40cret@" + address);
        answer(4, new MockResponse.Builder().code(407).inTunnel());
        assertThatThrownBy(this::get)
                .hasMessageContainingAll(address + " from https_proxy", "user name and password")
                .hasMessageNotContaining("cret");
        RecordedRequest connect = server.takeRequest();
        assertThat(connect.getRequestLine()).startsWith("CONNECT localhost:" + server.getPort());
        assertThat(connect.getHeaders().get("Proxy-Authorization")).isEqualTo(Credentials.basic("me", "s@cret"));
        assertThat(connect.getHeaders().get("Cookie")).isNull();
        assertThat(waits).isEmpty();
    }

    @Test
    void aProxyOfAnotherKindIsRefusedWithoutShowingItsPassword() {
        variables.put("AOC_BASE_URL", "https://127.0.0.1:" + server.getPort());
        variables.put("HTTPS_PROXY", "socks5://me:secret@127.0.0.1:" + server.getPort());
        assertThatThrownBy(this::get).hasMessageStartingWith("HTTPS_PROXY must").hasMessageNotContaining("secret");
    }
}
