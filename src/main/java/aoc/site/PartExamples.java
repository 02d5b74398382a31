package aoc.site;

import aoc.site.ExampleInputs.Evidence;
import aoc.site.ExampleInputs.Input;
import aoc.site.Sentence.Value;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Pairs one part's answers with inputs. Steps on the way are highlighted like answers, so only the last value before
 * the question is trusted, or else a closing list that gives one input and one answer in each item.
 */
final class PartExamples {
    private final Part part;
    private final Question question;
    private final ExampleInputs inputs;
    private final List<Example> listed = new ArrayList<>();
    private boolean inListOfExamples;
    private Value answer;
    private Optional<Input> input = Optional.empty();

    PartExamples(Part part, List<Passage> passages, Question question, ExampleInputs inputs) {
        this.part = part;
        this.question = question;
        this.inputs = inputs;
        List<Sentence> previous = List.of();
        boolean answerIntroducesBlock = false;
        for (int i = 0; i <= question.position(); i++) {
            Passage passage = passages.get(i);
            List<Sentence> sentences = passage.isBlock() ? List.of() : Sentence.of(passage);
            Value before = answer;
            if (passage.isBlock()) {
                inputs.read(passage, previous);
                input = answerIntroducesBlock ? inputs.current() : input;
            } else if (passage.depth() == 0 || !readItem(sentences)) {
                readProse(sentences, i == question.position());
            }
            if (passage.depth() == 0 && !sentences.isEmpty()) {
                inListOfExamples = sentences.get(sentences.size() - 1).says(Wording.EXAMPLE)
                        || inputs.current().filter(PartExamples::isBlock).isEmpty();
            }
            answerIntroducesBlock = answer != before
                    && question.answerIn(sentences.get(sentences.size() - 1)).isPresent()
                    && passage.text().endsWith(":");
            previous = sentences;
        }
    }

    /** The input that the last answer belongs to. */
    Optional<Input> input() {
        return input;
    }

    List<Example> examples() {
        if (listed.size() > 1 && input.filter(PartExamples::isBlock).isEmpty()) {
            return listed.stream().distinct().toList();
        }
        return input.map(found -> new Example(part, found.text(), answer.text())).stream()
                .toList();
    }

    private void readProse(List<Sentence> sentences, boolean closing) {
        int best = -1;
        for (Sentence sentence : sentences) {
            inputs.read(sentence);
            if (sentence.words().contains("?") || closing && !sentence.says(Wording.EXAMPLE)) {
                continue;
            }
            Optional<Value> value = question.answerIn(sentence);
            // A stressed number is more often a rule's setting, so it does not displace a value in code.
            if (value.isPresent()
                    && Question.rank(value.get()) >= best
                    && (value.get().code() || answer == null || !answer.code() || sentence.says(Wording.EXAMPLE))) {
                best = Question.rank(value.get());
                answer = value.get();
                input = inputs.current();
                listed.clear();
            }
        }
    }

    /** Takes an item that starts with an input and ends with its answer. */
    private boolean readItem(List<Sentence> sentences) {
        List<Value> values = sentences.stream()
                .flatMap(sentence -> sentence.values().stream())
                .toList();
        if (!inListOfExamples || values.size() < 2) {
            return false;
        }
        Value first = values.get(0);
        if (!first.code() || first.highlighted() || first.text().length() < 3 || !inputs.couldBeInput(first.text())) {
            return false;
        }
        List<Value> rest = values.subList(1, values.size()).stream()
                .filter(value -> question.fits(value) && !value.aside())
                .toList();
        List<Value> highlighted = rest.stream().filter(Value::highlighted).toList();
        List<Value> results = highlighted.isEmpty()
                ? rest.stream()
                        .filter(value -> !question.quoted().contains(value.text()))
                        .toList()
                : highlighted;
        if (results.size() == 1) {
            listed.add(new Example(part, first.text() + "\n", results.get(0).text()));
        }
        return results.size() == 1;
    }

    private static boolean isBlock(Input input) {
        return input.evidence().compareTo(Evidence.UNANNOUNCED) > 0;
    }
}
