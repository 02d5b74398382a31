package aoc.cli.why;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.cli.common.JsonReport;
import aoc.cli.term.Style;
import aoc.cli.term.Terminal;
import aoc.store.Puzzle;
import aoc.why.Candidate;
import aoc.why.Verdict;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What {@code why} prints.
 *
 * @param sample where the input is saved, if it is
 * @param tried how many inputs were
 */
record WhyReport(Puzzle puzzle, Result result, Optional<String> sample, int tried) {
    static String sizeOf(String text) {
        long lines = text.lines().count();
        return lines + (lines == 1 ? " line, " : " lines, ") + text.getBytes(UTF_8).length + " bytes";
    }

    /** The judge's answer, if there is a judge. */
    static Optional<String> expectedOf(Verdict verdict) {
        if (verdict instanceof Verdict.Crash crash) {
            return Optional.of(crash.expected()).filter(answer -> !answer.isEmpty());
        }
        return verdict instanceof Verdict.Wrong wrong ? Optional.of(wrong.expected()) : Optional.empty();
    }

    void print(Terminal out) {
        if (result instanceof Result.Found found) {
            print(out, found);
        } else if (result instanceof Result.Right right) {
            out.line(out.paint(Style.BOLD, puzzle + ":") + " " + out.paint(Style.GOOD, right.message()));
        } else if (result instanceof Result.Nothing nothing) {
            out.line(out.paint(Style.BOLD, puzzle + ":") + " " + nothing.message());
        }
    }

    private void print(Terminal out, Result.Found found) {
        Candidate input = found.finding().candidate();
        Verdict verdict = found.finding().verdict();
        String fault = verdict instanceof Verdict.Crash ? " crashes" : " is wrong";
        out.line(out.paint(Style.BOLD, puzzle + ", " + found.part() + fault + " on this input") + " "
                + out.paint(Style.DIM, "(" + sizeOf(input.text()) + ")"));
        out.line("");
        input.text().lines().forEach(line -> out.line(line.isEmpty() ? "" : "    " + line));
        out.line("");
        new TreeMap<>(input.params()).forEach((name, value) -> row(out, "with", name + "=" + value, Style.PLAIN));
        if (verdict instanceof Verdict.Wrong wrong) {
            row(out, "yours", wrong.answer(), Style.BAD);
        } else if (verdict instanceof Verdict.Crash crash) {
            row(out, "yours", crash.exception() + (crash.message().isEmpty() ? "" : ": " + crash.message()), Style.BAD);
            row(out, "where", crash.place(), Style.PLAIN);
        }
        expectedOf(verdict).ifPresent(answer -> row(out, "right", answer, Style.GOOD));
        sample.ifPresent(name -> {
            out.line("");
            out.line("Saved as " + name + ", so `aoc test` and `aoc watch` check it from now on.");
        });
    }

    /** An answer may be a picture of several lines. */
    private static void row(Terminal out, String label, String value, Style style) {
        String start = label;
        for (String line : value.lines().toList()) {
            out.line("  %-5s  ".formatted(start) + out.paint(style, line));
            start = "";
        }
    }

    void printJson(Terminal out) {
        JsonReport.printObject(out, json -> {
            json.writeBooleanField("found", result instanceof Result.Found);
            json.writeNumberField("year", puzzle.year());
            json.writeNumberField("day", puzzle.day());
            if (result instanceof Result.Found found) {
                write(json, found);
            } else if (result instanceof Result.Right right) {
                json.writeBooleanField("right", true);
                json.writeStringField("message", right.message());
            } else if (result instanceof Result.Nothing nothing) {
                if (nothing.part().isPresent()) {
                    json.writeNumberField("part", nothing.part().get().number());
                }
                json.writeStringField("message", nothing.message());
            }
            json.writeNumberField("tried", tried);
        });
    }

    private void write(JsonGenerator json, Result.Found found) throws IOException {
        Candidate input = found.finding().candidate();
        Verdict verdict = found.finding().verdict();
        json.writeNumberField("part", found.part().number());
        json.writeStringField("input", input.text());
        if (!input.params().isEmpty()) {
            json.writeObjectFieldStart("params");
            for (Map.Entry<String, String> param : new TreeMap<>(input.params()).entrySet()) {
                json.writeStringField(param.getKey(), param.getValue());
            }
            json.writeEndObject();
        }
        if (expectedOf(verdict).isPresent()) {
            json.writeStringField("expected", expectedOf(verdict).get());
        }
        if (verdict instanceof Verdict.Wrong wrong) {
            json.writeStringField("answer", wrong.answer());
        } else if (verdict instanceof Verdict.Crash crash) {
            json.writeObjectFieldStart("crash");
            json.writeStringField("exception", crash.exception());
            json.writeStringField("message", crash.message());
            json.writeStringField("place", crash.place());
            json.writeEndObject();
        }
        if (sample.isPresent()) {
            json.writeStringField("sample", sample.get());
        }
    }
}
