package aoc.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a sandbox that is logged in to a mock site of its own. */
public abstract class OnMockSite {
    public Sandbox aoc;
    public MockSite site;

    @BeforeEach
    final void startSite(@TempDir Path folder) {
        aoc = new Sandbox(folder);
        site = new MockSite(aoc);
    }

    @AfterEach
    final void stopSite() {
        site.close();
    }

    /** Answers every request alike. */
    public final void serve(int status, String body) {
        site.answer = path -> MockSite.text(status, body).addHeader("Location", "/elsewhere");
    }
}
