<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pumpbench</groupId>
    <artifactId>pumpbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.pumpbench.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Drives the widgets of the real workbench, which is started twice on one workspace.</description>

  <properties>
    <ui.arguments>-Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms128m</ui.arguments>
    <benchmarks>false</benchmarks>
    <!-- How many seconds a test waits for the workbench before it fails. -->
    <pumpbench.patience>300</pumpbench.patience>
  </properties>

  <dependencies>
    <!-- Orders this module behind the other tests that open windows, since they share one display. -->
    <dependency>
      <groupId>org.pumpbench</groupId>
      <artifactId>org.pumpbench.product.tests</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.pumpbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <product>org.pumpbench.ui.product</product>
          <application>org.pumpbench.ui.workbench</application>
          <argLine>${ui.arguments}</argLine>
          <osgiDataDirectory>${project.build.directory}/workspace</osgiDataDirectory>
          <forkedProcessTimeoutInSeconds>7200</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <junit.jupiter.testclass.order.default>org.junit.jupiter.api.ClassOrderer$ClassName</junit.jupiter.testclass.order.default>
            <pumpbench.home>${project.build.directory}/home</pumpbench.home>
            <pumpbench.patience>${pumpbench.patience}</pumpbench.patience>
            <org.eclipse.swt.internal.gtk.cssFile>${root}/features/org.pumpbench.feature/root-unix/gtk.css</org.eclipse.swt.internal.gtk.cssFile>
          </systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <includes><include>**/FirstStartTest.java</include></includes>
            </configuration>
          </execution>
          <execution>
            <id>after-restart</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <skip>${benchmarks}</skip>
              <deleteOsgiDataDirectory>false</deleteOsgiDataDirectory>
              <excludes><exclude>**/FirstStartTest.java</exclude></excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os><family>mac</family></os>
      </activation>
      <properties>
        <ui.arguments>-Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms128m -XstartOnFirstThread</ui.arguments>
      </properties>
    </profile>
  </profiles>
</project>
