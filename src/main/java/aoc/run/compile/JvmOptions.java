package aoc.run.compile;

import aoc.store.workspace.Settings;
import java.util.ArrayList;
import java.util.List;

/** The options that {@code aoc.json} asks of any JVM that runs the user's code. Internal. */
public final class JvmOptions {
    static final String PREVIEW = "--enable-preview";

    private JvmOptions() {}

    public static List<String> of(Settings settings) {
        List<String> options = new ArrayList<>(settings.jvmOptions());
        if (settings.preview()) {
            options.add(PREVIEW);
        }
        return options;
    }
}
