def steps = new File(basedir, 'build.log').getText('ISO-8859-1').split('Scanning for projects').drop(1)
assert steps[0].contains('Would migrate 1 file') && steps[0].contains('+++ b/src/main/java/shop/Names.rdsl')
assert steps[1].contains('Migrated 2 files') && !steps[1].contains('The build needs next')
assert steps[2].contains('Nothing to migrate') && steps[2].contains('Tests run: 1, Failures: 0, Errors: 0')

def source = { new File(basedir, "src/$it") }
def names = source('main/java/shop/Names.rdsl').getText('ISO-8859-1')
assert names.contains('caf\u00e9') && names.contains('name ?? "guest"') && names.contains('$"Hello, {known[..1]}."')
assert source('test/java/shop/NamesTest.rdsl').text.contains('greeting[^2]')
assert source('test/java/shop/NamesTest.rdsl').text.contains('split(" "))[1]')
assert source('main/java/shop/Plain.java').exists() && !source('main/java/shop/Names.java').exists()
