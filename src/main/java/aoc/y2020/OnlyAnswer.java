package aoc.y2020;

import aoc.api.InputException;
import java.util.Collection;
import java.util.Collections;

/** For puzzles that ask for "the" pair, seat or repair, where an input may allow none or several. */
final class OnlyAnswer {
    private OnlyAnswer() {}

    /** The one answer that all finds give; {@code sought} names a find, with no article. */
    static <T extends Comparable<T>> T among(Collection<T> answers, String sought) {
        if (answers.isEmpty()) {
            throw InputException.noAnswer("there is no " + sought);
        }
        T least = Collections.min(answers);
        T greatest = Collections.max(answers);
        if (!least.equals(greatest)) {
            throw InputException.noAnswer(
                    "there is more than one " + sought + ": the answer could be " + least + " or " + greatest);
        }
        return least;
    }
}
