package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.javac.AttributedText;
import org.rangedsl.javac.JavacError;
import org.rangedsl.javac.LombokAdditions;
import org.rangedsl.javac.SourcePath;
import org.rangedsl.model.TypeDeclaration;
import org.rangedsl.processing.ProcessorPath;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/** The errors that only Java forbids. They are known from reading the lowered files, without another run of javac. */
final class JavaErrors {

    private final CompileRequest request;
    private final JavaBackend.FileNames fileNames;
    private final Map<SourceFile, List<Diagnostic>> byFile = new ConcurrentHashMap<>();

    private final Map<SourceFile, List<Region>> faultyMembers = new ConcurrentHashMap<>();

    JavaErrors(CompileRequest request, JavaBackend.FileNames fileNames) {
        this.request = request;
        this.fileNames = fileNames;
    }

    /** Records the errors that javac has found in a file's generated Java. */
    void note(GeneratedFile file, AttributedText java) {
        // One mistake can be copied to several places of the generated code.
        Map<String, Diagnostic> errors = new LinkedHashMap<>();
        for (JavacError error : java.errors()) {
            int start = Math.min(error.position(), file.text().length());
            int end = Math.min(Math.max(start, error.region().end()), file.text().length());
            Diagnostic found = Diagnostic.error(file.source(), file.trace().toSource(new Region(start, end)),
                    error.isUnresolved() ? DiagnosticCode.UNRESOLVED_NAME : DiagnosticCode.JAVA, error.message());
            if (!isInFaultyMember(found)) {
                errors.putIfAbsent(found.toString(), found);
            }
        }
        byFile.computeIfAbsent(file.source(), source -> new ArrayList<>()).addAll(errors.values());
    }

    /** Records the members of a file that cannot be lowered, and Java's errors in them. */
    void noteFaulty(SourceFile file, List<Region> members, List<Diagnostic> errors) {
        faultyMembers.put(file, members);
        byFile.computeIfAbsent(file, source -> new ArrayList<>()).addAll(errors);
    }

    boolean isInFaultyMember(Diagnostic error) {
        return faultyMembers.getOrDefault(error.file(), List.of()).stream()
                .anyMatch(member -> member.contains(error.region().start()));
    }

    /** Java's errors in the files that also have errors of RangeDSL's own. */
    List<Diagnostic> inFaultyFiles() {
        return faultyMembers.keySet().stream().flatMap(file -> byFile.get(file).stream()).toList();
    }

    /** Reports a public type in a file of another name, which javac does not check in the texts that we show it. */
    void checkFileName(SyntaxTree tree) {
        for (TypeDeclaration type : tree.root().getTypes()) {
            if (fileNames == JavaBackend.FileNames.STRICT && !type.isImplicit()
                    && !tree.file().baseName().equals(type.getName())
                    && type.getModifiers().stream().anyMatch(word -> "public".equals(word.getKeyword()))) {
                int keyword = tree.lexemes().indexAt(
                        Nodes.region(type.getModifiers().get(type.getModifiers().size() - 1)).end());
                byFile.computeIfAbsent(tree.file(), source -> new ArrayList<>()).add(Diagnostic.error(tree.file(),
                        new Region(tree.lexemes().get(keyword).start(), tree.lexemes().get(keyword + 1).end()),
                        DiagnosticCode.JAVA, "class " + type.getName() + " is public, should be declared in a file"
                                + " named " + type.getName() + SourceFile.EXTENSION));
            }
        }
    }

    /**
     * Java's errors in some files. Lombok makes some errors go away, so the files that use Lombok are compiled with it.
     */
    List<Diagnostic> in(List<GeneratedFile> files, SourcePath declarations) {
        LombokAdditions lombok = declarations.lombok();
        Map<Boolean, List<GeneratedFile>> inDoubt = files.stream().collect(Collectors.partitioningBy(
                file -> lombok.hidesExceptionsIn(file.text())
                        || lombok.concerns(file.text()) && !errorsOf(file).isEmpty()));
        List<Diagnostic> errors = new ArrayList<>();
        inDoubt.get(false).forEach(file -> errors.addAll(errorsOf(file)));
        if (!inDoubt.get(true).isEmpty()) {
            new JavaBackend(request.classPath(), request.javacOptions(), fileNames,
                    ProcessorPath.onlyLombok(request.environment().processors()))
                    .check(new Translation(inDoubt.get(true), List.of()), List.of(), declarations).stream()
                    .filter(Diagnostic::isError).forEach(errors::add);
        }
        return errors;
    }

    private List<Diagnostic> errorsOf(GeneratedFile file) {
        return byFile.getOrDefault(file.source(), List.of());
    }
}
