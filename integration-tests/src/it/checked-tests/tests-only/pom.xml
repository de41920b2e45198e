<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>checked-tests</artifactId>
    <version>1</version>
  </parent>

  <artifactId>tests-only</artifactId>

  <properties>
    <argLine>${quick}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>library</artifactId>
      <version>1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.bml</groupId>
        <artifactId>bml-maven-plugin</artifactId>
        <configuration>
          <checks>preconditions</checks>
        </configuration>
        <executions>
          <execution>
            <id>gate</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
