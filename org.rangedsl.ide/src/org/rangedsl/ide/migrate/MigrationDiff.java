package org.rangedsl.ide.migrate;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Shows a migration as a unified diff, with the headers by which Git and {@code patch} rename a file. */
public final class MigrationDiff {

    private static final int CONTEXT_LINES = 3;

    private MigrationDiff() {
    }

    /** Names the files relative to a folder, if they lie in it. Their own line ends stay. */
    public static String of(MigrationPlan plan, Path folder) {
        List<String> lines = new ArrayList<>();
        for (MigratedFile file : plan.files()) {
            String from = nameOf(file.original().path(), folder);
            String to = nameOf(file.target(), folder);
            lines.add("diff --git a/" + from + " b/" + to);
            if (!from.equals(to)) {
                lines.addAll(List.of("rename from " + from, "rename to " + to));
            }
            List<String> before = linesOf(file.original().text());
            lines.addAll(UnifiedDiffUtils.generateUnifiedDiff("a/" + from, "b/" + to, before,
                    DiffUtils.diff(before, linesOf(file.result().text())), CONTEXT_LINES));
        }
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    private static String nameOf(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        Path base = absolute.startsWith(folder) ? folder : absolute.getRoot();
        return base.relativize(absolute).toString().replace(File.separatorChar, '/');
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String unfinished = lines.remove(lines.size() - 1);
        if (!unfinished.isEmpty()) {
            lines.add(unfinished + "\n\\ No newline at end of file");
        }
        return lines;
    }
}
