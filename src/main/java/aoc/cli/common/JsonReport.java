package aoc.cli.common;

import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.run.Stage;
import aoc.run.cases.VariantCase;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** What {@code --json} prints. It is pure ASCII, so no terminal's encoding can spoil it. */
public final class JsonReport {
    public static final List<String> STAGE_KEYS = List.of("parse", "part1", "part2");

    /** Writes the fields of an object. */
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes the timing of an outcome's stage, which is 0 for parse or a part's number. */
    public interface StageFields {
        void write(JsonGenerator json, Outcome outcome, int stage) throws IOException;

        /** Writes fields that belong to the result as a whole. */
        default void writeRest(JsonGenerator json, Outcome outcome) throws IOException {}
    }

    private JsonReport() {}

    public static void printObject(Terminal out, Fields fields) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out.stream()).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.line("");
    }

    public static void print(Terminal out, List<Outcome> outcomes) {
        print(
                out,
                outcomes,
                (json, outcome, stage) -> writeTime(json, outcome.stages().get(stage)));
    }

    public static void writeTime(JsonGenerator json, Stage stage) throws IOException {
        if (stage.time().isPresent()) {
            json.writeNumberField("nanos", stage.time().getAsLong());
        }
    }

    public static void print(Terminal out, List<Outcome> outcomes, StageFields timing) {
        printObject(out, json -> {
            json.writeArrayFieldStart("results");
            for (Outcome outcome : outcomes) {
                json.writeStartObject();
                result(json, outcome, timing);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static void result(JsonGenerator json, Outcome outcome, StageFields timing) throws IOException {
        json.writeNumberField("year", outcome.source().puzzle().year());
        json.writeNumberField("day", outcome.source().puzzle().day());
        String variant = VariantCase.variantOf(outcome.source());
        if (!variant.isEmpty()) {
            json.writeStringField("variant", variant);
        }
        json.writeStringField("input", outcome.source().name());
        json.writeBooleanField("sample", outcome.source().sample());
        if (outcome.wholeProgram()) {
            json.writeBooleanField("wholeProgram", true);
        }
        List<Optional<String>> expected = List.of(
                Optional.empty(), outcome.expected().part1(), outcome.expected().part2());
        for (int i = 0; i < STAGE_KEYS.size(); i++) {
            json.writeObjectFieldStart(STAGE_KEYS.get(i));
            stage(json, outcome.stages().get(i), expected.get(i));
            timing.write(json, outcome, i);
            json.writeEndObject();
        }
        strings(json, "notes", outcome.notes());
        timing.writeRest(json, outcome);
    }

    private static void stage(JsonGenerator json, Stage stage, Optional<String> expected) throws IOException {
        json.writeStringField("status", stage.status().toString());
        if (stage instanceof Stage.Answered answered) {
            json.writeStringField("answer", answered.answer());
        } else if (stage instanceof Stage.Failed failed) {
            json.writeStringField("message", failed.message());
            strings(json, "trace", failed.trace());
        }
        if (expected.isPresent() && stage != Stage.Absent.SKIPPED && stage != Stage.Absent.NONE) {
            json.writeStringField("expected", expected.get());
        }
    }

    /** Writes a list, unless it is empty. */
    public static void strings(JsonGenerator json, String key, List<String> values) throws IOException {
        if (!values.isEmpty()) {
            json.writeFieldName(key);
            json.writeArray(values.toArray(new String[0]), 0, values.size());
        }
    }
}
