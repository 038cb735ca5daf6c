<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rangedsl</groupId>
    <artifactId>org.rangedsl.eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/org.rangedsl.eclipse</relativePath>
  </parent>

  <artifactId>org.rangedsl.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <name>RangeDSL tests in a workbench</name>

  <!-- For builds of part of the reactor, which are planned before Tycho resolves anything. -->
  <dependencies>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.workbench.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <properties>
    <platform.argLine/>
  </properties>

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
                <id>org.rangedsl.workbench.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <product>org.rangedsl.workbench.product</product>
          <forkedProcessTimeoutInSeconds>2400</forkedProcessTimeoutInSeconds>
          <excludes>
            <exclude>**/*$*</exclude>
            <!-- The product tests run this one, in an Eclipse that has m2e. -->
            <exclude>**/MavenImportTest.*</exclude>
          </excludes>
          <!-- The tests share a workbench, so their order must not depend on the file system. -->
          <runOrder>alphabetical</runOrder>
          <trimStackTrace>false</trimStackTrace>
          <argLine>-Duser.home="${project.build.directory}/home" -XX:TieredStopAtLevel=1 ${platform.argLine}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <platform.argLine>-XstartOnFirstThread</platform.argLine>
      </properties>
    </profile>
  </profiles>
</project>
