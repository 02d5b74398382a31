package aoc.run.bench;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/**
 * Where a day spends its time, from JDK Flight Recorder. Time in the JDK, the API or the toolkit counts for the line of
 * the day that called it. Internal.
 */
public record Profile(int samples, List<Spot> methods, List<Spot> lines) implements Serializable {
    private static final int SHOWN = 10;
    private static final double LEAST_SHARE = 0.005;

    /**
     * A method, or one line of it.
     *
     * @param line 0 for a whole method
     * @param callee the library's method in which most of this time goes, if it does; else empty
     */
    public record Spot(String className, String method, int line, double share, String callee) implements Serializable {
        private Spot place(boolean withLine) {
            return new Spot(className, method, withLine ? line : 0, 0, "");
        }
    }

    /** {@code work} parses {@code parses} times for each run of the day, so samples in parse count for less. */
    static Profile of(Runnable work, int parses) {
        try (Recording recording = new Recording()) {
            recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(1));
            recording.start();
            work.run();
            recording.stop();
            Path file = Files.createTempFile("aoc-profile", ".jfr");
            try {
                recording.dump(file);
                List<Spot> samples = new ArrayList<>();
                for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
                    addSample(
                            event.getStackTrace() == null
                                    ? List.of()
                                    : event.getStackTrace().getFrames(),
                            parses,
                            samples);
                }
                return new Profile(samples.size(), hottest(samples, false), hottest(samples, true));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addSample(List<RecordedFrame> stack, int parses, List<Spot> samples) {
        boolean inParse = stack.stream().anyMatch(frame -> nameOf(frame).equals("DayInstance.parse"));
        String callee = "";
        for (RecordedFrame frame : stack) {
            String type = frame.getMethod().getType().getName();
            if (frame.getMethod().isHidden()) {
                continue;
            } else if (!type.matches("(javax?|jdk|sun|com\\.sun|aoc\\.(api|kit|run|cli|store))\\..*")) {
                samples.add(new Spot(
                        type, frame.getMethod().getName(), frame.getLineNumber(), inParse ? 1.0 / parses : 1, callee));
                return;
            }
            callee = nameOf(frame);
        }
    }

    private static String nameOf(RecordedFrame frame) {
        return frame.getMethod().getType().getName().replaceFirst(".*\\.", "") + "."
                + frame.getMethod().getName();
    }

    private static List<Spot> hottest(List<Spot> samples, boolean withLines) {
        double all = samples.stream().mapToDouble(Spot::share).sum();
        List<Spot> spots = new ArrayList<>();
        samples.stream()
                .collect(Collectors.groupingBy(sample -> sample.place(withLines)))
                .forEach((place, here) -> {
                    Map<String, Long> callees = here.stream()
                            .map(Spot::callee)
                            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
                    String callee = callees.keySet().stream()
                            .filter(name -> 2 * callees.get(name) > here.size())
                            .findAny()
                            .orElse("");
                    double share = here.stream().mapToDouble(Spot::share).sum() / all;
                    spots.add(new Spot(place.className, place.method, place.line, share, callee));
                });
        return spots.stream()
                .filter(spot -> spot.share >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(Spot::share).reversed())
                .limit(SHOWN)
                .toList();
    }
}
