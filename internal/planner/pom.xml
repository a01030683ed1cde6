<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mcpp</groupId>
    <artifactId>mcpp-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>mcpp-planner</artifactId>
  <description>The planner in the browser: a page, and a local server between it and the engine</description>

  <dependencies>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-fetch</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-solver-flow</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-standins</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
