package aoc.run.bench;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.run.bench.Measurement.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    private static Measurement steady(long nanos) {
        return steady(nanos, 100);
    }

    private static Measurement steady(long nanos, long yardstick) {
        return Measurement.of(new long[] {nanos}, new long[] {nanos}, nanos, 0, yardstick);
    }

    private static Measurement inThreeJvms(long first, long second, long third) {
        return Measurement.across(List.of(steady(first), steady(second), steady(third)));
    }

    @Test
    void outliersMoveNeitherMedianNorSpread() {
        Measurement time = Measurement.of(new long[] {900, 10, 14, 12, 1}, new long[] {12}, 5000, 8, 7);
        assertThat(time).isEqualTo(new Measurement(12, 2, 12, 12, 5, 5000, 8, 1, 7));
    }

    @Test
    void aChangeMustBeClearOfHowTheJvmsDiffer() {
        Measurement before = inThreeJvms(10_000, 10_100, 12_000);
        assertThat(inThreeJvms(11_500, 13_000, 13_100).since(before)).isEqualTo(Change.NOISE);
        assertThat(inThreeJvms(12_900, 13_000, 13_100).since(before)).isEqualTo(Change.SLOWER);
        assertThat(inThreeJvms(9_000, 9_100, 9_200).since(before)).isEqualTo(Change.FASTER);
    }

    @Test
    void aMachineThatWasSlowerExplainsAsMuchAndNoMore() {
        assertThat(steady(15_000, 150).since(steady(10_000))).isEqualTo(Change.NOISE);
        assertThat(steady(10_000).since(steady(15_000, 150))).isEqualTo(Change.NOISE);
        assertThat(steady(21_000, 150).since(steady(10_000))).isEqualTo(Change.SLOWER);
        assertThat(Measurement.across(List.of(steady(15_000, 150), steady(14_000, 140), steady(10_000))))
                .isEqualTo(steady(10_000));
    }

    @Test
    void oneJvmOrAFewNanosecondsProveLess() {
        assertThat(steady(9_100).since(steady(10_000))).isEqualTo(Change.NOISE);
        assertThat(steady(5_000).since(steady(10_000))).isEqualTo(Change.FASTER);
        assertThat(inThreeJvms(30, 30, 30).since(inThreeJvms(70, 70, 70))).isEqualTo(Change.NOISE);
    }
}
