package org.rangedsl.driver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rangedsl.backend.ParallelParts;
import org.rangedsl.syntax.SyntaxTree;

/** Splits the files of a request among the processor's cores. The result does not depend on the split. */
final class FilePartition {
    /** A part with less text than this does not repay setting up another javac. */
    private static final int LEAST_CHARACTERS = 40_000;
    private static final int MOST_BATCHES = 4;

    private FilePartition() {
    }

    static List<List<SyntaxTree>> of(List<SyntaxTree> trees, int threads) {
        long total = trees.stream().mapToLong(FilePartition::weightOf).sum();
        long count = Math.min(Math.min(threads, MOST_BATCHES), total / LEAST_CHARACTERS);
        if (count < 2 || haveNamesakes(trees)) {
            return List.of(trees);
        }
        return ParallelParts.of(trees, FilePartition::weightOf, (int) count);
    }

    /** A rough count of the characters that are no comments. */
    private static long weightOf(SyntaxTree tree) {
        return 4L * tree.lexemes().size() + 1;
    }

    /** javac reports a class that is declared twice only if it sees both. */
    private static boolean haveNamesakes(List<SyntaxTree> trees) {
        Set<String> names = new HashSet<>();
        return !trees.stream().flatMap(tree -> tree.root().getTypes().stream()
                .map(type -> tree.packageName() + "." + type.getName())).allMatch(names::add);
    }
}
