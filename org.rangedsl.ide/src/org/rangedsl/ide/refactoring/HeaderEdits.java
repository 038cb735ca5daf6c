package org.rangedsl.ide.refactoring;

import static org.rangedsl.code.Invariant.require;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.Region;
import org.rangedsl.ide.meaning.Declarations;
import org.rangedsl.ide.names.EntityDescriber;
import org.rangedsl.ide.names.SignatureText;
import org.rangedsl.ide.refactoring.MethodSignature.Slot;
import org.rangedsl.ide.syntax.DocLinks;
import org.rangedsl.ide.text.Edit;
import org.rangedsl.ide.writing.Layout;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.model.Modifier;
import org.rangedsl.model.Parameter;
import org.rangedsl.model.TypeRef;
import org.rangedsl.syntax.DocComments;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** Gives the declarations of one file a new signature. What the user has not changed stays as each of them has it. */
final class HeaderEdits {
    private final MethodSignature old;
    private final MethodSignature wanted;
    private final Semantics semantics;
    private final SyntaxTree tree;
    private final Splices splices;
    private final TypedNames typed;

    HeaderEdits(SignatureChange change, MethodSites sites, Splices splices, TypedNames typed) {
        old = change.old();
        wanted = change.wanted();
        semantics = sites.semantics();
        tree = semantics.tree();
        this.splices = splices;
        this.typed = typed;
    }

    /** An override that calls a parameter otherwise keeps its name for it. */
    private String nameOf(Slot slot, MethodHeader header) {
        if (slot.oldIndex().isEmpty()) {
            return slot.name();
        }
        String own = header.parameters().get(slot.oldIndex().getAsInt()).getName();
        return own.equals(old.parameters().get(slot.oldIndex().getAsInt()).name()) ? slot.name() : own;
    }

    /** This comes before all else, since calls in the body move the uses about. */
    void renameParameters(MethodHeader header) {
        for (Slot slot : wanted.parameters()) {
            slot.oldIndex().ifPresent(index -> {
                Parameter parameter = header.parameters().get(index);
                String name = nameOf(slot, header);
                if (!name.equals(parameter.getName())) {
                    splices.touch(header.nameOf(parameter), name);
                    Declarations.in(semantics).usesOf(parameter).forEach(use -> splices.touch(Nodes.region(use), name));
                    DocComments.tagsOf(parameter.getName(), header.member(), tree)
                            .forEach(tag -> splices.touch(tag, name));
                }
            });
        }
    }

    void rewrite(MethodHeader header, boolean keepsDelegate) {
        header.returnType().filter(any -> !wanted.returnType().equals(old.returnType()))
                .ifPresent(type -> splices.replace(Nodes.region(type), typed.write(wanted.returnType(), type)));
        rewriteVisibility(header);
        List<NewText> parameters = wanted.parameters().stream().map(slot -> parameter(slot, header)).toList();
        if (!wanted.takesArgumentsOf(old)) {
            new ListEdits(tree, splices).replace(header.parameterList(), header.parameters(), parameters);
            rewriteTags(header);
        }
        rewriteExceptions(header);
        if (keepsDelegate) {
            addDelegate(header);
        }
    }

    private void rewriteVisibility(MethodHeader header) {
        Optional<Modifier> own = header.visibility();
        List<String> order = List.of("private", "", "protected", "public");
        String present = own.map(Modifier::getKeyword)
                .orElse(Surroundings.isInInterface(header.member()) ? "public" : "");
        // An override that is visible enough stays as it is.
        if (wanted.visibility().equals(old.visibility()) || present.equals(wanted.visibility())
                || !present.equals(old.visibility()) && order.indexOf(present) > order.indexOf(wanted.visibility())) {
            return;
        }
        if (own.isEmpty()) {
            splices.insert(header.afterAnnotations(), (wanted.visibility() + " ").stripLeading());
        } else if (wanted.visibility().isEmpty()) {
            splices.remove(Nodes.region(own.get()));
        } else {
            splices.replace(Nodes.region(own.get()), wanted.visibility());
        }
    }

    private NewText parameter(Slot slot, MethodHeader header) {
        if (slot.oldIndex().isEmpty()) {
            return new NewText().add(typed.write(slot.type(), header.member()) + " " + slot.name());
        }
        Parameter parameter = header.parameters().get(slot.oldIndex().getAsInt());
        if (!slot.type().equals(old.parameters().get(slot.oldIndex().getAsInt()).type())) {
            Region name = header.nameOf(parameter);
            int start = Nodes.region(parameter.getType()).start();
            if (parameter.isOut() || parameter.isParams()) {
                start = tree.mentions(parameter.isOut() ? "out" : "params", Nodes.region(parameter)).get(0);
            }
            splices.replace(new Region(start, name.start()), typed.write(slot.type(), parameter) + " ");
            parameter.getDimensions().forEach(brackets -> splices.replace(Nodes.region(brackets), ""));
        }
        return new ListEdits(tree, splices).element(parameter);
    }

