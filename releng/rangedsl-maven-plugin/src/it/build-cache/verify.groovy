def steps = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert steps[1].contains('Found cached build') && !steps[1].contains('Translated')
assert !steps[3].contains('Found cached build')

def jar = new java.util.jar.JarFile(new File(basedir, 'target').listFiles().find { it.name.endsWith('.jar') })
assert jar.getInputStream(jar.getEntry('Motto.class')).getText('ISO-8859-1').contains('after the edit')
jar.close()

assert steps[4].contains('The build cache would miss edits of .rdsl files')
def stored = []
def unused = new File(basedir, 'unused-cache')
if (unused.exists()) {
    unused.eachFileRecurse { if (it.name == 'buildinfo.xml') stored << it }
}
assert stored.isEmpty()
