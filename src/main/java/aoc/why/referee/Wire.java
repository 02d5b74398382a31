package aoc.why.referee;

import static java.nio.charset.StandardCharsets.UTF_8;

import aoc.store.Part;
import aoc.why.Candidate;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What a {@link WarmJvm} and its {@link CandidateLoop} say to each other. Serialization would cost more than most runs. */
final class Wire {
    /** It starts each reply, which so stands out from whatever the JVM itself prints. No UTF-8 text has this byte. */
    private static final int MARK = 0xFF;

    /** {@code solution} names the user's day or the judge, and {@code limitNanos} is processor time. */
    record Request(String solution, Part part, Candidate input, long limitNanos, long stackBytes) {}

    /** {@code last} tells that the JVM is of no more use. */
    record Reply(Attempt attempt, boolean last) {}

    private Wire() {}

    static void send(Request request, DataOutputStream pipe) throws IOException {
        write(request.solution(), pipe);
        pipe.writeByte(request.part().number());
        write(request.input().text(), pipe);
        pipe.writeInt(request.input().params().size());
        for (Map.Entry<String, String> param : request.input().params().entrySet()) {
            write(param.getKey(), pipe);
            write(param.getValue(), pipe);
        }
        pipe.writeLong(request.limitNanos());
        pipe.writeLong(request.stackBytes());
        pipe.flush();
    }

    static Request readRequest(DataInputStream pipe) throws IOException {
        String solution = read(pipe);
        Part part = Part.of(pipe.readByte());
        String text = read(pipe);
        Map<String, String> params = new HashMap<>();
        for (int left = pipe.readInt(); left > 0; left--) {
            params.put(read(pipe), read(pipe));
        }
        return new Request(solution, part, new Candidate(text, params), pipe.readLong(), pipe.readLong());
    }

    static void send(Reply reply, DataOutputStream pipe) throws IOException {
        Attempt attempt = reply.attempt();
        pipe.writeByte(MARK);
        pipe.writeByte(attempt.end().ordinal());
        write(attempt.text(), pipe);
        write(attempt.exception(), pipe);
        write(attempt.place(), pipe);
        pipe.writeLong(attempt.nanos());
        write(String.join("\n", attempt.notes()), pipe);
        pipe.writeBoolean(reply.last());
        pipe.flush();
    }

    static Reply readReply(DataInputStream pipe) throws IOException {
        int next = pipe.readUnsignedByte();
        while (next != MARK) {
            next = pipe.readUnsignedByte();
        }
        int end = pipe.readUnsignedByte();
        if (end >= Attempt.End.values().length) {
            throw new IOException("a day has written to the pipe");
        }
        Attempt attempt = new Attempt(
                Attempt.End.values()[end],
                read(pipe),
                read(pipe),
                read(pipe),
                pipe.readLong(),
                read(pipe).lines().toList());
        return new Reply(attempt, pipe.readBoolean());
    }

    private static void write(String text, DataOutputStream pipe) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        pipe.writeInt(bytes.length);
        pipe.write(bytes);
    }

    private static String read(DataInputStream pipe) throws IOException {
        return new String(pipe.readNBytes(Math.max(0, pipe.readInt())), UTF_8);
    }
}
