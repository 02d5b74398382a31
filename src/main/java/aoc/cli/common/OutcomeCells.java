package aoc.cli.common;

import aoc.cli.term.Style;
import aoc.cli.term.Table.Cell;
import aoc.cli.term.Terminal;
import aoc.cli.term.Units;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;

/** How the pieces of an outcome look in every report. */
public record OutcomeCells(Terminal terminal) {
    /** Goes below a table that holds the time of a main or a command. */
    public static final String WHOLE_PROGRAM = "A program's time is that of the whole program, start-up included.";

    /** The answer, or the word for why there is none. A picture is left to {@link #printPictures}. */
    public Cell answer(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered) {
            String text = oneLine(answered.answer()) + (outcome.source().sample() ? " (sample)" : "");
            Style plain = outcome.source().sample() ? Style.WARNING : Style.BOLD;
            return new Cell(text, answered.wrong() ? Style.BAD : plain);
        }
        return status(outcome.stage(part));
    }

    public static String oneLine(String answer) {
        return isPicture(answer) ? "(below)" : answer.strip();
    }

    private static boolean isPicture(String answer) {
        return answer.strip().indexOf('\n') >= 0;
    }

    /** What to call the first stage. A day that does not compile never got as far as parsing. */
    public static Cell firstStage(Outcome outcome) {
        return Cell.of(isUnbuilt(outcome.parse()) ? "compile" : "parse");
    }

    private static boolean isUnbuilt(Stage stage) {
        return stage instanceof Stage.Failed failed && failed.fault() == Stage.Fault.BUILD;
    }

    public Cell status(Stage stage) {
        String word = stage == Stage.Absent.NONE ? "-" : stage.status().toString();
        return new Cell(word, stage.status().isFailure() ? Style.BAD : Style.DIM);
    }

    /** How the answer compares with the known one, if there are both. */
    public Cell verdict(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered && answered.wrong()) {
            return new Cell(
                    "wrong, expected " + oneLine(outcome.expected().of(part).orElseThrow()), Style.BAD);
        }
        return outcome.passed(part) ? new Cell(terminal.symbol("✓", "ok"), Style.GOOD) : Cell.EMPTY;
    }

    public Cell time(Stage stage) {
        return stage.time().isPresent() ? time(stage.time().getAsLong()) : Cell.EMPTY;
    }

    public Cell time(long nanos) {
        return Cell.of(Units.time(nanos, terminal));
    }

    public void printHeading(Outcome outcome) {
        String label = outcome.source().sample() ? "  " + terminal.paint(Style.WARNING, "SAMPLE, not your input") : "";
        terminal.line(terminal.paint(Style.BOLD, Labels.day(outcome.source())) + "  "
                + terminal.paint(Style.DIM, outcome.source().name()) + label);
    }

    /** Prints the answers of several lines, which fit in no table. */
    public void printPictures(Outcome outcome) {
        for (Part part : Part.values()) {
            printPictures(outcome, part);
        }
    }

    public void printPictures(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered) {
            String title = Labels.name(outcome.source()) + ", " + part;
            printPicture(title + ":", answered.answer());
            if (answered.wrong()) {
                printPicture(title + ", expected:", outcome.expected().of(part).orElse(""));
            }
        }
    }

    private void printPicture(String title, String answer) {
        if (isPicture(answer)) {
            terminal.line("");
            terminal.line(Style.DIM, title);
            terminal.line(answer.stripTrailing());
        }
    }
}
