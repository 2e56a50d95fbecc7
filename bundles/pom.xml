<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pumpbench</groupId>
    <artifactId>pumpbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.eclipse.swtchart</module>
    <module>org.pumpbench.units</module>
    <module>org.pumpbench.hydraulics</module>
    <module>org.pumpbench.snapshot</module>
    <module>org.pumpbench.model</module>
    <module>org.pumpbench.api</module>
    <module>org.pumpbench.geometry</module>
    <module>org.pumpbench.trimming</module>
    <module>org.pumpbench.pump</module>
    <module>org.pumpbench.design</module>
    <module>org.pumpbench.application</module>
    <module>org.pumpbench.testing</module>
    <module>org.pumpbench.io</module>
    <module>org.pumpbench.report</module>
    <module>org.pumpbench.plugins</module>
    <module>org.pumpbench.cli</module>
    <module>org.pumpbench.ui</module>
    <module>org.pumpbench.pages</module>
  </modules>

  <properties>
    <compiler.preferences>${root}/releng/ecj.prefs</compiler.preferences>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>1.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src_test</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useProjectSettings>false</useProjectSettings>
        </configuration>
        <executions>
          <!-- Type and null analysis apply to the source, not to the tests. -->
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs>
                <arg>-properties</arg>
                <arg>${compiler.preferences}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- As in the product. The optimising compiler would take one of two cores. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <pumpbench.root>${root}</pumpbench.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>unit-tests</id>
            <phase>test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
