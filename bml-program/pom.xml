<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bml</groupId>
    <artifactId>bml-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bml-program</artifactId>
  <description>Classes, their code and their contracts, for the verifier and the run-time checks.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-attributes</artifactId>
    </dependency>
  </dependencies>
</project>
