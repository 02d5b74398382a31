package aoc.site.examples;

import aoc.site.examples.ExampleInputs.Evidence;
import aoc.site.examples.ExampleInputs.Input;
import aoc.site.examples.Sentence.Value;
import aoc.site.page.Passage;
import aoc.site.page.SiteText;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Pairs one part's answers with inputs. Steps on the way are highlighted like answers, so only the last value before
 * the question is trusted, and a closing list that gives one input and one answer in each item.
 */
final class PartExamples {
    /** Shorter code at the start of an item is a symbol that the item explains. */
    private static final int SHORTEST_LISTED = 3;

    private final Part part;
    private final Question question;
    private final ExampleInputs inputs;
    private final List<Example> listed = new ArrayList<>();
    private List<Sentence> previous = List.of();
    private boolean inListOfExamples;
    private boolean examplesBegan;
    private boolean answerIntroducesBlock;
    private boolean answerIsOnlyAFactor;
    private Value answer;
    private Optional<Input> input = Optional.empty();

    PartExamples(Part part, List<Passage> passages, Question question, ExampleInputs inputs) {
        this.part = part;
        this.question = question;
        this.inputs = inputs;
        for (int i = 0; i <= question.position(); i++) {
            read(passages.get(i), i == question.position());
        }
    }

    /** The input that the last answer belongs to. */
    Optional<Input> input() {
        return input;
    }

    List<Example> examples() {
        Stream<Example> worked = input.filter(found -> !answerIsOnlyAFactor).stream()
                .map(found -> new Example(part, found.text(), answer.text()));
        // Items that start alike name a unit or a symbol, not an input.
        if (listed.stream().map(Example::input).distinct().count() < 2) {
            return worked.toList();
        }
        if (input.filter(PartExamples::isBlock).isEmpty()) {
            return listed.stream().distinct().toList();
        }
        // Beside a block of several lines, the items are only pieces of an input.
        Input block = input.get();
        boolean whole = block.text().lines().count() == 1
                && listed.stream().allMatch(item -> Shape.of(item.input()).isLike(block.shape()));
        return Stream.concat(worked, whole ? listed.stream() : Stream.empty())
                .distinct()
                .toList();
    }

    private void read(Passage passage, boolean closing) {
        if (passage.isBlock()) {
            inputs.read(passage, previous, inListOfExamples && passage.depth() > 0);
            input = answerIntroducesBlock ? inputs.current() : input;
            answerIntroducesBlock = false;
            examplesBegan = true;
            previous = List.of();
            return;
        }
        previous = Sentence.of(passage);
        answerIntroducesBlock = false;
        if (passage.depth() == 0) {
            inListOfExamples = previous.get(previous.size() - 1).says(Wording.LISTS);
        } else if (readItem(previous)) {
            return;
        }
        examplesBegan |=
                previous.stream().anyMatch(sentence -> sentence.says(Wording.SHOWS) || sentence.says(Wording.EARLIER));
        readProse(passage, closing);
    }

    private void readProse(Passage passage, boolean closing) {
        int best = -1;
        for (Sentence sentence : previous) {
            inputs.read(sentence);
            boolean ofExample = sentence.says(Wording.EXAMPLE);
            answerIntroducesBlock = false;
            if (!examplesBegan || sentence.words().contains("?") || closing && !ofExample) {
                continue;
            }
            // A number that is only emphasised is usually a constant of the rules, so it does not displace a value that
            // is set as code.
            Optional<Value> value = question.answerIn(sentence)
                    .filter(found -> found.code() || answer == null || !answer.code() || ofExample);
            if (value.isPresent() && Question.rank(value.get()) >= best) {
                best = Question.rank(value.get());
                answer = value.get();
                input = inputs.current();
                answerIntroducesBlock = sentence.words().endsWith(":");
                listed.clear();
            }
        }
        if (best >= 0) {
            answerIsOnlyAFactor = question.wantsProduct()
                    && !Wording.SHOWS_PRODUCT.matcher(passage.text()).find();
        }
    }

    /** Takes an item that starts with an input and ends with its answer. */
    private boolean readItem(List<Sentence> sentences) {
        List<Value> values = sentences.stream()
                .flatMap(sentence -> sentence.values().stream())
                .toList();
        if (values.size() < 2
                || !inListOfExamples
                        && inputs.current().filter(PartExamples::isBlock).isPresent()) {
            return false;
        }
        Value first = values.get(0);
        if (!first.code()
                || first.highlighted()
                || first.text().length() < SHORTEST_LISTED
                || !inputs.couldBeInput(first.text())) {
            return false;
        }
        List<Value> rest = values.stream()
                .skip(1)
                .filter(value -> question.fits(value) && !value.aside())
                .toList();
        boolean anyHighlighted = rest.stream().anyMatch(Value::highlighted);
        List<Value> results = rest.stream()
                .filter(value -> anyHighlighted
                        ? value.highlighted()
                        : value.isNumber() && !question.quoted().contains(value.text()))
                .toList();
        if (results.size() == 1) {
            listed.add(new Example(
                    part, first.text() + "\n", SiteText.line(results.get(0).text())));
        }
        return results.size() == 1;
    }

    private static boolean isBlock(Input input) {
        return input.evidence().compareTo(Evidence.UNANNOUNCED) > 0;
    }
}
