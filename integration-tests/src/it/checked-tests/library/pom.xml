<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>checked-tests</artifactId>
    <version>1</version>
  </parent>

  <artifactId>library</artifactId>

  <build>
    <plugins>
      <!-- Its test starts only if the skipped goal still defines the property. -->
      <plugin>
        <groupId>dev.bml</groupId>
        <artifactId>bml-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>agent</id>
            <configuration>
              <skip>true</skip>
              <propertyName>checks</propertyName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>@{checks} ${quick}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
