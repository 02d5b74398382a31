package aoc.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.run.BrokenDayException;
import aoc.store.io.Executables;
import aoc.store.io.Windows;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/**
 * Runs a program to its end, and leaves none of its processes behind.
 *
 * @param variables the program's whole environment, but for those that a launch adds
 * @param echo gets what the program prints, as it comes
 */
public record Launcher(Map<String, String> variables, OutputStream echo) {
    private static final int ECHOED_BYTES = 1 << 18;
    private static final long LAST_WORDS_MILLIS = 1000;

    /** {@code exit} is empty if the time ran out. */
    record Ended(OptionalInt exit, long nanos, Printed out, Printed err) {}

    /** Standard input is the file itself, so a program need not read it. It must be a copy, which may be deleted. */
    Ended run(Launch launch, Path input, Optional<Duration> timeout) throws IOException, InterruptedException {
        // In a session of its own, the program's children can be found even after their parents have gone.
        List<String> session = Windows.holds(launch.folder())
                ? List.of()
                : Executables.find("setsid", launch.folder(), variables).stream()
                        .map(Path::toString)
                        .toList();
        ProcessBuilder builder = builderOf(launch, session).redirectInput(input.toFile());
        Printed out = new Printed();
        Printed err = new Printed();
        List<Thread> readers;
        Ended ended;
        try (ProcessGuard guard = new ProcessGuard(session, input)) {
            long start = System.nanoTime();
            Process process = guard.start(builder);
            readers = List.of(read(process.getInputStream(), out), read(process.getErrorStream(), err));
            boolean inTime =
                    process.waitFor(timeout.map(Duration::toNanos).orElse(Long.MAX_VALUE), TimeUnit.NANOSECONDS);
            long nanos = System.nanoTime() - start;
            ended = new Ended(inTime ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), nanos, out, err);
        }
        for (Thread reader : readers) {
            reader.join(LAST_WORDS_MILLIS);
        }
        return ended;
    }

    private ProcessBuilder builderOf(Launch launch, List<String> session) {
        List<String> command = new ArrayList<>(launch.arguments());
        String name = command.get(0);
        Optional<Path> program = Executables.find(name, launch.folder(), variables);
        if (Windows.holds(launch.folder())) {
            // Windows may yet find what Java cannot see as a file, such as the Store's python.
            program.ifPresent(file -> command.set(0, file.toString()));
            command.replaceAll(Windows::argument);
        } else {
            command.set(
                    0,
                    program.orElseThrow(() -> notFound(name, launch.folder())).toString());
        }
        command.addAll(0, session);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(launch.folder().toFile());
        builder.environment().clear();
        builder.environment().putAll(variables);
        builder.environment().put("PWD", launch.folder().toString());
        // Python holds its output back on a pipe, and a time-out would lose it.
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
        builder.environment().putAll(launch.environment());
        return builder;
    }

    private static BrokenDayException notFound(String name, Path folder) {
        String why = name.contains("/") ? "there is no such file in " + folder : "it is not on the PATH";
        if (Files.isRegularFile(folder.resolve(name))) {
            why = Files.isExecutable(folder.resolve(name))
                    ? why + "; write ./" + name
                    : "it is not executable; put its interpreter first, or use chmod +x";
        }
        return new BrokenDayException("cannot start " + name + ": " + why);
    }

    private Thread read(InputStream stream, Printed printed) {
        Thread reader = new Thread(() -> copy(stream, printed), "aoc-program-output");
        reader.setDaemon(true);
        reader.start();
        return reader;
    }

    private void copy(InputStream stream, Printed printed) {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (stream) {
            for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
                printed.add(buffer, length);
                if (total < ECHOED_BYTES) {
                    echo.write(buffer, 0, length);
                    total += length;
                    echo.write((total < ECHOED_BYTES ? "" : "\n[the rest is not shown]\n").getBytes(UTF_8));
                    echo.flush();
                }
            }
        } catch (IOException closed) {
            // The program has been killed, and what it printed until then is kept.
        }
    }
}
