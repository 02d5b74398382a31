package aoc.site.examples;

import aoc.site.examples.Sentence.Value;
import aoc.site.page.Passage;
import aoc.site.page.Passage.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/** Follows a page as a reader does, and knows at each point which example's input the text is about. */
final class ExampleInputs {
    /** Shorter code in a sentence is a symbol or a quantity. */
    private static final int SHORTEST_INLINE = 5;

    /** No page has nearly so many, and each block is compared with all of them. */
    private static final int MOST_INPUTS = 50;

    /** How firmly the page says that a text is an input. */
    enum Evidence {
        INLINE,
        UNANNOUNCED,
        SHOWN,
        PRESENTED,
        DECLARED
    }

    /** A text that may be an example's input. */
    record Input(String text, Shape shape, Evidence evidence) {
        Input(String text, Evidence evidence) {
            this(text, Shape.of(text), evidence);
        }
    }

    private final Optional<Shape> real;
    private final List<Input> inputs = new ArrayList<>();
    private Input current;
    private Input carriedOver;

    ExampleInputs(Optional<String> realInput) {
        real = realInput.filter(text -> !text.isBlank()).map(Shape::of);
    }

    Optional<Input> current() {
        return Optional.ofNullable(current);
    }

    /** Part 2 goes on with the input that gave part 1 its answer. */
    void startPartTwo(Optional<Input> ofPartOne) {
        current = ofPartOne.orElse(current);
        carriedOver = current;
    }

    boolean couldBeInput(String text) {
        return real.map(Shape.of(text)::isLike).orElse(true);
    }

    void read(Sentence sentence) {
        Matcher named = Wording.NAMES.matcher(sentence.words());
        if (named.find()) {
            do {
                turnTo(named.group("which"));
            } while (named.find());
        } else if (sentence.says(Wording.RETURNS) && carriedOver != null) {
            current = carriedOver;
        } else if (sentence.says(Wording.SUPPOSES) && (current == null || current.evidence() == Evidence.INLINE)) {
            List<String> quoted = quoted(sentence);
            if (quoted.size() == 1 && carriedOver == null && couldBeInput(quoted.get(0))) {
                current = new Input(quoted.get(0) + "\n", Evidence.INLINE);
            }
        }
    }

    /** The introduction is the paragraph before the block, or empty if there is none. */
    void read(Passage block, List<Sentence> introduction, boolean inListOfExamples) {
        String text = block.asInput();
        Optional<Input> repeated =
                inputs.stream().filter(input -> input.text().equals(text)).findFirst();
        Optional<Input> input = (inListOfExamples ? Optional.of(Evidence.PRESENTED) : evidence(block, introduction))
                .map(evidence -> new Input(text, evidence))
                .filter(found -> !text.isBlank() && couldBeInput(text) && replacesCurrent(found));
        if (repeated.isPresent()) {
            current = repeated.get();
        } else if (input.isPresent() && inputs.size() < MOST_INPUTS) {
            current = input.get();
            inputs.add(current);
        } else if (current != null && !text.contains(current.text())) {
            // A trace often starts by showing its input again.
            inputs.stream().filter(shown -> text.contains(shown.text())).forEach(shown -> current = shown);
        }
    }

    private void turnTo(String which) {
        List<Input> whole = inputs.stream()
                .filter(input -> input.shape().isRelatedTo(current.shape()))
                .toList();
        int index = switch (which) {
            case "first" -> 0;
            case "second" -> 1;
            case "third" -> 2;
            case "last", "final" -> whole.size() - 1;
            default ->
                whole.stream()
                        .max(Comparator.comparingInt(input -> input.text().length()))
                        .map(whole::indexOf)
                        .orElse(-1);
        };
        if (index >= 0 && index < whole.size()) {
            current = whole.get(index);
        }
    }

    private Optional<Evidence> evidence(Passage block, List<Sentence> introduction) {
        if (introduction.isEmpty()
                || Wording.STEP.matcher(block.text()).results().limit(2).count() == 2) {
            return Optional.empty();
        }
        Sentence last = introduction.get(introduction.size() - 1);
        boolean first = inputs.isEmpty() && carriedOver == null;
        if (introduction.stream().anyMatch(sentence -> sentence.says(Wording.FURTHER))) {
            return Optional.of(Evidence.PRESENTED);
        }
        boolean statesResult =
                last.values().stream().anyMatch(value -> value.highlighted() && value.code() && value.isNumber());
        if (!first && (last.says(Wording.EARLIER) || statesResult)) {
            return Optional.empty();
        }
        if (carriedOver == null
                && inputs.stream().noneMatch(input -> input.evidence() == Evidence.DECLARED)
                && introduction.stream().anyMatch(sentence -> sentence.says(Wording.YOUR_INPUT))) {
            return Optional.of(Evidence.DECLARED);
        }
        if (last.says(Wording.DERIVED) && (!first || !quoted(last).isEmpty())) {
            return Optional.empty();
        }
        if (last.says(Wording.PRESENTS)) {
            return Optional.of(Evidence.PRESENTED);
        }
        boolean plain = block.runs().stream().noneMatch(Run::emphasis);
        if (last.says(Wording.SHOWS) && (plain || first)) {
            return Optional.of(Evidence.SHOWN);
        }
        return first && (real.isPresent() || plain) ? Optional.of(Evidence.UNANNOUNCED) : Optional.empty();
    }

    /** Once the form of the input is known, only a whole example of that form takes over. */
    private boolean replacesCurrent(Input found) {
        if (current == null || found.evidence() == Evidence.DECLARED) {
            return true;
        }
        boolean alike = found.shape().isLike(current.shape());
        boolean larger = found.text().length() > current.text().length();
        boolean formIsKnown =
                carriedOver != null || inputs.stream().anyMatch(input -> input.evidence() == Evidence.DECLARED);
        if (found.evidence() == Evidence.PRESENTED) {
            return found.shape().isRelatedTo(current.shape())
                    || !formIsKnown && (larger || current.evidence() != Evidence.PRESENTED);
        }
        return !formIsKnown && found.evidence().compareTo(current.evidence()) > 0
                || found.evidence() == Evidence.SHOWN && carriedOver == null && alike && larger;
    }

    private static List<String> quoted(Sentence sentence) {
        return sentence.values().stream()
                .filter(value -> value.code() && !value.highlighted())
                .map(Value::text)
                .filter(text -> text.length() >= SHORTEST_INLINE)
                .toList();
    }
}
