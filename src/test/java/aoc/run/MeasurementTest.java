package aoc.run;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.run.Measurement.Change;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasurementTest {
    private static Measurement steady(long nanos) {
        return Measurement.of(new long[] {nanos}, new long[] {nanos}, nanos, 0);
    }

    private static Measurement inThreeJvms(long first, long second, long third) {
        return Measurement.across(List.of(steady(first), steady(second), steady(third)));
    }

    @Test
    void outliersMoveNeitherMedianNorSpread() {
        Measurement time = Measurement.of(new long[] {900, 10, 14, 12, 1}, new long[] {12}, 5000, 8);
        assertThat(time).isEqualTo(new Measurement(12, 2, 12, 12, 5, 5000, 8, 1));
    }

    @Test
    void aChangeMustBeClearOfHowTheJvmsDiffer() {
        Measurement before = inThreeJvms(10_000, 10_100, 12_000);
        assertThat(inThreeJvms(11_500, 13_000, 13_100).since(before)).isEqualTo(Change.NOISE);
        assertThat(inThreeJvms(12_900, 13_000, 13_100).since(before)).isEqualTo(Change.SLOWER);
        assertThat(inThreeJvms(9_000, 9_100, 9_200).since(before)).isEqualTo(Change.FASTER);
    }

    @Test
    void oneJvmOrAFewNanosecondsProveLess() {
        assertThat(steady(9_100).since(steady(10_000))).isEqualTo(Change.NOISE);
        assertThat(steady(5_000).since(steady(10_000))).isEqualTo(Change.FASTER);
        assertThat(inThreeJvms(30, 30, 30).since(inThreeJvms(70, 70, 70))).isEqualTo(Change.NOISE);
    }
}
