def steps = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
for (module in ['apt-plugin', 'two-passes']) {
    assert new File(basedir, "$module/target/classes/p/QCustomer.class").exists()
}

// An edit in a body reaches no test and no later module.
assert steps[1].findAll(/Translated \d+ source/) == ['Translated 1 source']
assert new File(basedir, 'library/target/generated-sources/rangedsl/p/Library.java').text.contains('substring(2)')

def record = new File(basedir, 'library/target/maven-status/rangedsl/main.record').readLines()
assert record.contains('root ' + new File(basedir, 'library/vendor'))
assert record.contains('module ' + new File(basedir, 'user'))
