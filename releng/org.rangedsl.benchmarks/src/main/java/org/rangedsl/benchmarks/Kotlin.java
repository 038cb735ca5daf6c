package org.rangedsl.benchmarks;

import java.util.List;

/** The jobs in idiomatic Kotlin, which only the Maven profile {@code kotlin} compiles. */
interface Kotlin extends PatternsBenchmark.Matchers {
    /** Null without the profile. */
    Kotlin JOBS = load();

    int arrayIndex(int[][] rows);

    int listIndex(List<List<Integer>> rows);

    String[] stringSlice(String[] rows);

    int[][] arraySlice(int[][] rows);

    int loop(int[][] rows);

    int parse(String line);

    int paramsInLoop(int number, int calls);

    int paramsAlone(int number);

    int variantsInLoop(int number, double fraction, String word, int calls);

    int variantsAlone(int number, double fraction, String word);

    String format(String name, int id, double price);

    String concatenation(String name, int id, long count);

    String accessLog(String log);

    private static Kotlin load() {
        try {
            // An earlier build may have left the class behind, but not its library.
            Class.forName("kotlin.Unit");
            return (Kotlin) Class.forName(Kotlin.class.getName() + "Jobs").getConstructor().newInstance();
        } catch (ClassNotFoundException absent) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the Kotlin jobs", e);
        }
    }
}
