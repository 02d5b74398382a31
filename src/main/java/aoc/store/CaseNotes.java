package aoc.store;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What the JSON file beside an input says about it. */
final class CaseNotes {
    private final Map<String, String> params = new HashMap<>();
    private Answers answers = Answers.NONE;

    static CaseNotes parse(String json, String name) {
        CaseNotes notes = new CaseNotes();
        JsonFields.read(json, name, notes::read);
        return notes;
    }

    private void read(String key, JsonFields value) throws IOException {
        switch (key) {
            case "part1" -> answers = new Answers(value.filledIn(), answers.part2());
            case "part2" -> answers = new Answers(answers.part1(), value.filledIn());
            case "params" -> value.object((name, param) -> params.put(name, param.scalar()));
            default -> {}
        }
    }

    Case.Contents contents(String text) {
        return new Case.Contents(text, answers, params);
    }
}
