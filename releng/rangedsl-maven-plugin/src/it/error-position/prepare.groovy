import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version)['pom.xml']
new File(basedir, 'pom.xml').setText(pom, 'UTF-8')
true
