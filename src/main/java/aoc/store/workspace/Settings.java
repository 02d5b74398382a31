package aoc.store.workspace;

import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.io.Invisible;
import aoc.store.io.JsonFields;
import aoc.store.io.Spelling;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What {@code aoc.json} says. */
public final class Settings {
    static final String BUNDLED = "bundled";
    private static final String YEAR = "year";

    private OptionalInt year = OptionalInt.empty();
    private Optional<Boolean> bundled = Optional.empty();
    private final List<String> notes = new ArrayList<>();

    private Settings() {}

    /** The workspace's settings; all are unset if it has no such file. */
    public static Settings of(Workspace workspace, Environment environment) {
        Settings settings = new Settings();
        if (Files.exists(workspace.settings())) {
            String name = environment.show(workspace.settings());
            JsonFields.read(TextFile.read(workspace.settings(), name), name, settings::read);
        }
        return settings;
    }

    private void read(String key, JsonFields value) throws IOException {
        if (key.equals(YEAR)) {
            year = yearOf(value.scalar());
            if (year.isEmpty()) {
                throw value.error("expected a year, " + Puzzle.FIRST_YEAR + " or later");
            }
        } else if (key.equals(BUNDLED)) {
            bundled = Optional.of(value.truth());
        } else {
            readRespelt(key, value);
        }
    }

    /** A key in another spelling gives way to the proper one, and is never a reason to refuse the file. */
    private void readRespelt(String key, JsonFields value) throws IOException {
        String folded = Spelling.folded(key);
        OptionalInt number = yearOf(value.token().isScalarValue() ? value.scalar() : "");
        if (folded.equals(YEAR) && number.isPresent()) {
            year = year.isPresent() ? year : number;
        } else if (folded.equals(BUNDLED) && value.token().isBoolean()) {
            bundled = Optional.of(bundled.orElse(value.truth()));
        } else if (folded.endsWith(YEAR) || Spelling.isClose(key, YEAR) || Spelling.isClose(key, BUNDLED)) {
            notes.add("the key \"" + key + "\" in aoc.json is not read; write {\"year\": 2022, \"bundled\": false}");
        }
    }

    private static OptionalInt yearOf(String typed) {
        String year = Invisible.removed(typed);
        return Puzzle.yearOf(year.endsWith(".0") ? year.substring(0, year.length() - 2) : year);
    }

    /** Says which keys look like settings and are not read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Whether a bundled solution may stand in for one that the workspace lacks. */
    public boolean bundled() {
        return bundled.orElse(true);
    }

    /** The year of commands that name none. */
    public OptionalInt year() {
        return year;
    }
}
