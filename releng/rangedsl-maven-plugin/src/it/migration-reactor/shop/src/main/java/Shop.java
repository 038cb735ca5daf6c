class Shop {
    String greet(String name) {
        return "Hello, " + Names.of(name) + name.substring(1) + ".";
    }
}
