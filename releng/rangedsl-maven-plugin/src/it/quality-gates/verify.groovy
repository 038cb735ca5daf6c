def log = new File(basedir, 'build.log').text
assert log.contains('All coverage checks have been met')
assert log.contains('BugInstance size is 0')
def page = new File(basedir, 'target/reports/apidocs/gates/Texts.html').text
assert page.contains('the part before the sign')
assert !page.contains('$flat')
