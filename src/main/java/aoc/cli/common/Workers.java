package aoc.cli.common;

import aoc.run.Registry;
import aoc.run.worker.Worker;
import aoc.run.worker.WorkerLoop;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The workers of one command: one for each set of days that it runs under a time limit. */
public final class Workers {
    public static final String ARGUMENT = "--internal-worker";

    private final Map<List<String>, Worker> byArguments = new HashMap<>();

    /** The worker that serves the days of {@code new Solutions(context, onlyBundled)}. */
    Worker of(Context context, boolean onlyBundled) {
        return of(context, onlyBundled, List.of());
    }

    /** The worker that serves the variants of this name. */
    Worker ofVariant(Context context, String variant) {
        return of(context, false, List.of(variant));
    }

    private Worker of(Context context, boolean onlyBundled, List<String> variant) {
        List<String> key = new ArrayList<>(
                List.of(ARGUMENT, context.workspace().root().toString(), Boolean.toString(onlyBundled)));
        key.addAll(variant);
        return byArguments.computeIfAbsent(
                key,
                arguments -> new Worker(
                        ChildJvm.forDays(context, List.of(), arguments),
                        context.err().forDays()));
    }

    public void close() {
        for (Worker worker : byArguments.values()) {
            worker.close();
        }
    }

    /** In the worker's JVM, which it ends. */
    public static void serve(Context context, String... arguments) {
        // Standard input is the pipe from the parent, and a day that read it would hang.
        System.setIn(InputStream.nullInputStream());
        try {
            Context home = context.in(Path.of(arguments[1]));
            Registry days = arguments.length > 3
                    ? VariantChoice.in(home).named(arguments[3])
                    : new Solutions(home, Boolean.parseBoolean(arguments[2]));
            WorkerLoop.serve(days, context.in(), context.err().stream());
        } finally {
            ChildJvm.haltWithDescendants();
        }
    }
}
