import aoc.junit.DayTests;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class DaysTest {
    @TestFactory
    Stream<DynamicNode> days() {
        return DayTests.all();
    }
}
