<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>vdash</groupId>
    <artifactId>vdash-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vdash-derivations</artifactId>
  <description>Example derivations, and the tests that run them</description>

  <dependencies>
    <dependency>
      <groupId>vdash</groupId>
      <artifactId>vdash-api</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
