// Eclipse's language server for Java has m2e in it, and needs no screen.
import groovy.json.JsonOutput
import java.util.concurrent.TimeUnit

def home = new File(System.getenv('JDTLS'))
def server = new File(home, 'libexec/jdtls')
def work = new File(basedir.parentFile, 'm2e-workspace')
work.deleteDir()
work.mkdirs()
new File(basedir, 'target').deleteDir()
def settings = new File(work, 'settings.xml')
settings.text = "<settings><localRepository>$localRepositoryPath</localRepository></settings>"

// It would ask the internet for Gradle's versions. With an empty hosts file, it finds no host.
def hosts = new File(work, 'hosts')
hosts.text = ''

def process = new ProcessBuilder(["$home/lib/jvm/bin/java", '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC',
        "-Djdk.net.hosts.file=$hosts", '-Daether.enhancedLocalRepository.trackingFilename=none',
        '-Dosgi.sharedConfiguration.area.readOnly=true',
        "-Dosgi.sharedConfiguration.area=$server/config_linux", '-Dosgi.configuration.cascaded=true',
        '-jar', new File(server, 'plugins').listFiles().find { it.name.startsWith('org.eclipse.equinox.launcher_') },
        '-configuration', "$work/configuration", '-data', "$work/data"]*.toString())
        .redirectOutput(new File(work, 'out.txt')).redirectError(new File(work, 'err.txt')).start()
def send = { Map message ->
    byte[] body = JsonOutput.toJson(message + [jsonrpc: '2.0']).getBytes('UTF-8')
    process.outputStream.write("Content-Length: $body.length\r\n\r\n".getBytes('UTF-8'))
    process.outputStream.write(body)
    process.outputStream.flush()
}
def await = { String what, Closure<Boolean> isDone ->
    long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(2)
    while (!isDone()) {
        assert process.alive && System.nanoTime() < end : "no $what; see $work"
        sleep(200)
    }
}
// Eclipse takes a change that is made during a build for the builder's own.
def awaitRest = {
    await('end of the build') {
        long newest = 0
        new File(basedir, 'target').eachFileRecurse { newest = Math.max(newest, it.lastModified()) }
        new File(work, 'data/.metadata/.log').text.contains('build jobs finished') &&
                System.currentTimeMillis() - newest > 4000
    }
}
def change = { File file, String from, String to ->
    long earlier = file.lastModified()
    file.text = file.text.replace(from, to)
    // Eclipse may see whole seconds only.
    file.lastModified = Math.max(file.lastModified(), earlier + 2000)
    send(method: 'workspace/didChangeWatchedFiles', params: [changes: [[uri: file.toPath().toUri().toString(), type: 2]]])
}
def source = new File(basedir, 'src/main/rdsl/com/example/shop/App.rdsl')
def generated = new File(basedir, 'target/generated-sources/rangedsl/com/example/shop/App.java')
def generatedTest = new File(basedir, 'target/generated-test-sources/rangedsl/com/example/shop/AppTest.java')
try {
    send(id: 1, method: 'initialize', params: [rootUri: basedir.toPath().toUri().toString(), capabilities: [:],
            initializationOptions: [settings: [java: [configuration: [maven: [userSettings: settings.path]],
                    'import': [maven: [offline: [enabled: true]]]]]]])
    await('answer') { new File(work, 'out.txt').text.contains('"capabilities"') }
    send(method: 'initialized', params: [:])
    await('class from m2e') { new File(basedir, 'target/test-classes/com/example/shop/AppTest.class').exists() }
    awaitRest()

    long testWritten = generatedTest.lastModified()
    change(source, 'world', 'moon')
    await('new Java after an edit') { generated.text.contains('moon') }
    assert generatedTest.lastModified() == testWritten

    def state = new File(basedir, 'target/maven-status/rangedsl/main.state')
    awaitRest()
    long stateWritten = state.lastModified()
    change(source, 'names[^1]', 'names.length[^1]')
    await('build of the faulty file') { state.lastModified() != stateWritten }
    awaitRest()
    send(id: 2, method: 'shutdown')
    await('shutdown') { new File(work, 'out.txt').text.contains('"id":2') }
    send(method: 'exit')
    assert process.waitFor(1, TimeUnit.MINUTES)
} finally {
    process.destroyForcibly()
}
def markers = new File(work, 'data/.metadata/.plugins/org.eclipse.core.resources/.projects/shop').listFiles()
        .findAll { it.name.startsWith('.markers') }*.getText('ISO-8859-1').join()
assert markers.contains('App.rdsl') && markers.contains('[not-indexable]')
