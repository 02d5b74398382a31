package aoc.store.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockFileTest {
    @TempDir
    Path folder;

    @Test
    void threadsTakeTurnsHoweverTheySpellThePath() {
        AtomicInteger inside = new AtomicInteger();
        var visits = Stream.of("lock", "./lock", "lock", "././lock")
                .map(name -> CompletableFuture.supplyAsync(
                        () -> LockFile.holding(folder.resolve(name), () -> {}, () -> {
                            inside.incrementAndGet();
                            LockSupport.parkNanos(10_000_000);
                            return inside.getAndDecrement();
                        }),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(visits).map(CompletableFuture::join).containsOnly(1);
    }

    @Test
    void itIsReentrantAndFreedByAFailure() {
        Path lock = folder.resolve("new/lock");
        assertThatThrownBy(() -> LockFile.holding(lock, () -> {}, () -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);
        var nested = CompletableFuture.supplyAsync(
                () -> LockFile.holding(lock, () -> {}, () -> LockFile.holding(lock, () -> {}, () -> "in")));
        assertThat(nested.join()).isEqualTo("in");
    }
}
