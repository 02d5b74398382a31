package aoc.store;

import java.nio.file.Files;
import java.util.OptionalInt;

/** What {@code aoc.json} says. */
public final class Settings {
    static final String BUNDLED = "bundled";

    private OptionalInt year = OptionalInt.empty();
    private boolean bundled = true;

    private Settings() {}

    /** The workspace's settings; all are unset if it has no such file. */
    public static Settings of(Workspace workspace, Environment environment) {
        Settings settings = new Settings();
        if (Files.exists(workspace.settings())) {
            String name = environment.show(workspace.settings());
            JsonFields.read(TextFile.read(workspace.settings(), name), name, (key, value) -> {
                if (key.equals("year")) {
                    settings.year = Puzzle.yearOf(value.scalar());
                    if (settings.year.isEmpty()) {
                        throw value.error("expected a year, " + Puzzle.FIRST_YEAR + " or later");
                    }
                } else if (key.equals(BUNDLED)) {
                    settings.bundled = value.truth();
                }
            });
        }
        return settings;
    }

    /** Whether a bundled solution may stand in for one that the workspace lacks. */
    public boolean bundled() {
        return bundled;
    }

    /** The year of commands that name none. */
    public OptionalInt year() {
        return year;
    }
}
