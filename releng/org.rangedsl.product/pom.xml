<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.rangedsl</groupId>
    <artifactId>org.rangedsl.eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../org.rangedsl.eclipse</relativePath>
  </parent>

  <artifactId>org.rangedsl.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>RangeDSL workbench</name>

  <!-- For builds of part of the reactor, which are planned before Tycho resolves anything. -->
  <dependencies>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.workbench.feature</artifactId>
      <version>${project.version}</version>
      <type>eclipse-feature</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Tycho empties the build folder first. The stamp and the log of releng/scripts/build-if-stale must stay. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>default-clean-1</id>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets combine.self="override">
                <fileset>
                  <directory>${project.build.directory}</directory>
                  <excludes>
                    <exclude>built.new</exclude>
                    <exclude>build.log</exclude>
                  </excludes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
