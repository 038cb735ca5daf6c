def folder = new File(basedir, 'src/main/java/p')
new File(folder, 'Old.java').setText('package p; /* Caf\u00e9 */ class Old { }', 'ISO-8859-1')
new File(folder, 'Renamed.rdsl').setText('package p; /* Caf\u00e9 */ class Renamed { }', 'ISO-8859-1')
true
