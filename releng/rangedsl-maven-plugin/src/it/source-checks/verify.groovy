def steps = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert steps[0].contains('The licence plugin does not check .rdsl files') && steps[0].contains('<rdsl>SLASHSTAR_STYLE')
assert !steps[0].contains('Spotless does not check')
assert steps[1] =~ /Sloppy\.java:\[7,9].*NeedBraces/ && !(steps[1] =~ /Clean\.java/)
assert steps[1] =~ /Sloppy\.java:\[12].*LineLength.*found 101/
assert steps[2].contains('checks.Sloppy:6 Rule:UnusedLocalVariable') && !steps[2].contains('checks.Clean')
assert steps[3].contains('Sloppy.rdsl is not formatted')
assert steps[6].contains('Ejected 2 files') && steps[6] =~ /Still needs the runtime library: \S+Clean\.java/

def sloppy = new File(basedir, 'src/main/java/checks/Sloppy.java').text
assert sloppy.startsWith('// A licence.') && sloppy.contains('\n        return all[all.length - 1];')
assert new File(basedir, 'target/classes/checks/Sloppy.class').exists()
