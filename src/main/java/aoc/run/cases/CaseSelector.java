package aoc.run.cases;

import aoc.run.BrokenDayException;
import aoc.run.Registry;
import aoc.store.Answers;
import aoc.store.Case;
import aoc.store.Puzzle;
import aoc.store.io.Environment;
import aoc.store.io.TextFile;
import aoc.store.workspace.Bundle;
import aoc.store.workspace.CaseFiles;
import aoc.store.workspace.StrayFiles;
import aoc.store.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the cases that one day is run on, from those that are there. It never downloads.
 *
 * @param asked what to use in place of the usual cases
 * @param isOwnDay whether the solution is the user's, and not a bundled one
 */
public record CaseSelector(
        Workspace workspace, Environment environment, Optional<CaseSource> asked, Puzzle puzzle, boolean isOwnDay) {
    /** What is solved: the cases asked for, else the stored input. */
    public FoundCases toSolve() {
        return asked.isPresent() ? from(asked.get()) : storedInput();
    }

    /** What is checked: the cases asked for, else the samples and then the stored input. */
    public FoundCases toTest(Registry registry) {
        if (asked.isPresent()) {
            return from(asked.get());
        }
        FoundCases samples = samples();
        FoundCases input = storedInput();
        List<Case> cases = joined(samples.cases(), input.cases());
        return new FoundCases(
                cases.isEmpty() ? emptyCaseIfBroken(registry) : cases, joined(samples.notes(), input.notes()));
    }

    /** The bundled samples go beyond what a puzzle asks of its solvers, so the user's own day is not held to them. */
    public FoundCases samples() {
        List<String> notes = strays().cases(workspace.samples(), puzzle);
        List<Case> own = files().samples(puzzle);
        return new FoundCases(own.isEmpty() && !isOwnDay ? Bundle.samples(puzzle) : own, notes);
    }

    /** What is solved when there is no input and no way to get it: the first sample, if there is one. */
    public FoundCases inPlaceOfInput() {
        FoundCases samples = samples();
        return samples.cases().isEmpty()
                ? samples
                : new FoundCases(samples.cases().subList(0, 1), samples.notes());
    }

    /** A day that does not compile must fail even with no case to run on, so it is given an empty one. */
    public List<Case> emptyCaseIfBroken(Registry registry) {
        try {
            registry.load(puzzle);
            return List.of();
        } catch (BrokenDayException e) {
            return List.of(Case.of(puzzle, "(no input)", "", Answers.NONE));
        }
    }

    private FoundCases from(CaseSource source) {
        if (source instanceof CaseSource.Folder folder) {
            Path root = folder.resolve(environment);
            List<String> notes = strays().cases(root, puzzle);
            return new FoundCases(files().under(root, puzzle), notes);
        } else if (source instanceof CaseSource.OneFile one) {
            return only(files().file(
                            puzzle, environment.directory().resolve(one.file()).normalize()));
        } else if (source instanceof CaseSource.StandardInput piped) {
            String name = "standard input";
            return only(Case.of(puzzle, name, TextFile.read(piped.stream(), name), Answers.NONE));
        }
        return samples();
    }

    private FoundCases storedInput() {
        Optional<Case> input = files().input(puzzle);
        return input.isPresent() ? only(input.get()) : new FoundCases(List.of(), strays().inputs(puzzle));
    }

    private CaseFiles files() {
        return new CaseFiles(workspace, environment.directory());
    }

    private StrayFiles strays() {
        return new StrayFiles(workspace, environment.directory());
    }

    private static FoundCases only(Case source) {
        return new FoundCases(List.of(source), List.of());
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
