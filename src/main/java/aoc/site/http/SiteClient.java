package aoc.site.http;

import aoc.store.io.Environment;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okio.BufferedSource;

/** The one way to the site. It is throttled, names itself, gives up in time and follows no redirect. */
public final class SiteClient {
    private static final int RETRIES = 3;
    private static final int MAX_MEBIBYTES = 16;
    private static final Duration SILENCE = Duration.ofSeconds(15);
    private static final Duration WHOLE_REQUEST = Duration.ofSeconds(60);

    private sealed interface Attempt {}

    private record Answered(Reply reply) implements Attempt {}

    private record Broken(IOException fault) implements Attempt {}

    private final Server server;
    private final Optional<HttpsProxy> proxy;
    private final Throttle throttle;
    private final String userAgent;
    private final Consumer<String> notes;
    private final OkHttpClient http;

    /** @param notes takes lines for the user, such as the news of a retry */
    public SiteClient(Environment environment, Consumer<String> notes) {
        this(environment, notes, duration -> Thread.sleep(duration.toMillis()), SILENCE);
    }

    SiteClient(Environment environment, Consumer<String> notes, Throttle.Sleeper sleeper, Duration silence) {
        this.server = Server.of(environment);
        this.proxy = HttpsProxy.to(server.base(), environment);
        this.throttle = new Throttle(environment, sleeper);
        this.userAgent = UserAgent.of(environment, notes);
        this.notes = notes;
        OkHttpClient.Builder builder = new OkHttpClient.Builder()
                .followRedirects(false)
                .connectTimeout(silence)
                .readTimeout(silence)
                .writeTimeout(silence)
                .callTimeout(WHOLE_REQUEST)
                // OkHttp's own retries would pass the throttle by. Whatever it is told, it repeats a request on a
                // 503 with Retry-After: 0. And without retries, a kept connection that went stale would be a failure.
                .retryOnConnectionFailure(false)
                .addNetworkInterceptor(chain -> chain.proceed(chain.request())
                        .newBuilder()
                        .removeHeader("Retry-After")
                        .build())
                .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS));
        proxy.ifPresent(through -> through.applyTo(builder));
        if (!server.base().isHttps()) {
            // Spares loading the trusted certificates.
            builder.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
        }
        this.http = builder.build();
    }

    /**
     * Gets a path such as {@code 2022/day/7/input}. After a network fault or a 5xx it tries again, 1, 2 and 4 gaps
     * later.
     *
     * @return the last reply, whatever its status
     * @throws SiteException if there was none
     */
    public Reply get(String path, Cookie cookie) {
        return get(path, Map.of(), Optional.of(cookie));
    }

    /** As {@link #get(String, Cookie)}. The values of the query are treated as secrets. */
    public Reply get(String path, Map<String, String> query, Optional<Cookie> cookie) {
        Request request = request(path, query, cookie).build();
        for (int retries = 0; ; retries++) {
            Duration gap = server.gap().multipliedBy(1L << Math.max(0, retries - 1));
            Attempt attempt = throttle.after(gap, () -> send(request));
            String trouble;
            if (attempt instanceof Broken broken) {
                trouble = describe(broken.fault(), cookie, query.values());
                if (retries == RETRIES || isLasting(broken.fault())) {
                    throw new SiteException(trouble + "; check " + (proxy.isPresent() ? "the proxy" : "the network")
                            + " and try again");
                }
            } else {
                Reply reply = ((Answered) attempt).reply();
                if (retries == RETRIES || !reply.isServerError()) {
                    return reply;
                }
                trouble = "the site answered " + reply.status();
            }
            notes.accept("retry " + (retries + 1) + " of " + RETRIES + ": " + trouble);
        }
    }

    /**
     * Gets a path with no second try, for what the site may be asked only now and then. The values of the query are
     * treated as secrets.
     *
     * @throws NotSentException if no server was reached
     * @throws SiteException if there was no reply, though the site may have had the request
     */
    public Reply getOnce(String path, Map<String, String> query, Optional<Cookie> cookie) {
        Request request = request(path, query, cookie).build();
        Attempt attempt = throttle.after(server.gap(), () -> send(request));
        if (attempt instanceof Broken broken) {
            IOException fault = broken.fault();
            String trouble = describe(fault, cookie, query.values());
            boolean unreached =
                    fault instanceof ConnectException || fault instanceof UnknownHostException || isLasting(fault);
            throw unreached ? new NotSentException(trouble) : new SiteException(trouble);
        }
        return ((Answered) attempt).reply();
    }

    /**
     * Posts a form, once, whatever happens.
     *
     * @throws NotSentException if it failed before any of the form had left
     * @throws SiteException if there was no reply, though the site may have had the form
     */
    public Reply post(String path, OneShotForm form, Cookie cookie) {
        Request request =
                request(path, Map.of(), Optional.of(cookie)).post(form).build();
        Attempt attempt = throttle.after(server.gap(), () -> send(request));
        if (attempt instanceof Broken broken) {
            String trouble = describe(broken.fault(), Optional.of(cookie), List.of());
            throw form.wasWritten() ? new SiteException(trouble) : new NotSentException(trouble);
        }
        return ((Answered) attempt).reply();
    }

    private Request.Builder request(String path, Map<String, String> query, Optional<Cookie> cookie) {
        HttpUrl.Builder url = server.url(path).newBuilder();
        query.forEach(url::addQueryParameter);
        Request.Builder request = new Request.Builder().url(url.build()).header("User-Agent", userAgent);
        cookie.ifPresent(session -> request.header("Cookie", session.header()));
        return request;
    }

    private Attempt send(Request request) {
        try (Response response = http.newCall(request).execute()) {
            BufferedSource body = response.body().source();
            if (body.request((MAX_MEBIBYTES << 20) + 1)) {
                throw new SiteException("the answer from " + server.base().host() + " is over " + MAX_MEBIBYTES
                        + " MiB, which the site never sends; check AOC_BASE_URL and any proxy");
            }
            MediaType type = response.body().contentType();
            boolean html = type != null && type.subtype().contains("html");
            return new Answered(new Reply(response.code(), html, body.readByteArray()));
        } catch (IOException e) {
            return new Broken(e);
        }
    }

    private static boolean isLasting(IOException fault) {
        return fault instanceof HttpsProxy.Refused || isUntrusted(fault);
    }

    private static boolean isUntrusted(IOException fault) {
        return fault instanceof SSLPeerUnverifiedException || fault.getCause() instanceof CertificateException;
    }

    /** An exception's text can quote what the server sent, which may be the cookie or a terminal's control codes. */
    private String describe(IOException fault, Optional<Cookie> cookie, Collection<String> secrets) {
        String reason;
        if (fault instanceof InterruptedIOException) {
            reason = "timed out";
        } else if (isUntrusted(fault)) {
            reason = "Java does not trust its certificate; a network that inspects TLS needs its own in Java's cacerts";
        } else if (fault instanceof UnknownHostException) {
            reason = "unknown host";
        } else {
            String text = Objects.requireNonNullElse(fault.getMessage(), "the connection was cut");
            for (String secret : secrets) {
                text = text.replace(secret, "***");
            }
            reason = (cookie.isPresent() ? cookie.get().hideIn(text) : text)
                    .replaceAll("[^ -~]+", " ")
                    .replaceFirst("(?<=^.{200}).+", "...");
        }
        return "no complete answer from " + server.base().host()
                + proxy.map(through -> " through " + through).orElse("") + " (" + reason + ")";
    }
}
