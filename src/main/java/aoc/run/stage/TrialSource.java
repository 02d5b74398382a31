package aoc.run.stage;

/** Decides where the stages of each case run: in this JVM, or in another process. */
@FunctionalInterface
public interface TrialSource {
    Trial begin(TrialSetup setup);
}
