package aoc.kit.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CounterAndMemoTest {
    @Test
    void aCounterAgreesWithCountingInAList() {
        List<Integer> items = new Random(4).ints(200, 0, 30).boxed().toList();
        Counter<Integer> counter = Counter.of(items);
        assertThat(counter.total()).isEqualTo(items.size());
        assertThat(counter.items()).containsExactlyElementsOf(new LinkedHashSet<>(items));
        counter.forEach((item, count) -> assertThat(count).isEqualTo(Collections.frequency(items, item)));
        assertThat(counter.mostCommon())
                .isEqualTo(items.stream()
                        .distinct()
                        .sorted(Comparator.comparing(item -> -Collections.frequency(items, item)))
                        .toList());
    }

    @Test
    void aCountOfZeroIsDroppedAndOverflowThrows() {
        Counter<Character> counter = Counter.ofChars("cbaa");
        assertThat(counter.mostCommon(Comparator.naturalOrder())).containsExactly('a', 'b', 'c');
        counter.add('a', -2);
        assertThat(counter).isEqualTo(Counter.ofChars("bc"));
        assertThatThrownBy(() -> counter.add('b', Long.MAX_VALUE)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aMemoRecursesAndWorksOutEachKeyOnce() {
        List<Integer> asked = new ArrayList<>();
        Memo<Integer, Long> fibonacci = Memo.of((self, n) -> {
            asked.add(n);
            return n < 2 ? n : self.get(n - 1) + self.get(n - 2);
        });
        assertThat(fibonacci.get(30)).isEqualTo(832_040);
        assertThat(asked).hasSize(31).hasSize(fibonacci.size());
    }
}
