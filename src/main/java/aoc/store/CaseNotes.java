package aoc.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the JSON file beside an input says about it. {@link Ledger} writes it. */
final class CaseNotes {
    private final String name;
    private final Map<String, String> params = new HashMap<>();
    private final List<CaseNotes> earlier = new ArrayList<>();
    private Optional<String> fingerprint = Optional.empty();
    private Answers answers = Answers.NONE;

    private CaseNotes(String name) {
        this.name = name;
    }

    static CaseNotes parse(String json, String name) {
        CaseNotes notes = new CaseNotes(name);
        if (!json.isEmpty()) {
            JsonFields.read(json, name, notes::read);
        }
        return notes;
    }

    private void read(String key, JsonFields value) throws IOException {
        switch (key) {
            case "part1" -> answers = new Answers(value.filledIn(), answers.part2());
            case "part2" -> answers = new Answers(answers.part1(), value.filledIn());
            case "params" -> value.object((param, setting) -> params.put(param, setting.scalar()));
            case Fingerprint.KEY -> fingerprint = value.filledIn();
            case Ledger.EARLIER ->
                value.array(element -> {
                    CaseNotes old = new CaseNotes(name);
                    element.object(old::read);
                    earlier.add(old);
                });
            default -> {}
        }
    }

    /** The notes that were made for this text, if any were. Those with no fingerprint go with any text. */
    private Optional<CaseNotes> about(String text) {
        if (fingerprint.isEmpty()) {
            return Optional.of(this);
        }
        Optional<String> wanted = Optional.of(Fingerprint.of(text));
        CaseNotes match = fingerprint.equals(wanted) ? this : null;
        for (int i = earlier.size() - 1; i >= 0 && match == null; i--) {
            match = earlier.get(i).fingerprint.equals(wanted) ? earlier.get(i) : null;
        }
        return Optional.ofNullable(match);
    }

    Case.Contents contents(String text) {
        Optional<CaseNotes> notes = about(text);
        if (notes.isPresent() || answers.isEmpty()) {
            return new Case.Contents(text, notes.orElse(this).answers, params);
        }
        String note = "the answers in " + name + " were recorded for another input, so they are not checked";
        return new Case.Contents(text, Answers.NONE, params, List.of(note));
    }
}
