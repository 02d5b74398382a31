package aoc.cli;

import aoc.cli.common.Context;
import aoc.cli.common.ExitCode;
import aoc.cli.common.UsageException;
import aoc.cli.solve.PlainCall;
import aoc.run.stage.DeepThread;
import aoc.site.http.SiteException;
import aoc.store.FileException;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs a command line, and turns errors into exit codes. */
final class Aoc {
    private Aoc() {}

    static int execute(Context context, String... args) {
        // A JVM's first lambda costs milliseconds, so a plain run has none.
        Supplier<ExitCode> command = new Supplier<>() {
            @Override
            public ExitCode get() {
                return exitOf(context, args);
            }
        };
        return DeepThread.call(command).ordinal();
    }

    private static ExitCode exitOf(Context context, String... args) {
        try {
            Optional<PlainCall> plain = PlainCall.of(args);
            return plain.isPresent()
                    ? Preparation.run(
                            args[0], plain.get().action(), context, plain.get().workspace(), args)
                    : new RootCommand().dispatch(context, args);
        } catch (UsageException e) {
            context.error(e.getMessage());
            return ExitCode.USAGE;
        } catch (FileException e) {
            context.err().line(e.getMessage());
            return ExitCode.FILE;
        } catch (SiteException e) {
            context.error(e.getMessage());
            return ExitCode.SITE;
        } finally {
            context.workers().close();
            context.err().clearProgress();
            context.out().stream().flush();
        }
    }
}
