<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mcpp</groupId>
    <artifactId>mcpp-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mcpp-io-osm</artifactId>
  <description>OpenStreetMap files and travel profiles</description>

  <dependencies>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.mcpp</groupId>
      <artifactId>mcpp-text</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openstreetmap.pbf</groupId>
      <artifactId>osmpbf</artifactId>
      <version>1.6.1</version>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.36.2</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The PBF libraries cannot be linked into the image, so they ship with this jar as a plugin folder. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>plugin-libraries</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>mcpp-text,osmpbf,protobuf-java</includeArtifactIds>
              <overWriteReleases>true</overWriteReleases>
              <stripVersion>true</stripVersion>
              <outputDirectory>${project.build.directory}/plugin</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.build.directory}/plugin</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
