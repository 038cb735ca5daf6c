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

  <artifactId>org.rangedsl.gradle.tests</artifactId>
  <name>RangeDSL Gradle tests</name>
  <description>Builds projects with the Gradle that the variable GRADLE names.</description>

  <properties>
    <maven.compiler.proc>none</maven.compiler.proc>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <!-- These are installed for the projects to find. -->
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.gradle.plugin</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>rangedsl-gradle-plugin</artifactId>
      <version>${project.version}</version>
      <classifier>compiler</classifier>
    </dependency>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>${gradle-api.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-test-kit</artifactId>
      <version>${gradle-api.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.9.1</version>
        <configuration>
          <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
          <skipInstallation>${skipTests}</skipInstallation>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <rangedsl.repository>${project.build.directory}/it-repository</rangedsl.repository>
            <rangedsl.version>${project.version}</rangedsl.version>
            <gradle.userHome>${project.build.directory}/gradle</gradle.userHome>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
