<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pumpbench</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.eclipse.swtchart</artifactId>
  <version>1.1.0-SNAPSHOT</version>
  <packaging>eclipse-plugin</packaging>
  <description>SWTChart is published for Java 21 only. Its sources compile unchanged for Java 17.</description>

  <properties>
    <compiler.preferences>${root}/releng/ecj-foreign.prefs</compiler.preferences>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifact>org.eclipse.swtchart:org.eclipse.swtchart:1.1.0:jar:sources</artifact>
              <includes>org/**</includes>
              <outputDirectory>${project.build.directory}/upstream-src</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
