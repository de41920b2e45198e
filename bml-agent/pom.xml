<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bml</groupId>
    <artifactId>bml-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bml-agent</artifactId>
  <description>The run-time checks as one jar with no dependencies, for -javaagent.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bml</groupId>
      <artifactId>bml-runtime</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Or the next build would shade the shaded jar. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <minimizeJar>true</minimizeJar>
              <filters>
                <!-- These are kept, with all that they use. -->
                <filter>
                  <artifact>dev.bml:bml-runtime</artifact>
                  <includes>
                    <include>dev/bml/runtime/**</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- Only what checked code calls keeps its name. The rest must meet no other copy. -->
              <relocations>
                <relocation>
                  <pattern>org.objectweb.asm</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.asm</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.bml.attributes</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.attributes</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.bml.verifier</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.verifier</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.bml.runtime.compile</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.compile</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.bml.runtime.instrument</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.instrument</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>dev.bml.runtime.agent</pattern>
                  <shadedPattern>dev.bml.runtime.shaded.agent</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Premain-Class>dev.bml.runtime.shaded.agent.Agent</Premain-Class>
                    <Launcher-Agent-Class>dev.bml.runtime.shaded.agent.Placement</Launcher-Agent-Class>
                    <Can-Retransform-Classes>true</Can-Retransform-Classes>
                    <Automatic-Module-Name>dev.bml.runtime</Automatic-Module-Name>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Inflating its classes would be a sixth of what the agent adds to a JVM's start. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="jar" value="${project.build.directory}/${project.build.finalName}.jar"/>
                <move file="${jar}" tofile="${jar}.deflated"/>
                <zip destfile="${jar}" compress="false" modificationtime="${project.build.outputTimestamp}">
                  <zipfileset src="${jar}.deflated"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
