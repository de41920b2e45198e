<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bml</groupId>
    <artifactId>bml-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bml-engine</artifactId>
  <description>What the front ends share: staleness, gate, baseline, reports and cancellation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>jml-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-verifier</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-reproduce</artifactId>
    </dependency>
  </dependencies>
</project>
