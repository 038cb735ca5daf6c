import org.rangedsl.build.ProjectTemplate

def pom = ProjectTemplate.files(basedir.name, version, 17)['pom.xml']
new File(basedir, 'pom.xml').setText(pom.replace('sourceEncoding>UTF-8<', 'sourceEncoding>ISO-8859-1<'), 'UTF-8')
def names = new File(basedir, 'src/main/java/shop/Names.java')
names.setText(names.getText('UTF-8'), 'ISO-8859-1')
true
