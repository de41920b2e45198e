<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>it</groupId>
    <artifactId>checked-tests</artifactId>
    <version>1</version>
  </parent>

  <artifactId>app</artifactId>

  <properties>
    <argLine>${quick} -Dkept=yes</argLine>
    <mockito>"-javaagent:${settings.localRepository}/org/mockito/mockito-core/5.24.0/mockito-core-5.24.0.jar"</mockito>
    <!-- Of two goals that prepend an agent, the later one's comes first. -->
    <jacoco.phase>initialize</jacoco.phase>
    <!-- If this stays empty, Mockito attaches itself when it is first used. -->
    <before/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it</groupId>
      <artifactId>library</artifactId>
      <version>1</version>
    </dependency>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-agent</artifactId>
      <version>@project.version@</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <version>5.24.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.bml</groupId>
        <artifactId>bml-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>agent-again</id>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
          </execution>
          <execution>
            <id>gate</id>
            <goals>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>@jacoco.version@</version>
        <executions>
          <execution>
            <id>agent</id>
            <phase>${jacoco.phase}</phase>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
            <configuration>
              <includes>
                <include>shop.*</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>report</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>report</goal>
            </goals>
            <configuration>
              <formats>CSV</formats>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${before} @{argLine}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>@{argLine} ${mockito}</argLine>
          <includes>
            <include>TillIT</include>
            <include>MocksTest</include>
          </includes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mockito-first</id>
      <properties>
        <before>${mockito}</before>
      </properties>
    </profile>
    <profile>
      <id>jacoco-before-bml</id>
      <properties>
        <jacoco.phase>process-test-classes</jacoco.phase>
      </properties>
    </profile>
  </profiles>
</project>
