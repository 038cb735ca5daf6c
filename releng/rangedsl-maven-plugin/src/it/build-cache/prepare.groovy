import org.rangedsl.build.ProjectTemplate

def write = { path, text ->
    def file = new File(basedir, path)
    file.parentFile.mkdirs()
    file.setText(text, 'UTF-8')
}
def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
write('pom.xml', pom)
write('no-extension.xml', pom.replace('<extensions>true</extensions>',
        '<executions><execution><goals><goal>compile</goal></goals></execution></executions>'))
write('src/main/rdsl/Motto.rdsl', 'class Motto { String text = "before the edit"[1..]; }')
write('.mvn/extensions.xml', '''<extensions><extension>
  <groupId>org.apache.maven.extensions</groupId>
  <artifactId>maven-build-cache-extension</artifactId>
  <version>1.2.0</version>
</extension></extensions>''')
// A common setting, under which the cache sees no .rdsl file in any folder.
write('.mvn/maven-build-cache-config.xml', '''<cache xmlns="http://maven.apache.org/BUILD-CACHE-CONFIG/1.0.0">
  <input><global><glob>{*.java,*.xml}</glob></global></input>
</cache>''')
true
