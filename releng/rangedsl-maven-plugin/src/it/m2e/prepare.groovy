import org.rangedsl.build.ProjectTemplate

ProjectTemplate.files('shop', version, 17).each { path, text ->
    def file = new File(basedir, path)
    file.parentFile.mkdirs()
    file.setText(text, 'UTF-8')
}
true
