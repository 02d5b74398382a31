package aoc.cli;

import aoc.cli.Table.Cell;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.store.Part;

/** How the pieces of an outcome look in every report. */
record Cells(Terminal terminal) {
    /** The answer, or the word for why there is none. A picture is left to {@link #printPictures}. */
    Cell answer(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered) {
            String text = oneLine(answered.answer()) + (outcome.source().sample() ? " (sample)" : "");
            Style plain = outcome.source().sample() ? Style.WARNING : Style.BOLD;
            return new Cell(text, answered.wrong() ? Style.BAD : plain);
        }
        return status(outcome.stage(part));
    }

    static String oneLine(String answer) {
        return isPicture(answer) ? "(below)" : answer.strip();
    }

    private static boolean isPicture(String answer) {
        return answer.strip().indexOf('\n') >= 0;
    }

    /** What to call the first stage. A day that does not compile never got as far as parsing. */
    static Cell firstStage(Outcome outcome) {
        return Cell.of(isUnbuilt(outcome.parse()) ? "compile" : "parse");
    }

    private static boolean isUnbuilt(Stage stage) {
        return stage instanceof Stage.Failed failed && failed.fault() == Stage.Fault.BUILD;
    }

    Cell status(Stage stage) {
        String word = stage == Stage.Absent.NONE ? "-" : stage.status().toString();
        return new Cell(word, stage.status().isFailure() ? Style.BAD : Style.DIM);
    }

    /** How the answer compares with the known one, if there are both. */
    Cell verdict(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered && answered.wrong()) {
            return new Cell(
                    "wrong, expected " + oneLine(outcome.expected().of(part).orElseThrow()), Style.BAD);
        }
        return outcome.passed(part) ? new Cell(terminal.symbol("✓", "ok"), Style.GOOD) : Cell.EMPTY;
    }

    Cell time(Stage stage) {
        return stage.time().isPresent() ? time(stage.time().getAsLong()) : Cell.EMPTY;
    }

    Cell time(long nanos) {
        return Cell.of(Units.time(nanos, terminal));
    }

    void printHeading(Outcome outcome) {
        String label = outcome.source().sample() ? "  " + terminal.paint(Style.WARNING, "SAMPLE, not your input") : "";
        terminal.line(terminal.paint(Style.BOLD, outcome.source().puzzle().toString()) + "  "
                + terminal.paint(Style.DIM, outcome.source().name()) + label);
    }

    /** Prints the answers of several lines, which fit in no table. */
    void printPictures(Outcome outcome) {
        for (Part part : Part.values()) {
            printPictures(outcome, part);
        }
    }

    void printPictures(Outcome outcome, Part part) {
        if (outcome.stage(part) instanceof Stage.Answered answered) {
            String title = outcome.source().name() + ", " + part;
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
