package aoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.common.Context;
import aoc.cli.term.Keyboard;
import aoc.cli.term.Terminal;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;

/** Runs commands in this JVM, with a home, a working folder, a clock and streams of their own. */
public final class Sandbox {
    /** A loopback port that nothing listens on, so that a stray request fails and stays on this machine. */
    public static final String NO_SERVER = "http://127.0.0.1:1";

    public final Path home;
    public final Path work;
    public final Map<String, String> variables =
            new HashMap<>(Map.of("AOC_BASE_URL", NO_SERVER, "AOC_THROTTLE_MS", "0"));
    public Clock clock = Clock.fixed(Instant.parse("2026-06-01T12:00:00Z"), ZoneOffset.UTC);
    public InputStream in = InputStream.nullInputStream();
    public Keyboard keyboard = Keyboard.NONE;
    public boolean terminal;
    public boolean unicode = true;

    /** What a command printed, and its exit code. */
    public record Result(int exit, String out, String err) {
        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public Sandbox(Path folder) {
        home = folder.resolve("home");
        work = folder.resolve("work");
        try {
            Files.createDirectories(home);
            Files.createDirectories(work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Result run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Environment environment = new Environment(Map.copyOf(variables), home, work, clock);
        int exit = Aoc.execute(new Context(environment, Workspace.around(work), in, on(out), on(err), keyboard), args);
        return new Result(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    private Terminal on(ByteArrayOutputStream bytes) {
        return new Terminal(new PrintStream(bytes, true, UTF_8), terminal, terminal, unicode);
    }

    public Sandbox typing(String text) {
        in = new ByteArrayInputStream(text.getBytes(UTF_8));
        return this;
    }

    /** Writes a file below the working folder. */
    public Path write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    public Path write(String path, byte[] bytes) {
        try {
            Path file = work.resolve(path);
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String path) {
        try {
            return Files.readString(work.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
