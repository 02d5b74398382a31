package aoc.cli;

import aoc.site.SiteException;
import aoc.store.FileException;
import java.util.Optional;

/** Runs a command line, and turns errors into exit codes. */
final class Aoc {
    private Aoc() {}

    static int execute(Context context, String... args) {
        try {
            Optional<PlainCall> plain = PlainCall.of(args);
            ExitCode exit = plain.isPresent()
                    ? plain.get().action().run(context.in(plain.get().workspace()))
                    : new RootCommand().dispatch(context, args);
            return exit.ordinal();
        } catch (UsageException e) {
            context.error(e.getMessage());
            return ExitCode.USAGE.ordinal();
        } catch (FileException e) {
            context.err().line(e.getMessage());
            return ExitCode.FILE.ordinal();
        } catch (SiteException e) {
            context.error(e.getMessage());
            return ExitCode.SITE.ordinal();
        } finally {
            context.err().clearProgress();
            context.out().stream().flush();
        }
    }
}
