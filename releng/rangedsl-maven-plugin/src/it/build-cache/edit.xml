<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>it</groupId>
  <artifactId>edit</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <configuration>
          <target>
            <replace file="src/main/rdsl/Motto.rdsl" token="before the edit" value="after the edit"/>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
