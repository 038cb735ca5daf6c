public class Names {
    public static String of(String name) {
        return Initials.of(name != null ? name : "guest").substring(0, 1);
    }
}
