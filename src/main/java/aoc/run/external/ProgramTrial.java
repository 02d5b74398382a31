package aoc.run.external;

import aoc.run.BrokenDayException;
import aoc.run.stage.AnswerText;
import aoc.run.stage.StageResult;
import aoc.run.stage.StageResult.Fault;
import aoc.run.stage.Trial;
import aoc.run.stage.TrialSetup;
import aoc.store.FileException;
import aoc.store.Part;
import aoc.store.workspace.Settings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One run of a program, which answers both parts. It has no parse stage, and each part has the whole run's time. */
final class ProgramTrial implements Trial {
    private final ProgramDays days;
    private final TrialSetup setup;
    private final byte[] input;
    private final List<String> notes = new ArrayList<>();
    private Map<Part, AnswerReading> readings;
    private StageResult.Failed failure;
    private long nanos;

    ProgramTrial(ProgramDays days, TrialSetup setup) {
        this.days = days;
        this.setup = setup;
        input = setup.text().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public StageResult parse() {
        return StageResult.Absent.DONE;
    }

    @Override
    public StageResult solve(Part part, Optional<String> expected) {
        if (readings == null && failure == null) {
            run();
        }
        if (failure != null) {
            return failure;
        } else if (readings.get(part) instanceof AnswerReading.Found found) {
            boolean wrong = expected.isPresent() && !AnswerText.same(found.answer(), expected.get());
            return new StageResult.Answered(found.answer(), wrong, nanos);
        } else if (readings.get(part) instanceof AnswerReading.Unclear unclear) {
            return new StageResult.Failed(Fault.SOLUTION, unclear.reason(), List.of());
        }
        return StageResult.Absent.UNIMPLEMENTED;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    private void run() {
        try {
            if (days.settings().reads().isPresent()) {
                runInCopy(new DayPattern(days.settings().reads().get()).fill(setup.puzzle()));
            } else {
                runInPlace();
            }
        } catch (BrokenDayException e) {
            failure = new StageResult.Failed(Fault.SOLUTION, e.getMessage(), List.of());
        } catch (FileException e) {
            failure = new StageResult.Failed(Fault.INPUT, e.getMessage(), List.of());
        } catch (IOException e) {
            failure = new StageResult.Failed(Fault.SOLUTION, "cannot run the program: " + e.getMessage(), List.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = new StageResult.Failed(Fault.TIME, "the program was stopped", List.of());
        }
    }

    private void runInCopy(String reads) throws IOException, InterruptedException {
        try (ReadsFolder folder = ReadsFolder.open(days.root(), reads, setup.text(), days.environment())) {
            Launch launch = folder.apply(days.program().launch(setup.puzzle(), folder.file()));
            judge(days.launcher().run(launch, folder.file(), setup.timeout()), folder::asInWorkspace);
            if (failure == null) {
                folder.whyIgnored().ifPresent(why -> failure = new StageResult.Failed(Fault.SOLUTION, why, List.of()));
            }
        }
    }

    private void runInPlace() throws IOException, InterruptedException {
        Path copy = Files.createTempFile("aoc-input-", ".txt");
        try {
            Files.write(copy, input);
            ReadWatch watch = new ReadWatch(copy);
            Path named = days.program().takesPath() ? savedFile().orElse(copy) : copy;
            Launch launch = days.program().launch(setup.puzzle(), named);
            judge(days.launcher().run(launch, copy, setup.timeout()), UnaryOperator.identity());
            if (named.equals(copy) && watch.isSurelyUnread()) {
                notes.add("the program did not read this case. If it opens a file of its own, name that file with"
                        + " \"reads\" in aoc.json");
            }
        } finally {
            // On Windows a process that the program left behind may have it open, which must not cost the answers.
            if (!copy.toFile().delete()) {
                copy.toFile().deleteOnExit();
            }
        }
    }

    /** The case's own file, if it has one that holds just its text. */
    private Optional<Path> savedFile() {
        try {
            Path file = days.environment().directory().resolve(setup.file()).normalize();
            boolean same = Files.isRegularFile(file)
                    && !file.startsWith("/dev")
                    && Arrays.equals(Files.readAllBytes(file), input);
            return same ? Optional.of(file) : Optional.empty();
        } catch (IOException | InvalidPathException noSuchFile) {
            return Optional.empty();
        }
    }

    private void judge(Launcher.Ended ended, UnaryOperator<String> shown) {
        nanos = ended.nanos();
        if (ended.exit().isEmpty()) {
            BigDecimal limit = BigDecimal.valueOf(setup.timeout().orElseThrow().toNanos(), 9);
            String message = "the program was stopped after "
                    + limit.stripTrailingZeros().toPlainString() + " s";
            failure = new StageResult.Failed(Fault.TIME, message, lastLines(ended, shown));
        } else if (ended.exit().getAsInt() != 0) {
            String message = "the program ended with exit code " + ended.exit().getAsInt();
            failure = new StageResult.Failed(Fault.SOLUTION, message, lastLines(ended, shown));
        } else {
            readings = AnswerReader.read(
                    ended.out().text(),
                    patternsOf(days.settings()),
                    setup.puzzle().isLast());
            if (readings.values().stream().allMatch(AnswerReading.Absent.class::isInstance)) {
                String message = "the program printed no answer on its standard output";
                failure = new StageResult.Failed(Fault.SOLUTION, message, lastLines(ended, shown));
            }
            if (ended.out().isCut()) {
                notes.add("the program printed so much that only the first and last megabyte were read for answers");
            }
        }
    }

    private static List<String> lastLines(Launcher.Ended ended, UnaryOperator<String> shown) {
        List<String> lines = new ArrayList<>(ended.out().lastLines());
        lines.addAll(ended.err().lastLines());
        lines.replaceAll(shown);
        return lines;
    }

    static Map<Part, String> patternsOf(Settings settings) {
        Map<Part, String> patterns = new EnumMap<>(Part.class);
        for (Part part : Part.values()) {
            settings.answers(part).or(settings::answers).ifPresent(pattern -> patterns.put(part, pattern));
        }
        return patterns;
    }
}
