package org.rangedsl.javac;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;

/** The declarations that javac may load when it needs them. A file's text is asked for only then. */
public final class SourcePath {
    private final Map<String, List<JavaFileObject>> packages = new HashMap<>();

    public void add(TopLevelTypes outline, Supplier<String> java) {
        Supplier<String> skeleton = Suppliers.memoize(() -> TopLevelTypes.skeleton(java.get()));
        for (String name : outline.qualifiedNames()) {
            packages.computeIfAbsent(outline.packageName(), key -> new ArrayList<>())
                    .add(new MemorySource(name, skeleton));
        }
    }

    List<JavaFileObject> list(String packageName) {
        return packages.getOrDefault(packageName, List.of());
    }
}
