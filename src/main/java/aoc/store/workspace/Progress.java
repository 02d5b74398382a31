package aoc.store.workspace;

import aoc.store.Answers;
import aoc.store.Part;
import aoc.store.io.Environment;
import aoc.store.io.MergeRules;
import aoc.store.io.TextFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What the site has said about one input.
 *
 * @param won the answers that earned a star
 * @param lockedUntil when the site takes the next guess
 * @param ofOtherInputs what is on record for inputs that this one has replaced
 */
public record Progress(Answers won, List<Guess> guesses, Instant lockedUntil, List<Progress> ofOtherInputs) {
    private static final Progress NONE = new Progress(Answers.NONE, List.of(), Instant.EPOCH, List.of());

    /** What the JSON file beside an input holds. The input itself need not be there. */
    public static Progress of(Path input, Environment environment) {
        return of(InputFiles.of(input), environment);
    }

    public static Progress of(InputFiles input, Environment environment) {
        Path file = input.notes();
        if (!Files.exists(file)) {
            return NONE;
        }
        String name = environment.show(file);
        return CaseNotes.parse(TextFile.read(file, name), name).progress(Fingerprint.ofFile(input.text(), environment));
    }

    /** The same, but with no parsing unless there are guesses, since every run asks. */
    public static Progress ifGuessed(InputFiles input, Environment environment) {
        Path file = input.notes();
        boolean guessed = Files.exists(file)
                && TextFile.read(file, environment.show(file)).contains(MergeRules.GUESSES);
        return guessed ? of(input, environment) : NONE;
    }

    /** Why the site is sure to reject this answer, if it is. */
    public Optional<String> whyWrong(Part part, String answer) {
        if (won.of(part).equals(Optional.of(answer))) {
            return Optional.empty();
        }
        Optional<BigInteger> number = Answers.number(answer);
        Optional<String> bound = Optional.empty();
        for (Guess guess : guesses) {
            Guess.Result result = guess.result();
            if (guess.isOf(part, answer) && result.isWrong()) {
                return Optional.of(answer + " was guessed before, and is "
                        + (guess.someoneElses() ? "right for someone else" : result));
            } else if (guess.part() != part || result != Guess.Result.TOO_HIGH && result != Guess.Result.TOO_LOW) {
                continue;
            }
            Optional<BigInteger> guessed = Answers.number(guess.answer());
            if (number.isEmpty()) {
                bound = Optional.of(
                        "the answer is a whole number in plain digits, since " + guess.answer() + " was " + result);
            } else if (guessed.isPresent()
                    && number.get().compareTo(guessed.get()) > 0 == (result == Guess.Result.TOO_HIGH)) {
                bound = Optional.of(answer + " is " + result + ", since " + guess.answer() + " was");
            }
        }
        return bound;
    }

    /** This without the guesses that were right for someone else, which may have gone with the wrong cookie. */
    public Progress withoutSomeoneElses() {
        List<Guess> own =
                guesses.stream().filter(guess -> !guess.someoneElses()).toList();
        return new Progress(won, own, lockedUntil, ofOtherInputs);
    }

    /** Whether the last that is known of this answer is that it was sent. */
    public boolean isUnanswered(Part part, String answer) {
        boolean unanswered = false;
        for (Guess guess : guesses) {
            if (guess.isOf(part, answer) && guess.result() != Guess.Result.NOT_JUDGED) {
                unanswered = guess.result() == Guess.Result.UNKNOWN;
            }
        }
        return unanswered;
    }
}
