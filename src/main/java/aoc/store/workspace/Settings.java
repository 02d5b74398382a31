package aoc.store.workspace;

import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.io.FileNames;
import aoc.store.io.Invisible;
import aoc.store.io.JsonFields;
import aoc.store.io.Spelling;
import aoc.store.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** What {@code aoc.json} says. */
public final class Settings {
    static final String BUNDLED = "bundled";
    private static final String YEAR = "year";
    private static final List<String> OTHER_KEYS =
            List.of("main", "command", "reads", "answers", "preview", "jvmOptions");

    private OptionalInt year = OptionalInt.empty();
    private Optional<Boolean> bundled = Optional.empty();
    private Optional<String> main = Optional.empty();
    private Optional<String> command = Optional.empty();
    private Optional<String> reads = Optional.empty();
    private Optional<String> answers = Optional.empty();
    private final Map<Part, String> answerOfPart = new HashMap<>();
    private boolean preview;
    private final List<String> jvmOptions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Settings() {}

    /** The workspace's settings; all are unset if it has no such file. */
    public static Settings of(Workspace workspace, Environment environment) {
        return of(workspace, environment.directory());
    }

    static Settings of(Workspace workspace, Path directory) {
        Settings settings = new Settings();
        if (Files.exists(workspace.settings())) {
            String name = FileNames.show(workspace.settings(), directory);
            JsonFields.read(TextFile.read(workspace.settings(), name), name, new JsonFields.Visitor() {
                @Override
                public void field(String key, JsonFields value) throws IOException {
                    settings.read(key, value);
                }
            });
        }
        return settings;
    }

    private void read(String key, JsonFields value) throws IOException {
        switch (key) {
            case YEAR -> {
                year = yearOf(value.scalar());
                if (year.isEmpty()) {
                    throw value.error("expected a year, " + Puzzle.FIRST_YEAR + " or later");
                }
            }
            case BUNDLED -> bundled = Optional.of(value.truth());
            case "main" -> main = value.filledIn();
            case "command" -> command = value.filledIn();
            case "reads" -> reads = value.filledIn();
            case "answers" -> readAnswers(value);
            case "preview" -> preview = value.truth();
            case "jvmOptions" -> readJvmOptions(value);
            default -> readRespelt(key, value);
        }
        if (main.isPresent() && command.isPresent()) {
            throw value.error("give only one of \"main\" and \"command\"");
        }
    }

    private void readAnswers(JsonFields value) throws IOException {
        if (value.token().isScalarValue()) {
            answers = Optional.of(regularExpression(value));
            return;
        }
        value.object((key, pattern) -> {
            if (!key.equals("part1") && !key.equals("part2")) {
                throw pattern.error("\"answers\" has the keys \"part1\" and \"part2\", not \"" + key + "\"");
            }
            answerOfPart.put(key.equals("part1") ? Part.ONE : Part.TWO, regularExpression(pattern));
        });
    }

    private static String regularExpression(JsonFields value) throws IOException {
        try {
            return Pattern.compile(value.scalar()).pattern();
        } catch (PatternSyntaxException e) {
            throw value.error("expected a regular expression: " + e.getDescription());
        }
    }

    private void readJvmOptions(JsonFields value) throws IOException {
        if (value.token().isScalarValue()) {
            value.filledIn()
                    .ifPresent(all -> jvmOptions.addAll(List.of(all.strip().split("\\s+"))));
        } else {
            value.array(option -> option.filledIn().ifPresent(jvmOptions::add));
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
        } else {
            for (String meant : OTHER_KEYS) {
                if (Spelling.isClose(key, meant)) {
                    notes.add("the key \"" + key + "\" in aoc.json is not read; write \"" + meant + "\"");
                }
            }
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

    /** Whether {@link #bundled} is so because the file says it, and not by default. */
    public boolean asksForBundled() {
        return bundled.orElse(false);
    }

    /** The pattern of the class or source file whose main method solves a day. */
    public Optional<String> main() {
        return main;
    }

    /** The pattern of the command that solves a day. */
    public Optional<String> command() {
        return command;
    }

    /** The pattern of the path that a main or a command opens for its input. */
    public Optional<String> reads() {
        return reads;
    }

    /** The regular expression that finds the answers of both parts in a program's output. */
    public Optional<String> answers() {
        return answers;
    }

    /** The regular expression that finds one part's answer, if each part has its own. */
    public Optional<String> answers(Part part) {
        return Optional.ofNullable(answerOfPart.get(part));
    }

    /** Whether the user's Java may use preview features. */
    public boolean preview() {
        return preview;
    }

    /** Options for the JVM that runs the user's Java. */
    public List<String> jvmOptions() {
        return List.copyOf(jvmOptions);
    }

    /** The year of commands that name none. */
    public OptionalInt year() {
        return year;
    }
}
