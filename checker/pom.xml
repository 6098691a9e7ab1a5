<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>vdash</groupId>
    <artifactId>vdash-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vdash-checker</artifactId>
  <description>The kernel, the bundled systems, and everything that proposes derivations</description>

  <dependencies>
    <dependency>
      <groupId>vdash</groupId>
      <artifactId>vdash-grammar</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
