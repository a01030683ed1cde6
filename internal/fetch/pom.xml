<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mcpp</groupId>
    <artifactId>mcpp-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>mcpp-fetch</artifactId>
  <description>Downloads streets from Overpass, and finds places with Nominatim</description>

  <dependencies>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-standins</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
