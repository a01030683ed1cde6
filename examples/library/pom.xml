<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>my-program</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.mcpp</groupId>
        <artifactId>mcpp-bom</artifactId>
        <version>0.2.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-engine</artifactId>
    </dependency>
    <!-- Only what is listed here is found: the table formats, and the solver that gives proofs. -->
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-io</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-solver-exact</artifactId>
      <scope>runtime</scope>
    </dependency>
    <!-- Without an SLF4J provider, mcpp's warnings go nowhere. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>2.0.20</version>
      <scope>runtime</scope>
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
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>com.example.library.PlanRoute</mainClass>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
