package aoc.site.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import aoc.store.io.Environment;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only reads settings: no client is made. */
class ServerTest {
    private static Environment with(Map<String, String> variables) {
        return new Environment(variables, Path.of("home"), Path.of("here"), Clock.systemUTC());
    }

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:1, '', 1000",
        "http://127.0.0.1:1, 0, 0",
        "http://localhost:1, 5, 5",
        "http://[::1]:1, 5, 5",
        "https://mirror.invalid, 0, 1000",
        "https://mirror.invalid, 3000, 3000"
    })
    void theGapIsLoweredOnlyForLoopback(String base, String asked, long millis) {
        assertThat(Server.of(with(Map.of("AOC_BASE_URL", base, "AOC_THROTTLE_MS", asked)))
                        .gap())
                .hasMillis(millis);
    }

    @ParameterizedTest
    @CsvSource({
        "http://mirror.invalid, 0, unencrypted",
        "http://127.0.0.1.invalid, 0, unencrypted",
        "localhost, 0, AOC_BASE_URL",
        "http://localhost, -1, AOC_THROTTLE_MS",
        "http://localhost, 1s, AOC_THROTTLE_MS"
    })
    void aBadSettingIsNamed(String base, String gap, String message) {
        assertThatThrownBy(() -> Server.of(with(Map.of("AOC_BASE_URL", base, "AOC_THROTTLE_MS", gap))))
                .isInstanceOf(SiteException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "'', true",
        "*, false",
        "'other, .site.invalid', false",
        "WWW.site.invalid, false",
        "site.invalid:443, false",
        "site.invalid:80, true",
        "te.invalid, true"
    })
    void noProxyExemptsWholeDomains(String noProxy, boolean proxied) {
        Environment environment = with(Map.of("HTTPS_PROXY", "127.0.0.1:1", "no_proxy", noProxy));
        assertThat(HttpsProxy.to(HttpUrl.get("https://www.site.invalid"), environment)
                        .isPresent())
                .isEqualTo(proxied);
    }
}
