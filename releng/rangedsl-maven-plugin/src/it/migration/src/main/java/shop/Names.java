package shop;

/** Greets the guests of a café. */
public class Names {
    public static String greet(String name) {
        String known = name != null ? name : "guest";
        return "Hello, " + known.substring(0, 1) + ".";
    }
}
