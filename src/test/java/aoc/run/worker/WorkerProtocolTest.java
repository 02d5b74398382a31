package aoc.run.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import aoc.run.stage.StageResult;
import aoc.run.worker.WorkerProtocol.Reply;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerProtocolTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8180, 8191, 8192, 20_000})
    void repliesArePartedFromAnyPrintedBytes(int length) throws IOException {
        String text = "x".repeat(length) + "\377aoc-\377";
        Reply reply = new Reply(
                new StageResult.Answered("y".repeat(length), false, 1), List.of("a note"), Set.of("row"), false);
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        for (int i = 0; i < 2; i++) {
            pipe.write(text.getBytes(ISO_8859_1));
            WorkerProtocol.send(reply, pipe);
        }
        pipe.write(0xFF);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        List<Reply> replies = new ArrayList<>();
        WorkerProtocol.readReplies(new ByteArrayInputStream(pipe.toByteArray()), printed, replies::add);
        assertThat(replies).containsExactly(reply, reply);
        assertThat(printed.toString(ISO_8859_1)).isEqualTo(text + text + "\377");
    }
}
