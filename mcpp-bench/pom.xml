<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mcpp</groupId>
    <artifactId>mcpp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mcpp-bench</artifactId>
  <description>The paper's experiment, its statistics and report, and the generator</description>

  <dependencies>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
