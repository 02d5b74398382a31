package aoc.cli.common;

import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.stage.AnswerText;
import aoc.store.Case;
import aoc.store.Part;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What several solutions of a day answered to one part of one input. One that gave no answer has no say.
 *
 * @param isKnown whether the right answer is known
 * @param solutions the names of those that gave each answer
 */
public record Comparison(Case source, Part part, boolean isKnown, Map<String, List<String>> solutions) {
    /** One for each input and part that at least two solutions answered. */
    public static List<Comparison> of(List<Outcome> outcomes) {
        Map<List<?>, Comparison> byPart = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            Case source = outcome.source();
            for (Part part : Part.values()) {
                if (outcome.stage(part) instanceof Stage.Answered answered) {
                    byPart.computeIfAbsent(
                                    List.of(source.puzzle(), source.name(), part),
                                    key -> new Comparison(
                                            source,
                                            part,
                                            outcome.expected().of(part).isPresent(),
                                            new LinkedHashMap<>()))
                            .add(answered.answer().strip(), Labels.solution(source));
                }
            }
        }
        return byPart.values().stream()
                .filter(each -> each.solutions.values().stream()
                                .flatMap(List::stream)
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    private void add(String answer, String solution) {
        String same = solutions.keySet().stream()
                .filter(other -> AnswerText.same(answer, other) || AnswerText.same(other, answer))
                .findFirst()
                .orElse(answer);
        solutions.computeIfAbsent(same, key -> new ArrayList<>()).add(solution);
    }

    public boolean agrees() {
        return solutions.size() == 1;
    }

    /** Says who gave which answer. */
    String disagreement() {
        return source.puzzle() + ", " + part + ", on " + source.name() + ": the variants disagree: "
                + solutions.entrySet().stream()
                        .map(each -> (each.getKey().contains("\n") ? "a picture" : each.getKey()) + " from "
                                + String.join(" and ", each.getValue()))
                        .collect(Collectors.joining("; "));
    }
}
