package aoc.run.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import aoc.run.stage.StageResult;
import aoc.store.Part;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a {@link Worker} and its JVM say to each other. Each request has one reply. A message is a mark, a length and a
 * serialized record. Replies share their pipe with all that the JVM prints, by whatever route, so the two keep their
 * order.
 */
final class WorkerProtocol {
    /** No UTF-8 text has its first byte. */
    private static final byte[] MARK = "\377aoc-worker".getBytes(ISO_8859_1);

    private static final int CHUNK_BYTES = 8192;

    sealed interface Request extends Serializable {}

    /**
     * Begins a case, by loading its day. The reply's stage is {@code DONE} unless that fails.
     *
     * @param timeout null for none
     */
    record Load(int year, int day, String name, String text, Map<String, String> params, Duration timeout)
            implements Request {}

    record Parse() implements Request {}

    /** @param expected null if the answer is not known */
    record Solve(Part part, String expected) implements Request {}

    /**
     * @param notes all of the case's so far
     * @param last whether the JVM is of no more use
     */
    record Reply(StageResult stage, List<String> notes, Set<String> paramsAskedFor, boolean last)
            implements Serializable {
        static Reply last(StageResult.Fault fault, String message) {
            return new Reply(new StageResult.Failed(fault, message, List.of()), List.of(), Set.of(), true);
        }
    }

    private WorkerProtocol() {}

    /** The message goes in one write, so that a day that is still printing cannot split it. */
    static void send(Serializable message, OutputStream pipe) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try (ObjectOutputStream objects = new ObjectOutputStream(body)) {
            objects.writeObject(message);
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        whole.write(MARK);
        new DataOutputStream(whole).writeInt(body.size());
        body.writeTo(whole);
        whole.writeTo(pipe);
        pipe.flush();
    }

    /** @throws IOException when the pipe ends */
    static Request readRequest(InputStream pipe) throws IOException {
        new DataInputStream(pipe).readFully(new byte[MARK.length]);
        return (Request) readBody(pipe);
    }

    /** Separates the replies from what the day printed, until the pipe ends. */
    static void readReplies(InputStream pipe, OutputStream printed, Consumer<Reply> replies) {
        byte[] chunk = new byte[CHUNK_BYTES];
        try (PushbackInputStream in = new PushbackInputStream(pipe, CHUNK_BYTES + MARK.length)) {
            for (int count = in.read(chunk); count >= 0; count = readSome(in, chunk)) {
                int text = 0;
                while (text < count && chunk[text] != MARK[0]) {
                    text++;
                }
                if (text > 0) {
                    printed.write(chunk, 0, text);
                }
                if (text < count) {
                    in.unread(chunk, text, count - text);
                    readAtMark(in, printed, replies);
                }
            }
        } catch (IOException cutShort) {
            // The process has ended in the middle of a reply, and the worker reports its end.
        }
    }

    /** A plain read would wait for the pipe even when there are bytes that were pushed back. */
    private static int readSome(PushbackInputStream in, byte[] chunk) throws IOException {
        int ready = in.available();
        return in.read(chunk, 0, ready > 0 ? Math.min(ready, chunk.length) : chunk.length);
    }

    private static void readAtMark(PushbackInputStream in, OutputStream printed, Consumer<Reply> replies)
            throws IOException {
        byte[] start = in.readNBytes(MARK.length);
        if (Arrays.equals(start, MARK)) {
            replies.accept((Reply) readBody(in));
        } else {
            printed.write(start[0]);
            in.unread(start, 1, start.length - 1);
        }
    }

    private static Object readBody(InputStream pipe) throws IOException {
        byte[] body = pipe.readNBytes(new DataInputStream(pipe).readInt());
        try (ObjectInputStream objects = new ObjectInputStream(new ByteArrayInputStream(body))) {
            return objects.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("the message is from another release", e);
        }
    }
}
