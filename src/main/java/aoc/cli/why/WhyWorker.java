package aoc.cli.why;

import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.Solutions;
import aoc.cli.common.VariantChoice;
import aoc.run.Registry;
import aoc.run.external.LoadedMain;
import aoc.run.external.MainSeat;
import aoc.run.external.ProgramDays;
import aoc.store.Puzzle;
import aoc.store.workspace.Settings;
import aoc.why.referee.CandidateLoop;
import aoc.why.referee.Entrant;
import aoc.why.referee.WarmJvms;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The JVMs in which {@code why} runs days. They know a variant by its name, and the others by names that none can have. */
public final class WhyWorker {
    public static final String ARGUMENT = "--internal-why";

    static final String OWN = "(own)";
    static final String MAIN = "(main)";
    static final String BUNDLED = "(bundled)";

    private WhyWorker() {}

    /** {@code mains} is present if the day on trial is one of them. */
    static WarmJvms jvmsFor(Context context, Puzzle puzzle, Optional<ProgramDays> mains) {
        List<String> arguments = List.of(
                ARGUMENT,
                context.workspace().root().toString(),
                Integer.toString(puzzle.year()),
                Integer.toString(puzzle.day()));
        if (mains.isEmpty()) {
            return new WarmJvms(() -> new WarmJvms.Start(ChildJvm.forDays(context, List.of(), arguments), () -> {}));
        }
        return new WarmJvms(() -> {
            MainSeat seat = new MainSeat(mains.get(), puzzle);
            ProcessBuilder builder = ChildJvm.forDays(context, seat.jvmOptions(), arguments);
            builder.directory(seat.folder().toFile()).command().addAll(seat.description());
            return new WarmJvms.Start(builder, seat::close);
        });
    }

    /** In such a JVM, which it ends. */
    public static void serve(Context context, String... arguments) {
        setStreams(InputStream.nullInputStream(), OutputStream.nullOutputStream());
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        try {
            Context home = context.in(Path.of(arguments[1]));
            Puzzle puzzle = new Puzzle(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
            CandidateLoop.serve(
                    name -> name.equals(MAIN)
                            ? mainOf(home, puzzle, arguments)
                            : Entrant.of(registryOf(home, name), puzzle),
                    context.in(),
                    context.out().stream());
        } finally {
            ChildJvm.haltWithDescendants();
        }
    }

    private static void setStreams(InputStream in, OutputStream out) {
        System.setIn(in);
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    }

    private static Entrant mainOf(Context home, Puzzle puzzle, String... arguments) {
        List<String> description = List.of(arguments).subList(4, arguments.length);
        return Entrant.of(new LoadedMain(
                description, Settings.of(home.workspace(), home.environment()), puzzle, WhyWorker::setStreams));
    }

    private static Registry registryOf(Context home, String name) {
        return switch (name) {
            case OWN -> new Solutions(home, false);
            case BUNDLED -> Solutions.JAR;
            default -> VariantChoice.in(home).named(name);
        };
    }
}
