<?xml version="1.0" encoding="UTF-8"?>
<!-- For your IDE and `mvn test`. The aoc command compiles your days itself, with any dependency that you add here. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>local</groupId>
  <artifactId>advent-of-code</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>${java.specification.version}</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Commit this jar. `aoc init` brings it up to date. -->
    <aoc.library>${project.basedir}/.aoc/aoc-library.jar</aoc.library>
    <!-- Without this, a day that recurses without end takes gigabytes to fail. -->
    <argLine>-XX:StackReservedPages=0</argLine>
  </properties>

  <dependencies>
    <!-- A jar in lib/ needs an entry like this one. -->
    <dependency>
      <groupId>aoc</groupId>
      <artifactId>aoc-library</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${aoc.library}</systemPath>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
    </plugins>
  </build>
</project>
