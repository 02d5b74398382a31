package aoc.cli.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.io.Environment;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jline.utils.Signals;

/** The program that shows long text: {@code AOC_PAGER}, {@code PAGER} or less. */
final class Pager {
    private final Environment environment;
    private volatile Process running;

    Pager(Environment environment) {
        this.environment = environment;
    }

    /** False if the pager is missing or fails, so that the text is still to be shown. */
    boolean show(String text) {
        ProcessBuilder builder =
                new ProcessBuilder(command()).redirectOutput(Redirect.INHERIT).redirectError(Redirect.INHERIT);
        // R shows colours, and X leaves the puzzle on the screen.
        builder.environment().put("LESS", "-R " + environment.variable("LESS").orElse("-FX"));
        builder.environment().putIfAbsent("LESSCHARSET", "utf-8");
        // Ctrl-C is the pager's meanwhile: less outlives it, and would be left to fight the shell for the keys.
        Object usualHandler = Signals.register("INT", () -> {});
        try {
            running = builder.start();
            feed(running, text);
            return running.onExit().join().exitValue() == 0;
        } catch (IOException e) {
            return false;
        } finally {
            running = null;
            Signals.unregister("INT", usualHandler);
        }
    }

    private List<String> command() {
        Optional<String> chosen = environment.variable("AOC_PAGER").or(() -> environment.variable("PAGER"));
        if (chosen.isEmpty()) {
            return List.of("less");
        }
        return WindowsConsole.IS_WINDOWS ? List.of("cmd", "/c", chosen.get()) : List.of("sh", "-c", chosen.get());
    }

    private static void feed(Process pager, String text) {
        try (OutputStream out = pager.getOutputStream()) {
            out.write((text + System.lineSeparator()).getBytes(UTF_8));
        } catch (IOException e) {
            // The user left before the end.
        }
    }

    /** Ends a pager that is open, and gives it a moment to put the screen back. */
    void end() {
        Process pager = running;
        if (pager != null) {
            pager.descendants().forEach(ProcessHandle::destroy);
            pager.toHandle().destroy();
            pager.onExit().completeOnTimeout(pager, 1, TimeUnit.SECONDS).join();
        }
    }
}
