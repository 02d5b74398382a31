package aoc.run.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;

class RunawayReportsTest {
    private static int walk(int steps) {
        return Optional.of(steps).map(step -> walk(step + 1)).orElseThrow();
    }

    @Test
    void aLoopThroughALambdaAndTheJdkIsNamedByItsMethod() {
        Throwable overflow = catchThrowable(() -> walk(0));
        assertThat(Failures.of(new CompletionException(overflow), "in").message())
                .endsWith(": RunawayReportsTest.walk calls itself");
    }

    @Test
    void aLoopInTheJdkAloneIsNamedToo() {
        List<Object> list = new ArrayList<>();
        list.add(list);
        assertThat(Failures.of(catchThrowable(list::hashCode), "in").message()).contains("ArrayList.hashCode");
    }

    @Test
    void onlyAFullHeapCallsForALargerOne() {
        assertThat(FullHeap.ended(Failures.of(new CompletionException(new OutOfMemoryError("Java heap space")), "in")))
                .isTrue();
        assertThat(Failures.of(new OutOfMemoryError("Requested array size exceeds VM limit"), "in")
                        .message())
                .contains("array size")
                .doesNotContain("-Xmx");
        assertThat(FullHeap.message(64L << 20)).contains("64 MB", "-Xmx128m");
        assertThat(FullHeap.message(6040L << 20)).contains("5.9 GB", "-Xmx12g");
    }
}
