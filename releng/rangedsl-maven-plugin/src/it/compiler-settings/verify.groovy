def classes = new File(basedir, 'target/classes')
assert new File(classes, 'p/Renamed.class').isFile()
assert new File(classes, 'tools/Tool.class').getText('ISO-8859-1').contains('Tool.rdsl')
assert !new File(classes, 'p/draft/Unfinished.class').exists()
assert new File(basedir, 'build.log').text.count('Nothing to translate') == 2

def runtime = new File(localRepositoryPath, "org/rangedsl/org.rangedsl.runtime/$version/org.rangedsl.runtime-${version}.jar")
def main = new File(basedir, 'Main.java')
main.text = 'class Main { public static void main(String[] args) { System.out.print(tools.Tool.name()); } }'
def java = [System.getProperty('java.home') + '/bin/java', '--add-exports=java.base/sun.security.util=ALL-UNNAMED',
        '-cp', "$classes${File.pathSeparator}$runtime", main]*.toString().execute()
assert java.text == 'ettings!0'
