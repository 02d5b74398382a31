package aoc.site.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.io.Environment;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Proxy;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.Route;

/** The proxy that {@code https_proxy} names. Its address may hold a password, so no message quotes it whole. */
final class HttpsProxy {
    /** The proxy wants other credentials, which trying again will not bring. */
    static final class Refused extends ProtocolException {
        private static final long serialVersionUID = 1;

        Refused() {
            super("the proxy wants a valid user name and password");
        }
    }

    private final String variable;
    private final HttpUrl address;

    private HttpsProxy(String variable, HttpUrl address) {
        this.variable = variable;
        this.address = address;
    }

    /** The proxy for a target, unless there is none, {@code no_proxy} exempts it, or it is plain http. */
    static Optional<HttpsProxy> to(HttpUrl target, Environment environment) {
        String variable = spelling("https_proxy", environment);
        if (!target.isHttps() || isExempt(target, environment)) {
            return Optional.empty();
        }
        return environment.variable(variable).map(text -> {
            HttpUrl address = HttpUrl.parse(text.contains("://") ? text : "http://" + text);
            if (address == null || address.isHttps()) {
                throw new SiteException(variable + " must have the form http://[USER:PASSWORD@]HOST:PORT");
            }
            return new HttpsProxy(variable, address);
        });
    }

    private static String spelling(String lowerCase, Environment environment) {
        return environment.variable(lowerCase).isPresent() ? lowerCase : lowerCase.toUpperCase(Locale.ROOT);
    }

    private static boolean isExempt(HttpUrl target, Environment environment) {
        String list = environment.variable(spelling("no_proxy", environment)).orElse("");
        String host = "." + target.host();
        return Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(suffix ->
                        suffix.equals(".*") || host.endsWith(suffix) || (host + ":" + target.port()).endsWith(suffix));
    }

    void applyTo(OkHttpClient.Builder client) {
        client.proxy(new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(address.host(), address.port())))
                .proxyAuthenticator(this::authenticate);
    }

    /** OkHttp calls this with a challenge of its own before it opens a tunnel, and again if the proxy refuses. */
    private Request authenticate(Route route, Response challenge) throws Refused {
        if (!"OkHttp-Preemptive".equals(challenge.header("Proxy-Authenticate"))) {
            throw new Refused();
        }
        if (address.username().isEmpty()) {
            return null;
        }
        String credentials = Credentials.basic(address.username(), address.password(), UTF_8);
        return challenge
                .request()
                .newBuilder()
                .header("Proxy-Authorization", credentials)
                .build();
    }

    @Override
    public String toString() {
        return "the proxy " + address.host() + ":" + address.port() + " from " + variable;
    }
}
