package aoc.run.picture;

import aoc.api.Canvas;
import aoc.api.Input;
import aoc.api.Picture;
import aoc.run.Runner;
import aoc.run.RunnerInternals;
import aoc.run.Stage;
import aoc.run.stage.DayInstance;
import aoc.run.stage.StageExecutor;
import aoc.run.stage.StageResult;
import aoc.store.Case;
import aoc.store.Part;
import java.lang.reflect.Constructor;
import java.util.Optional;

/** Has a {@link Picture} draw a case, with the stack, time limit and reports of failure that a day has. Internal. */
public final class PictureRun {
    private final Runner runner;
    private final Class<?> picture;
    private final Case source;
    private final Part part;
    private Input input;

    public PictureRun(Runner runner, Class<?> picture, Case source, Part part) {
        this.runner = runner;
        this.picture = picture;
        this.source = source;
        this.part = part;
    }

    /** Draws the whole picture once, and gives what went wrong, if anything did. */
    public Optional<Stage.Failed> drawOn(Canvas canvas) {
        StageResult end = StageExecutor.call(() -> draw(canvas), source.name(), RunnerInternals.timeoutOf(runner));
        return RunnerInternals.stageOf(end) instanceof Stage.Failed failed ? Optional.of(failed) : Optional.empty();
    }

    private StageResult draw(Canvas canvas) throws Exception {
        Constructor<?> constructor = DayInstance.constructorOf(picture, Picture.class);
        if (input == null) {
            input = RunnerInternals.inputOf(runner, source);
        }
        DayInstance.draw(constructor, input, part, canvas);
        return StageResult.Absent.DONE;
    }
}
