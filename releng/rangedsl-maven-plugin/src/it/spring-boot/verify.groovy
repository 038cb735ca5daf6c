def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0')
assert log.contains('Nothing to translate')
assert !log.contains('.rdsl:[')
assert new File(basedir, 'target/classes/META-INF/spring-configuration-metadata.json').text.contains('shop.shown-items')
assert new File(basedir, 'target/generated-sources/rangedsl/shop').list().every { !it.contains('Impl') }
