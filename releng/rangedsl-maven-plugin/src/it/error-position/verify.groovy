def errors = new File(basedir, 'build.log').readLines().findAll { it.startsWith('[ERROR]') }
assert errors.any { it =~ /Ours\.rdsl:\[3,\d+] .* \[not-\w+]$/ }
assert errors.any { it =~ /Javas\.rdsl:\[7,26] incompatible types: String cannot be converted to int \[java]$/ }
assert errors.every { !it.contains('.java:') }