    private void rewriteExceptions(MethodHeader header) {
        if (wanted.exceptions().equals(old.exceptions())) {
            return;
        }
        List<TypeRef> own = header.exceptions();
        List<String> thrown = Stream.concat(
                own.stream().map(tree::text).filter(type -> wanted.exceptions().contains(type)
                        || !old.exceptions().contains(type)),
                wanted.exceptions().stream().filter(type -> !old.exceptions().contains(type))
                        .map(type -> typed.write(type, header.member()))).distinct().toList();
        int start = Nodes.region(header.parameterList()).end();
        splices.replace(new Region(start, own.isEmpty() ? start : Nodes.region(Iterables.getLast(own)).end()),
                thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown));
    }

    /** The {@code @param} tags follow their parameters, if each has one that starts a line. */
    private void rewriteTags(MethodHeader header) {
        List<Region> tags = header.parameters().stream().flatMap(parameter -> linesOfTag(parameter, header).stream())
                .toList();
        if (tags.isEmpty() || tags.size() != header.parameters().size()) {
            return;
        }
        String first = tags.get(0).in(tree.file().text());
        NewText lines = new NewText();
        for (Slot slot : wanted.parameters()) {
            lines.add(slot.oldIndex().isPresent() ? splices.copy(tags.get(slot.oldIndex().getAsInt()))
                    : new NewText().add(first.substring(0, first.indexOf('@')) + "@param " + slot.name()
                            + tree.file().lines().terminator()));
        }
        tags.forEach(tag -> splices.replace(tag, tag == tags.get(0) ? lines : new NewText()));
    }

    private Optional<Region> linesOfTag(Parameter parameter, MethodHeader header) {
        Matcher tag = Pattern.compile("(?m)^[ \\t]*(?:\\*|///)[ \\t]*@param[ \\t]+" + Pattern.quote(parameter.getName())
                        + "(?!\\p{javaJavaIdentifierPart})(?!.*\\*/).*\\R"
                        + "(?:[ \\t]*(?:\\*|///)[ \\t]+(?!.*\\*/)[^@\\s].*\\R)*")
                .matcher(tree.file().text()).region(header.comments().start(), header.comments().end());
        return tag.find() ? Optional.of(new Region(tag.start(), tag.end())) : Optional.empty();
    }

    /** A link names the method, and perhaps the types of its parameters. */
    void rewrite(DocLinks.DocLink link) {
        Region name = require(link.member(), "the method name in a link");
        Optional<List<String>> listed = link.parameters().map(SignatureText::split);
        if (listed.filter(types -> types.size() != old.parameters().size() || IntStream.range(0, types.size()).anyMatch(
                at -> !bare(types.get(at)).equals(bare(old.parameters().get(at).type())))).isPresent()) {
            return;
        }
        String list = listed.map(types -> wanted.parameters().stream().map(slot -> slot.oldIndex().stream()
                        .filter(at -> old.parameters().get(at).type().equals(slot.type())).mapToObj(types::get)
                        .findFirst().orElseGet(() -> erased(slot.type())))
                .collect(Collectors.joining(", ", "(", ")"))).orElse("");
        Region whole = new Region(name.start(),
                name.end() + link.parameters().map(text -> text.length() + 2).orElse(0));
        if (!whole.in(tree.file().text()).equals(wanted.name() + list)) {
            splices.touch(whole, wanted.name() + list);
        }
    }

    private static String erased(String type) {
        return type.replaceAll("^(out|params) |<.*>", "");
    }

    /** Without a package or a parameter's name. */
    private static String bare(String type) {
        return erased(type).replace("...", "[]").replaceAll("\\w+\\.| \\w+$", "");
    }

    private void addDelegate(MethodHeader header) {
        boolean isInterface = Surroundings.isInInterface(header.member());
        String start = new Region(header.afterAnnotations(), header.body().map(body -> Nodes.region(body).start())
                .orElse(Nodes.region(header.member()).end() - 1)).in(tree.file().text()).strip();
        if (semantics.elementOf(header.member()).filter(method -> !EntityDescriber.in(semantics).of(method).overridden()
                .isEmpty()).isPresent()) {
            return;
        }
        String arguments = wanted.parameters().stream().map(slot -> slot.oldIndex().stream()
                        .mapToObj(header.parameters()::get).map(each -> (each.isOut() ? "out " : "") + each.getName())
                        .findFirst().orElseGet(() -> typed.write(slot.defaultValue(), header.member())))
                .filter(argument -> !argument.isEmpty()).collect(Collectors.joining(", "));
        String call = old.isConstructor() ? "this" : (old.returnType().equals("void") ? "" : "return ") + wanted.name();
        Layout layout = new Layout(tree);
        Edit insertion = layout.after(header.member(), "@Deprecated" + layout.newline(header.member())
                + (isInterface && header.body().isEmpty() ? "default " : "")
                + start.replaceFirst("\\b(abstract|native) ", "")
                + layout.at(header.member(), " {\n\t" + call + "(" + arguments + ");\n}"));
        splices.insert(insertion.region().start(), insertion.text());
    }
}
