class Initials {
    static String of(String name) {
        return name.substring(0, 1);
    }
}
