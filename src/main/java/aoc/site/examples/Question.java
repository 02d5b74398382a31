package aoc.site.examples;

import aoc.site.examples.Sentence.Value;
import aoc.site.page.Passage;
import aoc.site.page.Passage.Run;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The question that closes a part, which tells an answer from the other highlighted values.
 *
 * @param position the index of its passage
 * @param quoted the values that it names, which are settings rather than results
 */
record Question(int position, boolean wantsNumber, boolean wantsProduct, List<String> quoted) {
    /** Nothing for the last day's part 2, which has no puzzle. */
    static Optional<Question> of(List<Passage> passages) {
        for (int i = passages.size() - 1; i >= 0; i--) {
            Passage passage = passages.get(i);
            boolean closing = i >= passages.size() - 3 && passage.text().contains("?");
            if (!passage.isBlock() && closing && passage.runs().stream().anyMatch(Run::emphasis)) {
                return Optional.of(at(i, passage));
            }
        }
        int last = passages.size() - 1;
        return last < 0 || passages.get(last).isBlock() ? Optional.empty() : Optional.of(at(last, passages.get(last)));
    }

    private static Question at(int position, Passage passage) {
        List<Sentence> asked = Sentence.of(passage).stream()
                .filter(sentence -> sentence.words().contains("?"))
                .toList();
        return new Question(
                position,
                asked.stream().anyMatch(sentence -> sentence.says(Wording.COUNTS)),
                asked.stream().anyMatch(sentence -> sentence.says(Wording.MULTIPLIES)),
                asked.stream()
                        .flatMap(sentence -> Stream.concat(
                                sentence.values().stream().map(Value::text),
                                Stream.of(sentence.words().split("\\W+"))))
                        .toList());
    }

    /** The sentence's last highlighted value that could be the answer. */
    Optional<Value> answerIn(Sentence sentence) {
        // An answer of one digit may well equal a setting by chance.
        return sentence.values().stream()
                .filter(value -> value.highlighted() && fits(value))
                .filter(value -> value.text().length() == 1 || !quoted.contains(value.text()))
                .reduce((earlier, later) -> rank(later) >= rank(earlier) ? later : earlier);
    }

    boolean fits(Value value) {
        return value.isNumber() || !wantsNumber && value.text().matches("\\S{2,}");
    }

    /** Code is more likely the answer than a stressed number, and anything is more likely than an aside. */
    static int rank(Value value) {
        return (value.aside() ? 0 : 2) + (value.code() ? 1 : 0);
    }
}
