def steps = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert steps[0].contains('Translated 2 source files')
assert steps[1].contains('Nothing to translate') && steps[1].contains('Nothing to compile')
assert !steps[1].contains('Mapped')

def exists = { new File(basedir, "target/$it").exists() }
assert !exists('generated-sources/rangedsl/gone')
assert !exists('classes/gone/Gone.class') && !exists('classes/gone/Gone$Inner.class')
assert exists('generated-sources/rangedsl/notes.txt')
assert new File(basedir, 'target/classes/kept/Kept.class').getText('ISO-8859-1').contains('Kept.rdsl')
