<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>checked-tests</artifactId>
    <version>1</version>
  </parent>

  <artifactId>unchecked</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.bml</groupId>
        <artifactId>bml-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>gate</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- The two usual ways to lose an agent. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${quick}</argLine>
        </configuration>
        <executions>
          <execution>
            <id>no-fork</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <forkCount>0</forkCount>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
