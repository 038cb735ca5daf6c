import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
new File(basedir, 'pom.xml').setText(pom, 'UTF-8')
true
