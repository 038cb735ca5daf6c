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

  <artifactId>rangedsl-gradle-plugin</artifactId>
  <name>RangeDSL Gradle plugin</name>
  <description>The plugin, and with the classifier "compiler" the jar that it runs.</description>

  <properties>
    <maven.compiler.proc>none</maven.compiler.proc>
  </properties>

  <dependencies>
    <!-- Optional, so that these go into the compiler's jar, and not onto the class path of a build script. -->
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.ide</artifactId>
      <version>${project.version}</version>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.core</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>${gradle-api.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF/licenses</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>THIRD-PARTY.md</include>
          <include>releng/licenses/*</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <createDependencyReducedPom>false</createDependencyReducedPom>
          <shadedArtifactAttached>true</shadedArtifactAttached>
          <shadedClassifierName>compiler</shadedClassifierName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
