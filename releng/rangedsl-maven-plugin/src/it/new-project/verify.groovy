def log = new File(basedir, 'build.log').text
assert log.contains('Tests run: 1, Failures: 0, Errors: 0, Skipped: 0')
assert new File(basedir, 'target/generated-sources/rangedsl/com/example/newproject/App.java').isFile()
assert new File(basedir, 'target/generated-test-sources/rangedsl/com/example/newproject/AppTest.java').isFile()
assert new File(basedir, 'target/new-project-1.0-SNAPSHOT.jar').isFile()
