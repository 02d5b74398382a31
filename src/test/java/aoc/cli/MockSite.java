package aoc.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/** A site on loopback, to which a sandbox is logged in. */
public final class MockSite implements AutoCloseable {
    public static final String COOKIE = "c0ffee5ec2e7";

    public final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
    public volatile Function<String, MockResponse.Builder> answer = path -> text(200, "1\n\n2\n\n3\n");
    private final MockWebServer server = new MockWebServer();

    public MockSite(Sandbox sandbox) {
        server.setDispatcher(new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
                requests.add(request);
                return answer.apply(request.getTarget()).build();
            }
        });
        try {
            server.start(InetAddress.getByName("127.0.0.1"), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sandbox.variables.put("AOC_BASE_URL", "http://127.0.0.1:" + server.getPort());
        sandbox.variables.put("AOC_SESSION", COOKIE);
        sandbox.variables.put("AOC_CONTACT", "me@example.org");
    }

    public static MockResponse.Builder text(int status, String body) {
        return new MockResponse.Builder()
                .code(status)
                .addHeader("Content-Type", "text/plain")
                .body(body);
    }

    public List<String> paths() {
        return requests.stream().map(RecordedRequest::getTarget).toList();
    }

    public List<String> inputPaths() {
        return paths().stream().filter(path -> path.endsWith("/input")).toList();
    }

    @Override
    public void close() {
        server.close();
    }
}
