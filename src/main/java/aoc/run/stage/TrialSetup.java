package aoc.run.stage;

import aoc.api.Input;
import aoc.store.Puzzle;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * What a trial of any kind is given.
 *
 * @param file names the input in errors
 * @param text the input as it was read
 * @param params the case's, with the runner's laid over them
 * @param input made of those two; the runner asks it afterwards which parameters the day used
 * @param timeout for each stage
 */
public record TrialSetup(
        Puzzle puzzle, String file, String text, Map<String, String> params, Input input, Optional<Duration> timeout) {}
