package aoc.site.http;

import aoc.store.io.Environment;
import java.time.Duration;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/**
 * Where requests go, and how far apart. Both come only from the environment, so that a cloned workspace can neither
 * send the cookie elsewhere nor hammer the site.
 */
public record Server(HttpUrl base, Duration gap) {
    private static final String SITE = "https://adventofcode.com";
    private static final Duration POLITE_GAP = Duration.ofSeconds(1);
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|::1|127(\\.(25[0-5]|(2[0-4]|1\\d|[1-9])?\\d)){3}");

    public static Server of(Environment environment) {
        HttpUrl base = HttpUrl.parse(environment.variable("AOC_BASE_URL").orElse(SITE));
        if (base == null) {
            throw new SiteException("AOC_BASE_URL is not an http or https address; correct it or unset it");
        }
        boolean loopback = LOOPBACK.matcher(base.host()).matches();
        if (!base.isHttps() && !loopback) {
            throw new SiteException("AOC_BASE_URL would send the cookie unencrypted to " + base.host()
                    + "; use https, as plain http is only for loopback");
        }
        Duration gap = environment.variable("AOC_THROTTLE_MS").map(Server::gap).orElse(POLITE_GAP);
        return new Server(base, loopback || gap.compareTo(POLITE_GAP) > 0 ? gap : POLITE_GAP);
    }

    private static Duration gap(String millis) {
        if (!millis.matches("\\d{1,9}")) {
            throw new SiteException("AOC_THROTTLE_MS is not a number of milliseconds; correct it or unset it");
        }
        return Duration.ofMillis(Long.parseLong(millis));
    }

    /** The address of a path such as {@code 2022/day/7}. */
    HttpUrl url(String path) {
        return base.newBuilder().addPathSegments(path).build();
    }
}
