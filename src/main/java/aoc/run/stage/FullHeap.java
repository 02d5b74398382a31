package aoc.run.stage;

import java.util.List;

/** The failure of a stage that ran out of heap. */
public final class FullHeap {
    private static final String START = "OutOfMemoryError: the heap of ";

    private FullHeap() {}

    static StageResult.Failed failure() {
        return new StageResult.Failed(
                StageResult.Fault.SOLUTION, message(Runtime.getRuntime().maxMemory()), List.of());
    }

    /** Whether a larger heap would help, as it does not with an array too long for Java or too many threads. */
    static boolean threw(Throwable thrown) {
        String message = thrown instanceof OutOfMemoryError ? thrown.getMessage() : null;
        return message != null && (message.startsWith("Java heap space") || message.startsWith("GC overhead"));
    }

    public static boolean ended(StageResult stage) {
        return stage instanceof StageResult.Failed failed && failed.message().startsWith(START);
    }

    static String message(long heapBytes) {
        long megabytes = heapBytes >> 20;
        long tenths = Math.round(megabytes / 102.4);
        String size = megabytes < 1024 ? megabytes + " MB" : tenths / 10 + "." + tenths % 10 + " GB";
        String twice = megabytes < 512 ? 2 * megabytes + "m" : Math.round(megabytes / 512.0) + "g";
        return START + size + " is full. If the day needs more, put \"jvmOptions\": [\"-Xmx" + twice
                + "\"] in aoc.json";
    }
}
