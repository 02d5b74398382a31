package aoc.store.workspace;

import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.io.JsonFields;
import aoc.store.io.MergeRules;
import aoc.store.io.Spelling;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the JSON file beside an input says about it. {@link Ledger} writes it. */
final class CaseNotes {
    private final String name;
    private final Map<String, String> params = new HashMap<>();
    private final List<CaseNotes> earlier = new ArrayList<>();
    private Optional<String> fingerprint = Optional.empty();
    private final List<Guess> guesses = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private Answers answers = Answers.NONE;
    private Answers respelt = Answers.NONE;
    private Answers won = Answers.NONE;
    private Instant lockedUntil = Instant.EPOCH;

    private CaseNotes(String name) {
        this.name = name;
    }

    static CaseNotes parse(String json, String name) {
        CaseNotes notes = new CaseNotes(name);
        if (!json.isEmpty()) {
            JsonFields.read(json, name, new JsonFields.Visitor() {
                @Override
                public void field(String key, JsonFields value) throws IOException {
                    notes.read(key, value);
                }
            });
        }
        return notes;
    }

    private void read(String key, JsonFields value) throws IOException {
        switch (key) {
            case "part1" -> answers = new Answers(value.filledIn(), answers.part2());
            case "part2" -> answers = new Answers(answers.part1(), value.filledIn());
            case "params" -> value.object((param, setting) -> params.put(param, setting.scalar()));
            case Fingerprint.KEY -> fingerprint = value.filledIn();
            case Ledger.WON -> addWon(nested(value).answers);
            case MergeRules.GUESSES -> value.array(element -> addGuesses(element));
            case MergeRules.LOCKED_UNTIL -> lockedUntil = Collections.max(List.of(lockedUntil, time(value)));
            case Ledger.EARLIER -> value.array(element -> earlier.add(nested(element)));
            default -> readRespelt(key, value);
        }
    }

    /** The key that a person means by this one: {@code part2} by {@code Part 2} or {@code part_two}. */
    static String meantBy(String key) {
        return switch (Spelling.folded(key)) {
            case "part1", "partone" -> "part1";
            case "part2", "parttwo" -> "part2";
            case "params", "param", "parameters" -> "params";
            default -> key;
        };
    }

    /** A key in another spelling gives way to the proper one, and is never a reason to refuse the file. */
    private void readRespelt(String key, JsonFields value) throws IOException {
        String meant = meantBy(key);
        if (!meant.equals(key) && meant.startsWith("part") && value.token().isScalarValue()) {
            Optional<String> answer = value.filledIn();
            if (answer.isPresent()) {
                respelt = respelt.with(meant.equals("part1") ? Part.ONE : Part.TWO, answer.get());
            }
        } else if (meant.equals("params") && value.token() == JsonToken.START_OBJECT) {
            value.object((param, setting) -> {
                if (setting.token().isScalarValue()) {
                    params.putIfAbsent(param, setting.scalar());
                }
            });
        } else if (!meant.equals(key) || looksMeantForUs(key)) {
            unread.add("the key \"" + key + "\" in " + name
                    + " is not read; write {\"part1\": \"42\", \"part2\": \"43\"," + " \"params\": {\"steps\": 6}}");
        }
    }

    /** Other keys are the user's own, such as a comment. */
    private static boolean looksMeantForUs(String key) {
        return Spelling.isClose(key, "part1")
                || Spelling.isClose(key, "part2")
                || Spelling.isClose(key, "params")
                || Spelling.folded(key).matches("(part|answer|expect|result|solution).*|p?[12]");
    }

    private Answers answers() {
        return new Answers(
                answers.part1().isPresent() ? answers.part1() : respelt.part1(),
                answers.part2().isPresent() ? answers.part2() : respelt.part2());
    }

    private CaseNotes nested(JsonFields value) throws IOException {
        CaseNotes notes = new CaseNotes(name);
        value.object(notes::read);
        return notes;
    }

    private void addWon(Answers more) {
        won = new Answers(
                more.part1().isPresent() ? more.part1() : won.part1(),
                more.part2().isPresent() ? more.part2() : won.part2());
    }

    private void addGuesses(JsonFields value) throws IOException {
        Map<String, List<String>> merged = new HashMap<>();
        value.object((key, field) -> {
            if (List.of("part", "answer", "verdict", Ledger.SOMEONE_ELSES).contains(key)) {
                merged.computeIfAbsent(key, any -> new ArrayList<>()).add(field.scalar());
            }
        });
        for (Map<String, String> fields : MergeRules.separateGuesses(merged)) {
            int part = List.of("1", "2").indexOf(fields.getOrDefault("part", "")) + 1;
            if (part == 0 || !fields.containsKey("answer")) {
                throw value.error("a guess needs a part, 1 or 2, and an answer");
            }
            guesses.add(new Guess(
                    Part.of(part),
                    fields.get("answer").strip(),
                    Guess.Result.of(fields.getOrDefault("verdict", "")),
                    Boolean.parseBoolean(fields.get(Ledger.SOMEONE_ELSES))));
        }
    }

    private static Instant time(JsonFields value) throws IOException {
        try {
            return Instant.parse(value.scalar());
        } catch (DateTimeParseException e) {
            throw value.error("expected a time such as 2022-12-14T05:00:00Z");
        }
    }

    /**
     * The notes that were made for the input with this fingerprint, if there are any. Notes that have no fingerprint
     * apply to every input.
     */
    private Optional<CaseNotes> about(Optional<String> wanted) {
        CaseNotes match = fingerprint.isEmpty() || wanted.isEmpty() || fingerprint.equals(wanted) ? this : null;
        for (int i = earlier.size() - 1; i >= 0 && match == null; i--) {
            match = earlier.get(i).fingerprint.equals(wanted) ? earlier.get(i) : null;
        }
        return Optional.ofNullable(match);
    }

    /** A lockout is the account's, so it holds whatever the input. */
    Progress progress(Optional<String> input) {
        CaseNotes notes = about(input).orElse(new CaseNotes(name));
        List<Progress> others = new ArrayList<>();
        for (CaseNotes other : Stream.concat(Stream.of(this), earlier.stream()).toList()) {
            if (other != notes) {
                others.add(new Progress(other.won, List.copyOf(other.guesses), lockedUntil, List.of()));
            }
        }
        return new Progress(notes.won, List.copyOf(notes.guesses), lockedUntil, others);
    }

    Case.Contents contents(String text) {
        Optional<CaseNotes> notes =
                fingerprint.isEmpty() ? Optional.of(this) : about(Optional.of(Fingerprint.of(text)));
        if (notes.isPresent() || answers().isEmpty()) {
            return new Case.Contents(text, notes.orElse(this).answers(), params, List.copyOf(unread));
        }
        String note = "the answers in " + name + " were recorded for another input, so they are not checked";
        return new Case.Contents(text, Answers.NONE, params, List.of(note));
    }
}
