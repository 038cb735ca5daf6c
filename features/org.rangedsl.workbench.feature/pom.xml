<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rangedsl</groupId>
    <artifactId>org.rangedsl.eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.rangedsl.eclipse</relativePath>
  </parent>

  <artifactId>org.rangedsl.workbench.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <name>RangeDSL workbench feature</name>

  <!-- For builds of part of the reactor, which are planned before Tycho resolves anything. -->
  <dependencies>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
