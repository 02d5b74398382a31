package aoc.kit.collect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DisjointSetsTest {
    @Test
    void agreesWithAListOfLabels() {
        Random random = new Random(18);
        for (int size = 1; size < 40; size++) {
            DisjointSets sets = new DisjointSets(size);
            List<Integer> labels =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            for (int joins = 0; joins < 2 * size; joins++) {
                int one = random.nextInt(size);
                int other = random.nextInt(size);
                boolean together = labels.get(one).equals(labels.get(other));
                assertThat(sets.areJoined(one, other)).isEqualTo(together);
                assertThat(sets.join(one, other)).isEqualTo(!together);
                Collections.replaceAll(labels, labels.get(one), labels.get(other));
                assertThat(labels.get(sets.root(one))).isEqualTo(labels.get(one));
                assertThat(sets.sizeOf(one)).isEqualTo(Collections.frequency(labels, labels.get(one)));
                assertThat(sets.count()).isEqualTo(Set.copyOf(labels).size());
            }
        }
    }

    @Test
    void otherNumbersAreRefused() {
        assertThatThrownBy(() -> new DisjointSets(2).join(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> new DisjointSets(-1)).hasMessage("there cannot be -1 numbers");
    }
}
