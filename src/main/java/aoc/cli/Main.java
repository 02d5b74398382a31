package aoc.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.bench.BenchJob;
import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.Workers;
import aoc.cli.term.Keyboard;
import aoc.cli.term.SystemKeyboard;
import aoc.cli.term.Terminal;
import aoc.cli.term.WindowsConsole;
import aoc.cli.why.WhyWorker;
import aoc.store.io.Environment;
import aoc.store.workspace.Workspace;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;

/** The entry point, and the only class that reads the process's environment, clock and streams. */
public final class Main {
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private Main() {}

    public static void main(String[] args) {
        String names = System.getProperty("user.dir") + System.getenv("HOME") + String.join("", args);
        if (names.indexOf('\uFFFD') >= 0 && !isUtf8()) {
            // Java would go on with a question mark for each such letter, and so in another folder.
            System.err.println("error: a folder or an argument has letters that this locale lacks; set LC_ALL=C.UTF-8");
            System.exit(ExitCode.FILE.ordinal());
        }
        Context context = context();
        // What a day prints must not mix with the results.
        System.setErr(context.err().forDays());
        System.setOut(System.err);
        ExitGuard guard = ExitGuard.install(context);
        int exit = perform(context, args);
        if (context.out().stream().checkError() && !isPipe(Path.of("/dev/stdout"))) {
            context.error("cannot write to standard output; is the disk full?");
            exit = exit == ExitCode.DONE.ordinal() ? ExitCode.FILE.ordinal() : exit;
        }
        guard.exit(exit);
    }

    /** A pipe or socket fails when its reader has had enough, as {@code head} does, and that is no fault. */
    private static boolean isPipe(Path file) {
        try {
            int type = (Integer) Files.getAttribute(file, "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static int perform(Context context, String[] args) {
        if (args.length >= 3 && args[0].equals(Workers.ARGUMENT)) {
            Workers.serve(context, args);
            return ExitCode.FAILED.ordinal();
        } else if (args.length >= 4 && args[0].equals(WhyWorker.ARGUMENT)) {
            WhyWorker.serve(context, args);
            return ExitCode.FAILED.ordinal();
        } else if (Boolean.getBoolean("aoc.rehearsal")) {
            CdsTraining.perform(Path.of(args[0]));
            return ExitCode.DONE.ordinal();
        }
        boolean benchJob = args.length == 2 && args[0].equals(BenchJob.ARGUMENT);
        return benchJob ? BenchJob.perform(context, Path.of(args[1])) : Aoc.execute(context, args);
    }

    private static Context context() {
        Map<String, String> variables = System.getenv();
        String home = variables.getOrDefault("HOME", "");
        Path directory = Path.of("").toAbsolutePath();
        Environment environment = new Environment(
                variables,
                directory.resolve(home.isBlank() ? System.getProperty("user.home") : home),
                directory,
                Clock.systemUTC());
        return new Context(
                environment,
                Workspace.around(directory),
                System.in,
                terminal(FileDescriptor.out, 1, environment),
                terminal(FileDescriptor.err, 2, environment),
                keyboard(environment));
    }

    private static Keyboard keyboard(Environment environment) {
        Optional<Boolean> terminal = isKnownTerminal(0);
        return terminal.orElse(true)
                ? new SystemKeyboard(environment, System.in, terminal.isPresent() || isTerminal(0))
                : Keyboard.NONE;
    }

    private static Terminal terminal(FileDescriptor descriptor, int number, Environment environment) {
        boolean interactive =
                isTerminal(number) && !environment.variable("TERM").orElse("").equals("dumb");
        boolean unicode = isUtf8();
        OutputStream bytes = new FileOutputStream(descriptor);
        if (interactive && File.separatorChar == '\\') {
            Optional<OutputStream> console = WindowsConsole.output(number);
            interactive = console.isPresent();
            unicode = console.isPresent();
            bytes = console.orElse(bytes);
        }
        boolean colour = interactive && environment.variable("NO_COLOR").isEmpty();
        PrintStream stream = new PrintStream(bytes, true, unicode ? UTF_8 : US_ASCII);
        return new Terminal(stream, interactive, colour, unicode);
    }

    private static boolean isUtf8() {
        return System.getProperty("native.encoding", "").equalsIgnoreCase("UTF-8");
    }

    /** Java itself can only tell whether 0 and 1 both are terminals. */
    private static boolean isTerminal(int descriptor) {
        Optional<Boolean> known = isKnownTerminal(descriptor);
        return known.isPresent() ? known.get() : SystemKeyboard.console().isPresent();
    }

    /** The launcher lists the descriptors that are terminals, and Linux shows them. */
    private static Optional<Boolean> isKnownTerminal(int descriptor) {
        String listed = System.getProperty("aoc.terminals");
        if (listed != null) {
            return Optional.of(listed.contains(Integer.toString(descriptor)));
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return Optional.of(device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
