def run = { List<Object> command ->
    def process = new ProcessBuilder(command*.toString()).directory(basedir).redirectErrorStream(true).start()
    def printed = process.inputStream.text
    assert process.waitFor() == 0 : printed
    printed.trim()
}
assert new File(basedir, 'build.log').text.contains('Nothing to translate')
run([System.getenv('JDK25') + '/bin/jlink', '--module-path', 'target/classes' + File.pathSeparator + 'target/dependency',
        '--add-modules', 'app', '--output', 'target/image'])
assert run(["$basedir/target/image/bin/java", '--module', 'app/app.Main']) == '[INFO, the, from] e'
