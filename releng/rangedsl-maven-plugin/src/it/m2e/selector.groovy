if (!System.getenv('JDTLS')) {
    System.err.println "The test with m2e is left out: set JDTLS to the folder of conda-forge's jdtls."
}
System.getenv('JDTLS') != null
