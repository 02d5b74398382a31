package aoc.site.examples;

import aoc.store.Part;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A solution of one day that is known to be right. Its answers are compared with the page's, and never shown. */
@FunctionalInterface
public interface Reference {
    /**
     * What it made of a text.
     *
     * @param answer nothing, if it refused the text, failed or ran out of time
     * @param params the parameters that it asked for
     * @param guessed whether it noted a guess about the text, such as a parameter's value
     */
    record Result(Optional<String> answer, List<String> params, boolean guessed) {
        public static final Result NONE = new Result(Optional.empty(), List.of(), false);

        boolean gives(String stated) {
            return answer.filter(stated::equals).isPresent();
        }

        /** Only another answer that no parameter can explain is proof. A refusal may be for the example's size. */
        boolean disproves(String stated) {
            return answer.isPresent() && !gives(stated) && params.isEmpty();
        }
    }

    /** Returns within the limit, and throws nothing. */
    Result solve(Part part, String text, Map<String, String> params, Duration limit);
}
