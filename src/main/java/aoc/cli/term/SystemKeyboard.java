package aoc.cli.term;

import aoc.cli.term.Device.Mode;
import aoc.store.FileException;
import aoc.store.io.Environment;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.jline.utils.Signals;

/** The process's own keyboard. JLine is loaded by its first use, and the terminal's modes are put back at the end. */
public final class SystemKeyboard implements Keyboard {
    private final Environment environment;
    private final InputStream in;
    private final boolean surelyTerminal;
    private Device device;
    private Pager pager;
    private Mode mode = Mode.USUAL;
    private boolean ended;

    /** @param surelyTerminal whether {@code in} is known to be a terminal; if not, it may still turn out to be one */
    public SystemKeyboard(Environment environment, InputStream in, boolean surelyTerminal) {
        this.environment = environment;
        this.in = in;
        this.surelyTerminal = surelyTerminal;
    }

    /** Java's console, if standard input and output are both terminals. JDK 22 to 24 have one even on a pipe. */
    public static Optional<Console> console() {
        Console console = System.console();
        try {
            boolean real = console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
            return real ? Optional.of(console) : Optional.empty();
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> readSecret(Runnable prompt) {
        if (enter(Mode.HIDDEN_LINES)) {
            try {
                prompt.run();
                return Optional.of(Keyboard.readLine(in));
            } finally {
                enter(Mode.USUAL);
            }
        } else if (!surelyTerminal) {
            return Optional.empty();
        }
        Console console = console()
                .orElseThrow(() -> new FileException(
                        "standard input", "what you type cannot be hidden here; send the cookie through a pipe"));
        prompt.run();
        char[] secret = console.readPassword();
        return Optional.of(secret == null ? "" : new String(secret));
    }

    @Override
    public Optional<Keys> keys() {
        return enter(Mode.SINGLE_KEYS)
                ? Optional.of(new KeyReader(device, in, () -> enter(Mode.USUAL)))
                : Optional.empty();
    }

    @Override
    public boolean page(String text) {
        Mode before = mode;
        if (!enter(Mode.USUAL)) {
            return false;
        }
        try {
            return pager.show(text);
        } finally {
            enter(before);
        }
    }

    private synchronized boolean enter(Mode next) {
        if (ended || device == null && !open()) {
            return false;
        }
        try {
            device.set(next);
            mode = next;
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean open() {
        device = Device.of(0).orElse(null);
        if (device == null) {
            return false;
        }
        pager = new Pager(environment);
        // Ctrl-C and a kill pass every finally block by.
        Runtime.getRuntime().addShutdownHook(new Thread(this::restore, "aoc-terminal"));
        if (!WindowsConsole.IS_WINDOWS) {
            Signals.register("CONT", this::resume);
        }
        return true;
    }

    /** After Ctrl-Z, the shell has set its own modes. */
    private synchronized void resume() {
        if (mode != Mode.USUAL) {
            enter(mode);
        }
    }

    @Override
    public synchronized void restore() {
        if (device != null) {
            pager.end();
            if (mode != Mode.USUAL) {
                enter(Mode.USUAL);
            }
        }
        ended = true;
    }
}
