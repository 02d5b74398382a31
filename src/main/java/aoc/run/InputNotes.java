package aoc.run;

import aoc.api.Input;
import aoc.store.io.Invisible;
import aoc.store.io.Spelling;
import aoc.store.workspace.WhySamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** What the user should hear of an input once a day has run on it. */
final class InputNotes {
    private InputNotes() {}

    /**
     * The day's own notes, then what may have misled it.
     *
     * @param ofCase the names of the case's parameters
     * @param given the names of those that were set for this run
     */
    static List<String> of(Input input, Set<String> ofCase, Set<String> given, Stage... stages) {
        List<String> notes = new ArrayList<>(input.notes());
        noteInvisible(input, notes);
        if (ofCase.isEmpty() && given.isEmpty()) {
            return notes;
        }
        boolean skipped = false;
        boolean cutShort = false;
        for (Stage stage : stages) {
            skipped |= stage.status() == Status.SKIPPED;
            cutShort |= stage instanceof Stage.Failed;
        }
        Set<String> asked = input.paramsAskedFor();
        Set<String> unused = new TreeSet<>(ofCase);
        unused.addAll(given);
        unused.removeAll(asked);
        unused.remove(WhySamples.MUST_RUN);
        for (String name : unused) {
            // Code that did not run may be the code that asks.
            if (isMisspelt(name, asked, input) || !cutShort && (!skipped || given.contains(name))) {
                notes.add("the parameter '" + name + "' has no effect, since the day did not ask for it"
                        + (asked.isEmpty() ? "" : "; it asked for '" + String.join("', '", asked) + "'"));
            }
        }
        return notes;
    }

    private static boolean isMisspelt(String name, Set<String> asked, Input input) {
        for (String meant : asked) {
            if (!input.hasParam(meant) && Spelling.isClose(name, meant)) {
                return true;
            }
        }
        return false;
    }

    private static void noteInvisible(Input input, List<String> notes) {
        String text = input.text();
        // Only ASCII takes one byte for each character, and the bytes end in one more line break.
        boolean plain = input.bytes().length <= text.length() + 1 && text.indexOf('\33') < 0;
        for (int i = 0; !plain && i < text.length(); i++) {
            Optional<String> what = Invisible.describe(text.charAt(i));
            if (what.isPresent()) {
                int row = (int) text.chars().limit(i).filter(c -> c == '\n').count();
                input.errorAt(row, i - text.lastIndexOf('\n', i) - 1, "")
                        .place()
                        .ifPresent(place -> notes.add("line " + place.line() + ", column " + place.column() + " holds "
                                + what.get() + ", which no puzzle's input has; the day gets it as it is"));
                return;
            }
        }
    }
}
