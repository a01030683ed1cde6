<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mcpp</groupId>
    <artifactId>mcpp-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mcpp-engine</artifactId>
  <description>Finds the plugins, and takes a file through reading, solving, checking and writing</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-graph</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-reduction</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-oracle</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
