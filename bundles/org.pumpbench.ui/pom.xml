<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pumpbench</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.pumpbench.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- F1 shows the manual itself. -->
    <resources>
      <resource>
        <directory>${root}/docs</directory>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
