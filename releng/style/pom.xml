<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pumpbench</groupId>
    <artifactId>pumpbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>style</artifactId>
  <packaging>pom</packaging>
  <description>Runs Checkstyle on all source and tests.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${root}/releng/checkstyle.xml</configLocation>
          <sourceDirectories>
            <directory>${root}/bundles</directory>
            <directory>${root}/tests</directory>
            <directory>${root}/releng</directory>
          </sourceDirectories>
          <excludes>**/src-gen/**,**/target/**</excludes>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
