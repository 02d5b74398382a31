package aoc.cli.why;

import aoc.cli.common.ChildJvm;
import aoc.cli.common.Context;
import aoc.cli.common.Solutions;
import aoc.cli.common.VariantChoice;
import aoc.run.Registry;
import aoc.store.Puzzle;
import aoc.why.referee.CandidateLoop;
import aoc.why.referee.Entrant;
import aoc.why.referee.WarmJvms;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** The JVMs in which {@code why} runs days. They know a variant by its name, and the others by names that none can have. */
public final class WhyWorker {
    public static final String ARGUMENT = "--internal-why";

    static final String OWN = "(own)";
    static final String BUNDLED = "(bundled)";

    private WhyWorker() {}

    static WarmJvms jvmsFor(Context context, Puzzle puzzle) {
        List<String> arguments = List.of(
                ARGUMENT,
                context.workspace().root().toString(),
                Integer.toString(puzzle.year()),
                Integer.toString(puzzle.day()));
        return new WarmJvms(options -> ChildJvm.forDays(context, options, arguments));
    }

    /** In such a JVM, which it ends. */
    public static void serve(Context context, String... arguments) {
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        try {
            Context home = context.in(Path.of(arguments[1]));
            Puzzle puzzle = new Puzzle(Integer.parseInt(arguments[2]), Integer.parseInt(arguments[3]));
            CandidateLoop.serve(
                    name -> Entrant.of(registryOf(home, name), puzzle), context.in(), context.out().stream());
        } finally {
            ChildJvm.haltWithDescendants();
        }
    }

    private static Registry registryOf(Context home, String name) {
        return switch (name) {
            case OWN -> new Solutions(home, false);
            case BUNDLED -> Solutions.JAR;
            default -> VariantChoice.in(home).named(name);
        };
    }
}
