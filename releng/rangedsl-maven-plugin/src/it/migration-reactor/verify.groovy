def steps = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert steps[0].contains('No file changes until all modules are checked') && !steps[0].contains('Migrated')
assert steps[1] =~ /In com.example:names:\S+\s+\[INFO] Migrated 2 files/
assert steps[1] =~ /In com.example:shop:\S+\s+\[INFO] Migrated 1 file/

def sources = { new File(basedir, "$it/src/main/java") }
assert sources('names').list().sort() as List == ['Initials.rdsl', 'Names.rdsl']
assert new File(sources('names'), 'Initials.rdsl').text.contains('name[..1]')
assert new File(sources('shop'), 'Shop.rdsl').text.contains('$"Hello, {Names.of(name)}{name[1..]}."')
