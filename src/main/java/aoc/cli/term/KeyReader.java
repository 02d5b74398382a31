package aoc.cli.term;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;

/** Turns what a terminal sends into keys. */
record KeyReader(Device device, InputStream in, Runnable onClose) implements Keys {
    private static final int ESCAPE = 0x1B;
    private static final int POLL_MILLIS = 10;

    /** The bytes of one key come closer together than this. */
    private static final Duration WITHIN_A_KEY = Duration.ofMillis(30);

    @Override
    public int read(Duration timeout) {
        long began = System.nanoTime();
        try {
            int key = next(timeout);
            while (key == ESCAPE && skipSequence()) {
                key = next(timeout.minusNanos(System.nanoTime() - began));
            }
            return key == '\r' ? '\n' : key;
        } catch (IOException e) {
            return END;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return END;
        }
    }

    /** An arrow or a function key ends in a letter, which must not pass for that letter's key. */
    private boolean skipSequence() throws IOException, InterruptedException {
        int second = next(WITHIN_A_KEY);
        if (second == '[' || second == 'O') {
            int last;
            do {
                last = next(WITHIN_A_KEY);
            } while (last >= ' ' && last < '@' || last == '[');
        }
        return second >= 0;
    }

    private int next(Duration timeout) throws IOException, InterruptedException {
        long began = System.nanoTime();
        int typed = device.poll(in);
        while (typed == NONE && Duration.ofNanos(System.nanoTime() - began).compareTo(timeout) < 0) {
            Thread.sleep(POLL_MILLIS);
            typed = device.poll(in);
        }
        return typed;
    }

    @Override
    public void close() {
        onClose.run();
    }
}
