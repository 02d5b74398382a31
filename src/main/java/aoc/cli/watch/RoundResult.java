package aoc.cli.watch;

import aoc.run.Outcome;
import aoc.store.Answers;
import aoc.store.FileException;
import aoc.store.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** What a round found: the answers for the one real input, and whether a sample failed. */
record RoundResult(Answers answers, boolean sampleFails) {
    static final RoundResult NONE = new RoundResult(Answers.NONE, false);

    private static final String SAMPLE_FAILS = "sampleFails";

    static RoundResult of(List<Outcome> samples, List<Outcome> inputs) {
        Answers answers = inputs.size() == 1 && !inputs.get(0).source().sample()
                ? new Answers(inputs.get(0).answer(Part.ONE), inputs.get(0).answer(Part.TWO))
                : Answers.NONE;
        return new RoundResult(answers, samples.stream().anyMatch(Outcome::failed));
    }

    void write(Path file) {
        Properties values = new Properties();
        values.setProperty(SAMPLE_FAILS, Boolean.toString(sampleFails));
        for (Part part : Part.values()) {
            answers.of(part).ifPresent(answer -> values.setProperty(part.key(), answer));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            values.store(out, null);
        } catch (IOException e) {
            throw new FileException(file.toString(), "write", e);
        }
    }

    /** {@link #NONE} if the round died before it wrote anything. */
    static RoundResult read(Path file) {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException e) {
            return NONE;
        }
        return new RoundResult(
                new Answers(
                        Optional.ofNullable(values.getProperty(Part.ONE.key())),
                        Optional.ofNullable(values.getProperty(Part.TWO.key()))),
                Boolean.parseBoolean(values.getProperty(SAMPLE_FAILS)));
    }
}
