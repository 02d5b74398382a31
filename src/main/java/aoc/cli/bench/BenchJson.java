package aoc.cli.bench;

import aoc.cli.common.JsonReport;
import aoc.cli.term.Terminal;
import aoc.run.Outcome;
import aoc.run.bench.BenchResult;
import aoc.run.bench.Measurement;
import aoc.run.bench.Profile;
import aoc.run.bench.SavedBenchmark;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What {@code bench} adds to the JSON of a result. */
record BenchJson(List<BenchResult> results) implements JsonReport.StageFields {
    void print(Terminal out) {
        JsonReport.print(out, results.stream().map(BenchResult::outcome).toList(), this);
    }

    private BenchResult of(Outcome outcome) {
        return results.stream()
                .filter(result -> result.outcome() == outcome)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void write(JsonGenerator json, Outcome outcome, int stage) throws IOException {
        Optional<Measurement> time = of(outcome).timings().time(stage);
        if (outcome.wholeProgram() && outcome.stages().get(stage).time().isPresent()) {
            time = of(outcome).timings().total();
        }
        if (time.isPresent()) {
            figures(json, time.get(), Optional.ofNullable(of(outcome).before().get(stage)), outcome.wholeProgram());
            ratio(json, VariantTable.ratio(of(outcome), results, stage));
        }
    }

    @Override
    public void writeRest(JsonGenerator json, Outcome outcome) throws IOException {
        BenchResult result = of(outcome);
        if (result.timings().total().isPresent()) {
            json.writeObjectFieldStart("total");
            figures(json, result.timings().total().get(), result.totalBefore(), outcome.wholeProgram());
            ratio(json, VariantTable.totalRatio(result, results));
            json.writeEndObject();
        }
        if (result.profile().isPresent()) {
            json.writeObjectFieldStart("profile");
            json.writeNumberField("samples", result.profile().get().samples());
            spots(json, "methods", result.profile().get().methods());
            spots(json, "lines", result.profile().get().lines());
            json.writeEndObject();
        }
    }

    private static void figures(
            JsonGenerator json, Measurement time, Optional<Measurement> before, boolean wholeProgram)
            throws IOException {
        for (Map.Entry<String, Long> field : SavedBenchmark.fields(time).entrySet()) {
            if (!wholeProgram || !field.getKey().equals("bytes")) {
                json.writeNumberField(field.getKey(), field.getValue());
            }
        }
        if (before.isPresent()) {
            json.writeNumberField("beforeNanos", before.get().median());
            json.writeStringField("change", time.since(before.get()).name().toLowerCase(Locale.ROOT));
        }
    }

    private static void ratio(JsonGenerator json, Optional<Double> ratio) throws IOException {
        if (ratio.isPresent()) {
            json.writeNumberField("ratio", ratio.get());
        }
    }

    private static void spots(JsonGenerator json, String key, List<Profile.Spot> spots) throws IOException {
        json.writeArrayFieldStart(key);
        for (Profile.Spot spot : spots) {
            json.writeStartObject();
            json.writeStringField("class", spot.className());
            json.writeStringField("method", spot.method());
            if (spot.line() > 0) {
                json.writeNumberField("line", spot.line());
            }
            json.writeNumberField("share", spot.share());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
