package aoc.run.compile;

import static org.assertj.core.api.Assertions.assertThat;

import aoc.cli.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PomTextTest {
    @Test
    void thePomOfANewWorkspaceNeedsNoResolving(@TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.run("init");
        assertThat(PomText.needsResolving(sandbox.read("pom.xml"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | <dependency><artifactId>guava</artifactId></dependency>
            true  | <dependency ><scope>provided</scope></dependency >
            true  | <dependency><!-- <scope>test</scope> --></dependency>
            true  | <dependency><scope>test</scope></dependency><dependency><scope>${scope}</scope></dependency>
            true  | <dependency><artifactId>jackson-databind</artifactId><version>2.9.0</version></dependency>
            true  | <dependency><systemPath>${basedir}/jars/z3.jar</systemPath></dependency>
            true  | <parent><artifactId>base</artifactId></parent>
            true  | <build><annotationProcessorPaths></annotationProcessorPaths></build>
            false | <dependency><scope> test </scope></dependency>
            false | <!-- <dependency><artifactId>guava</artifactId></dependency> -->
            false | <dependency><systemPath>${project.basedir}/lib/z3.jar</systemPath></dependency>
            false | <dependencyManagement><dependency><scope>import</scope></dependency></dependencyManagement>
            false | <build><plugin><dependency><artifactId>checkstyle</artifactId></dependency></plugin></build>
            """)
    void onlyWhatADayCouldUseNeedsResolving(boolean needs, String part) {
        assertThat(PomText.needsResolving("<project>" + part + "</project>")).isEqualTo(needs);
    }
}
