package org.rangedsl.ui.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.core.ICompilationUnit;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.JavaModelException;
import org.eclipse.jdt.core.formatter.IndentManipulation;
import org.eclipse.jdt.internal.corext.template.java.JavaContext;
import org.eclipse.jdt.internal.ui.JavaPlugin;
import org.eclipse.jdt.internal.ui.JavaPluginImages;
import org.eclipse.jdt.internal.ui.text.template.contentassist.MultiVariableGuess;
import org.eclipse.jdt.internal.ui.text.template.contentassist.TemplateProposal;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.templates.GlobalTemplateVariables;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateBuffer;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateException;
import org.eclipse.jface.text.templates.TemplateVariable;
import org.eclipse.text.templates.ContextTypeRegistry;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.ide.completion.TemplateSite;
import org.rangedsl.ide.project.Project;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Imports;
import org.rangedsl.ui.documents.DocumentEdits;
import org.rangedsl.ui.documents.SourceEditor;
import org.rangedsl.ui.project.ScratchUnits;

/** Proposes the templates of <b>Java &gt; Editor &gt; Templates</b>. The Java tools have no API for them. */
@SuppressWarnings("restriction")
record JavaTemplates(SourceEditor editor, Project project) {
    private static final String ANYWHERE = "java";
    private static final Pattern INDENTATION = Pattern.compile("(?<=\n|\r(?!\n))[ \t]*");

    /** The templates whose name is the word before the caret, and those whose name starts with it. */
    record Found(List<ICompletionProposal> named, List<ICompletionProposal> begun) { }

    Found at(SourceFile file, int caret) {
        return TemplateSite.at(file, caret).map(this::proposals).orElse(new Found(List.of(), List.of()));
    }

    private Found proposals(TemplateSite site) {
        String word = site.word().in(site.probe().original().text());
        Stream<String> contexts = switch (site.place()) {
            case MEMBER -> Stream.of("java-members", ANYWHERE);
            case STATEMENT -> Stream.of("java-statements", ANYWHERE);
            case EXPRESSION -> Stream.of(ANYWHERE);
        };
        Map<Boolean, List<ICompletionProposal>> isNamed = contexts
                .flatMap(id -> Stream.of(JavaPlugin.getDefault().getTemplateStore().getTemplates(id)))
                .filter(template -> template.getName().regionMatches(true, 0, word, 0, word.length()))
                .sorted(Comparator.comparing(Template::getName))
                .collect(Collectors.partitioningBy(template -> template.getName().equals(word),
                        Collectors.mapping(template -> proposal(template, site), Collectors.toList())));
        return new Found(isNamed.get(true), isNamed.get(false));
    }

    private ICompletionProposal proposal(Template template, TemplateSite site) {
        return new TemplateProposal(template, new InSource(template, site, this),
                new org.eclipse.jface.text.Region(site.word().start(), site.word().length()),
                JavaPluginImages.get(JavaPluginImages.IMG_OBJS_TEMPLATE));
    }

    /** Has a template's variables guessed in Java that is like the source, and gives the source the imports. */
    private static final class InSource extends JavaContext {
        private final TemplateSite site;
        private final JavaTemplates owner;
        private Region word;
        private MultiVariableGuess guess;

        InSource(Template template, TemplateSite site, JavaTemplates owner) {
            super(typeOf(template), owner.editor.document(), site.word().end(), 0, null);
            this.site = site;
            this.owner = owner;
            word = site.word();
        }

        private static TemplateContextType typeOf(Template template) {
            ContextTypeRegistry registry = JavaPlugin.getDefault().getTemplateContextRegistry();
            return registry.getContextType(template.getContextTypeId());
        }

        @Override
        public TemplateBuffer evaluate(Template template) throws BadLocationException, TemplateException {
            TemplateSite.Likeness java = site.likeness(owner.project);
            IFile file = owner.editor.file().orElse(null);
            try (ScratchUnits scratch = new ScratchUnits()) {
                ICompilationUnit unit =
                        file == null ? null : scratch.open(file, java.packageName(), java.text()).orElse(null);
                NewImports imports = NewImports.watch(unit);
                JavaContext context =
                        new JavaContext(getContextType(), new Document(java.text()), java.caret(), 0, unit);
                context.setForceEvaluation(true);
                context.setReadOnly(isReadOnly());
                context.setVariable(GlobalTemplateVariables.SELECTION, "");
                TemplateBuffer result = context.evaluate(template);
                guess = context.getMultiVariableGuess();
                if (!isReadOnly()) {
                    indent(result, unit == null ? JavaCore.getOptions() : unit.getOptions(true));
                    add(Imports.add(imports.names(), owner.editor.source(), List.of()));
                }
                return result;
            } catch (JavaModelException e) {
                throw new TemplateException(e);
            }
        }

        /** The template has come out at the margin, in the units of the project's formatter. */
        private void indent(TemplateBuffer code, Map<String, String> options) {
            String margin = owner.editor.source().lines().indentation(word.start());
            List<Edit> edits = INDENTATION.matcher(code.getString()).results().map(line -> new Edit(
                    new Region(line.start(), line.end()), margin + owner.editor.indentation().repeat(
                            IndentManipulation.measureIndentUnits(line.group(), IndentManipulation.getTabWidth(options),
                                    IndentManipulation.getIndentWidth(options))))).toList();
            for (TemplateVariable variable : code.getVariables()) {
                variable.setOffsets(IntStream.of(variable.getOffsets()).map(at -> Edit.moved(at, edits)).toArray());
            }
            code.setContent(Edit.apply(code.getString(), edits), code.getVariables());
        }

        private void add(List<Edit> imports) {
            DocumentEdits.applyAsPart(imports, getDocument());
            word = new Region(Edit.moved(word.start(), imports), Edit.moved(word.end(), imports));
        }

        @Override
        public MultiVariableGuess getMultiVariableGuess() {
            return guess;
        }

        @Override
        public int getStart() {
            return word.start();
        }

        @Override
        public int getEnd() {
            return word.start();
        }
    }
}
