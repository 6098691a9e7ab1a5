<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>vdash</groupId>
    <artifactId>vdash-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vdash-api</artifactId>
  <description>The public Java API</description>

  <dependencies>
    <dependency>
      <groupId>vdash</groupId>
      <artifactId>vdash-checker</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>vdash</groupId>
      <artifactId>vdash-latex</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
