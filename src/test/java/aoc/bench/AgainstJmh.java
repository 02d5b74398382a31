package aoc.bench;

import aoc.api.Input;
import aoc.api.Solution;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Sets the medians of {@code aoc bench} beside JMH's. It is not a test: see docs/performance.md. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class AgainstJmh {
    private static final List<String> STAGES = List.of("parse", "part1", "part2");

    @Param("01")
    public String day;

    @Param("")
    public String file;

    @Param("parse")
    public String stage;

    private Input input;
    private Class<?> type;
    private Call call;

    private interface Call {
        Object make() throws Exception;
    }

    @Setup(Level.Trial)
    public void read() throws Exception {
        input = Input.of(Files.readString(Path.of(file)));
        type = Class.forName("aoc.y2022.Day" + day);
    }

    /** As in the runner, each run has a new instance, and each part a newly parsed value. */
    @Setup(Level.Invocation)
    public void prepare() throws Exception {
        call = callOf((Solution<?>) type.getConstructor().newInstance());
    }

    private <T> Call callOf(Solution<T> solution) throws Exception {
        if (stage.equals("parse")) {
            return () -> solution.parse(input);
        }
        T parsed = solution.parse(input);
        return stage.equals("part1") ? () -> solution.part1(parsed) : () -> solution.part2(parsed);
    }

    @Benchmark
    public Object run() throws Exception {
        return call.make();
    }

    /** The arguments are a folder of cases, and then days of 2022. */
    public static void main(String[] args) throws Exception {
        System.out.println("day  stage   aoc bench, ns       JMH, ns  ratio");
        for (String day : List.of(args).subList(1, args.length)) {
            ProcessBuilder bench =
                    new ProcessBuilder("scripts/aoc", "bench", "2022", day, "--cases", args[0], "--json");
            JsonNode ours =
                    new ObjectMapper().readTree(bench.start().getInputStream()).at("/results/0");
            double total = 0;
            for (String stage : STAGES) {
                double median = new Runner(new OptionsBuilder()
                                .param("day", "%02d".formatted(Integer.parseInt(day)))
                                .param("file", ours.get("input").asText())
                                .param("stage", stage)
                                .verbosity(VerboseMode.SILENT)
                                .build())
                        .runSingle()
                        .getPrimaryResult()
                        .getStatistics()
                        .getPercentile(50);
                total += median;
                print(day, stage, ours.at("/" + stage + "/nanos").asDouble(), median);
            }
            print(day, "total", ours.at("/total/nanos").asDouble(), total);
        }
    }

    private static void print(String day, String stage, double ours, double theirs) {
        System.out.printf("%3s  %-6s %14.0f %13.0f  %5.2f%n", day, stage, ours, theirs, ours / theirs);
    }
}
