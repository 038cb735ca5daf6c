<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rangedsl</groupId>
    <artifactId>org.rangedsl.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.rangedsl.gradle.plugin</artifactId>
  <packaging>pom</packaging>
  <name>RangeDSL Gradle plugin marker</name>
  <description>Leads Gradle from the id org.rangedsl to the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>rangedsl-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
