if (!System.getenv('JDK25')) {
    System.err.println 'The test with a toolchain is left out: set JDK25 to the folder of a JDK 25.'
}
System.getenv('JDK25') != null
