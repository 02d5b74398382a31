package aoc.store;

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
        Path file = CaseFiles.notesOf(input);
        if (!Files.exists(file)) {
            return NONE;
        }
        String name = environment.show(file);
        return CaseNotes.parse(TextFile.read(file, name), name).progress(Fingerprint.ofFile(input, environment));
    }

    /** The same, but with no parsing unless there are guesses, since every run asks. */
    public static Progress ifGuessed(Path input, Environment environment) {
        Path file = CaseFiles.notesOf(input);
        boolean guessed = Files.exists(file)
                && TextFile.read(file, environment.show(file)).contains(Ledger.GUESSES);
        return guessed ? of(input, environment) : NONE;
    }

    /** Why the site is sure to reject this answer, if it is. */
    public Optional<String> whyWrong(Part part, String answer) {
        Optional<BigInteger> number = Answers.number(answer);
        Optional<String> bound = Optional.empty();
        for (Guess guess : guesses) {
            if (guess.isOf(part, answer) && guess.result().isWrong()) {
                return Optional.of(answer + " was guessed before, and is " + guess.result());
            }
            Optional<BigInteger> guessed = Answers.number(guess.answer());
            if (guess.part() == part && number.isPresent() && guessed.isPresent()) {
                boolean above = number.get().compareTo(guessed.get()) > 0;
                if (guess.result() == (above ? Guess.Result.TOO_HIGH : Guess.Result.TOO_LOW)) {
                    bound = Optional.of(answer + " is " + guess.result() + ", since " + guess.answer() + " was");
                }
            }
        }
        return bound;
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
