import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
pom = pom.replace('</project>', '''
  <profiles>
    <profile>
      <id>delete-a-source</id>
      <build><plugins><plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.4.1</version>
        <configuration>
          <excludeDefaultDirectories>true</excludeDefaultDirectories>
          <filesets><fileset><directory>src/main/rdsl/gone</directory></fileset></filesets>
        </configuration>
      </plugin></plugins></build>
    </profile>
  </profiles>
</project>''')
def foreign = new File(basedir, 'target/generated-sources/rangedsl/notes.txt')
foreign.parentFile.mkdirs()
foreign.text = 'not written by the plugin'
new File(basedir, 'pom.xml').setText(pom, 'UTF-8')
true
