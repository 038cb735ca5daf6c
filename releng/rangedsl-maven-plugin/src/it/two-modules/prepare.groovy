import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
pom = pom.replace('<properties>', '''<packaging>pom</packaging>
  <modules><module>shapes</module><module>report</module></modules>
  <properties><maven.test.failure.ignore>true</maven.test.failure.ignore>''')
new File(basedir, 'pom.xml').setText(pom, 'UTF-8')
true
