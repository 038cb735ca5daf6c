import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
new File(basedir, 'pom.xml').setText(pom.replace('<properties>', '''<packaging>pom</packaging>
  <modules><module>names</module><module>shop</module><module>skipped</module></modules>
  <properties><shop.release>17</shop.release>'''), 'UTF-8')

def module = { name, rest ->
    new File(basedir, name).mkdirs()
    new File(basedir, "$name/pom.xml").text = """<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>com.example</groupId><artifactId>$basedir.name</artifactId><version>1.0-SNAPSHOT</version></parent>
  <artifactId>$name</artifactId>
  $rest
</project>"""
}
module('names', '')
module('skipped', '<properties><rangedsl.skip>true</rangedsl.skip></properties>')
module('shop', '''<properties><maven.compiler.release>${shop.release}</maven.compiler.release></properties>
  <dependencies>
    <dependency><groupId>com.example</groupId><artifactId>names</artifactId><version>1.0-SNAPSHOT</version></dependency>
  </dependencies>''')

// What a run leaves that is killed between renaming a file and rewriting it.
def sources = new File(basedir, 'names/src/main/java')
assert new File(sources, 'Initials.java').renameTo(new File(sources, 'Initials.rdsl'))
new File(sources, '.Initials.rdsl.migrating').text = ''
true
