package aoc.site;

import aoc.api.Input;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Part;
import aoc.store.Puzzle;
import aoc.store.workspace.Progress;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides whether an answer may go to the site. Nothing that cannot be right is sent, and what is only probably a
 * mistake is sent only by force.
 *
 * @param solved the case that the answer was computed from, unless it was typed
 * @param partIsNamed whether the user chose the part
 */
public record SendRules(Puzzle puzzle, List<Case> samples, Optional<Case> solved, boolean partIsNamed, boolean force) {
    /** What the site's own form sends for the last star of an event. */
    public static final String FREE_STAR = "0";

    /** The rules for the last star of an event, which has no answer to check. */
    public static SendRules forFreeStar(Puzzle puzzle) {
        return new SendRules(puzzle, List.of(), Optional.empty(), true, false);
    }

    /** Whether this part is an event's last star. */
    public static boolean isFree(Puzzle puzzle, Part part) {
        return part == Part.TWO && puzzle.isLast();
    }

    /** The part to send when the user names none. */
    public static Part nextPart(Answers won) {
        return won.part1().isPresent() ? Part.TWO : Part.ONE;
    }

    /** Why the part takes no more answers, if it is won. */
    public static Optional<String> whyClosed(Puzzle puzzle, Part part, Answers won) {
        return won.of(part).map(answer -> "it is already won" + (isFree(puzzle, part) ? "" : ", with " + answer));
    }

    /** What speaks against sending an answer, which has been through {@link AnswerLooks#visible}. */
    public Optional<Objection> check(Part part, String answer, Progress progress, Instant now) {
        boolean mayDoubt = !force && !isFree(puzzle, part);
        Optional<String> hopeless = whyClosed(puzzle, part, progress.won())
                .or(() -> AnswerLooks.whyUnsendable(answer))
                .or(() -> whyWrong(part, answer, progress))
                .or(() -> whyPartOnes(answer, progress))
                .or(() -> mayDoubt ? whyDoubtful(part, answer, progress) : Optional.empty());
        if (hopeless.isPresent()) {
            return hopeless.map(Objection.Hopeless::new);
        } else if (now.isBefore(progress.lockedUntil())) {
            return Optional.of(new Objection.LockedOut(progress.lockedUntil()));
        }
        return mayDoubt && progress.isUnanswered(part, answer)
                ? Optional.of(new Objection.Unanswered())
                : Optional.empty();
    }

    private static Optional<String> whyWrong(Part part, String answer, Progress progress) {
        return progress.withoutSomeoneElses()
                .whyWrong(part, answer)
                .map(why -> why
                        + AnswerLooks.whyUnlikely(answer)
                                .map(cause -> ". " + cause)
                                .orElse(""));
    }

    private Optional<String> whyPartOnes(String answer, Progress progress) {
        return progress.won()
                .part1()
                .filter(won -> !partIsNamed && won.equals(answer))
                .map(won -> "part 1 is already won with " + won + ". If that is part 2's too, add --part 2");
    }

    private Optional<String> whyDoubtful(Part part, String answer, Progress progress) {
        return progress.whyWrong(part, answer)
                .map(why -> why + ". If the cookie was another account's then, add --force")
                .or(() -> AnswerLooks.whyUnlikely(answer).map(why -> why + ". To send it as it is, add --force"))
                .or(() -> whyASamples(answer))
                // The input may only have been damaged, and then the account's right answer is the same as before.
                .or(() -> progress.ofOtherInputs().stream()
                        .flatMap(other -> other.whyWrong(part, answer).stream())
                        .findFirst()
                        .map(why -> "on an earlier input, " + why + ". If that was another account's, add --force"));
    }

    private Optional<String> whyASamples(String answer) {
        Optional<String> input = solved.map(SendRules::textOf);
        return samples.stream()
                .filter(sample -> expects(sample, answer) || input.equals(Optional.of(textOf(sample))))
                .findFirst()
                .map(sample ->
                        answer + " is the answer of the sample " + sample.name() + ". If it is yours too, add --force");
    }

    private static boolean expects(Case sample, String answer) {
        Answers answers = sample.read().answers();
        return Stream.of(answers.part1(), answers.part2())
                .flatMap(Optional::stream)
                .anyMatch(expected -> AnswerLooks.visible(expected).equals(answer));
    }

    private static String textOf(Case source) {
        return Input.of(source.read().text()).text();
    }
}
