package org.rangedsl.ide.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.xtext.xbase.XExpression;
import org.eclipse.xtext.xbase.XNullLiteral;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.ide.names.RuntimeNames;
import org.rangedsl.ide.writing.Surroundings;
import org.rangedsl.lexer.Lexeme;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.BinaryOperation;
import org.rangedsl.model.ImportDeclaration;
import org.rangedsl.model.Member;
import org.rangedsl.model.PropertyName;
import org.rangedsl.model.SimpleName;
import org.rangedsl.model.StructuralPattern;
import org.rangedsl.model.SwitchBlock;
import org.rangedsl.model.Variable;
import org.rangedsl.syntax.ControlFlow;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;

/**
 * Of the optional problems that Eclipse's compiler finds in generated Java, keeps those that are about the user's text.
 * That a problem lies on copied text does not settle it: the null check that a pattern makes of {@code s} may be
 * redundant, and the one use of a private method may have become a call of its twin.
 */
public final class JavaWarningFilter {
    /** These judge an operand by what is done with it. */
    private static final Set<String> ABOUT_THE_OPERATION = Set.of(JavaCore.COMPILER_PB_AUTOBOXING,
            JavaCore.COMPILER_PB_PARAMETER_ASSIGNMENT, JavaCore.COMPILER_PB_UNLIKELY_EQUALS_ARGUMENT_TYPE,
            JavaCore.COMPILER_PB_UNNECESSARY_ELSE,
            JavaCore.COMPILER_PB_UNLIKELY_COLLECTION_METHOD_ARGUMENT_TYPE, JavaCore.COMPILER_PB_INCOMPLETE_ENUM_SWITCH,
            JavaCore.COMPILER_PB_SWITCH_MISSING_DEFAULT_CASE, JavaCore.COMPILER_PB_CHAR_ARRAY_IN_STRING_CONCATENATION);
    /** These judge an operator or a statement, which may have been written between two copied operands. */
    private static final Set<String> ABOUT_ITS_OWN_TOKENS = Set.of(JavaCore.COMPILER_PB_COMPARING_IDENTICAL,
            JavaCore.COMPILER_PB_NO_EFFECT_ASSIGNMENT, JavaCore.COMPILER_PB_POSSIBLE_ACCIDENTAL_BOOLEAN_ASSIGNMENT);
    private static final Set<String> UNUSED = Set.of(JavaCore.COMPILER_PB_UNUSED_PRIVATE_MEMBER,
            JavaCore.COMPILER_PB_UNUSED_LOCAL, JavaCore.COMPILER_PB_UNUSED_PARAMETER, JavaCore.COMPILER_PB_UNUSED_LABEL,
            JavaCore.COMPILER_PB_UNUSED_IMPORT, JavaCore.COMPILER_PB_UNUSED_EXCEPTION_PARAMETER,
            JavaCore.COMPILER_PB_UNUSED_TYPE_PARAMETER);
    /** These name a variable, and hold wherever it is used, so in the code for {@code s[^1]} too. */
    private static final Set<String> ABOUT_A_VARIABLE = Set.of(JavaCore.COMPILER_PB_NULL_REFERENCE,
            JavaCore.COMPILER_PB_POTENTIAL_NULL_REFERENCE, JavaCore.COMPILER_PB_UNCLOSED_CLOSEABLE,
            JavaCore.COMPILER_PB_POTENTIALLY_UNCLOSED_CLOSEABLE);
    /** Generated code calls a member of the user's only where the user's text means it. */
    private static final Set<Integer> DEPRECATED_CALLS = Set.of(IProblem.UsingDeprecatedMethod,
            IProblem.UsingDeprecatedSinceVersionMethod, IProblem.UsingTerminallyDeprecatedMethod,
            IProblem.UsingTerminallyDeprecatedSinceVersionMethod);
    private static final Set<String> NULL_WORDS = Set.of("null", "?.", "??", "??=");
    private static final Pattern RUNTIME_TYPE =
            Pattern.compile("\\b(\\w*(Span|Out|FormattableString)|Index|Range|Variant)\\b");
    private static final Pattern TWIN = Pattern.compile("\\$flat\\w*\\([^)]*\\)");

    private final GeneratedFile java;
    private final SyntaxTree tree;
    private final Lexemes tokens;
    private final CopiedText copied;

    /** A problem in the terms of the source. */
    public record Kept(IProblem problem, Region region, String message) { }

    public JavaWarningFilter(GeneratedFile java, SyntaxTree tree) {
        this.java = java;
        this.tree = tree;
        tokens = tree.lexemes();
        copied = new CopiedText(java, tokens);
    }

    /** What Java forbids is not among them. Code that was generated twice has its problem once. */
    public List<Kept> keep(List<IProblem> problems) {
        List<Kept> kept = new ArrayList<>();
        for (IProblem problem : problems) {
            String option = Objects.requireNonNullElse(JavaCore.getOptionForConfigurableSeverity(problem.getID()), "");
            if (problem.getSourceStart() < 0 || problem.isError() && option.isEmpty()) {
                continue;
            }
            Region generated = new Region(problem.getSourceStart(), problem.getSourceEnd() + 1);
            String message = RuntimeNames.inSource(TWIN.matcher(problem.getMessage()).replaceAll("(...)"));
            placeOf(problem, option, generated).filter(place -> holds(problem, option, place))
                    .filter(place -> kept.stream().noneMatch(known -> known.message().equals(message)
                            && (known.region().contains(place) || place.contains(known.region()))))
                    .ifPresent(place -> kept.add(new Kept(problem, place, message)));
        }
        return kept;
    }

    private Optional<Region> placeOf(IProblem problem, String option, Region generated) {
        Region place = java.trace().toSource(generated);
        boolean startsCopied = isCopied(generated.start());
        if (startsCopied && isCopied(generated.end() - 1)) {
            return Optional.of(place);
        }
        Region construct = startsCopied ? place : java.trace().segmentAt(generated.start()).source();
        if (ABOUT_A_VARIABLE.contains(option)) {
            Stream<Region> mention = tree.mentions(generated.in(java.text()), construct).stream()
                    .map(offset -> tokens.get(tokens.indexAt(offset)).region());
            return mention.findFirst().or(() -> Optional.of(construct).filter(any -> !variableOf(problem).isEmpty()));
        }
        if (DEPRECATED_CALLS.contains(problem.getID())) {
            return Optional.of(propertyReadBy(generated.in(java.text()), construct).orElse(construct));
        }
        boolean mayEndInOurs = option.equals(JavaCore.COMPILER_PB_UNCHECKED_TYPE_OPERATION)
                || option.equals(JavaCore.COMPILER_PB_DEAD_CODE);
        return startsCopied && mayEndInOurs ? Optional.of(place) : Optional.empty();
    }

    private Optional<Region> propertyReadBy(String call, Region construct) {
        return Nodes.all(nodeAround(construct), PropertyName.class).stream()
                .filter(property -> call.matches("(?is)(get|is)?" + Pattern.quote(property.getName()) + "\\b.*"))
                .map(Nodes::region).findFirst();
    }

    private boolean isCopied(int generatedOffset) {
        return java.trace().segmentAt(generatedOffset).kind() == Trace.Kind.COPIED;
    }

    private EObject nodeAround(Region place) {
        return Surroundings.outwards(Nodes.at(tree.root(), place.start()))
                .filter(outer -> Nodes.region(outer).contains(place)).findFirst().orElse(tree.root());
    }

    private boolean holds(IProblem problem, String option, Region place) {
        EObject around = nodeAround(place);
        EObject node = around instanceof XExpression value ? Nodes.withoutParentheses(value) : around;
        EObject user = Objects.requireNonNullElse(Nodes.withParentheses(node).eContainer(), node);
        if (UNUSED.contains(option)) {
            return isUnused(option, node, place);
        } else if (ABOUT_A_VARIABLE.contains(option)) {
            return holdsForVariable(node instanceof SimpleName name && variableOf(problem).isEmpty() ? name.getName()
                    : variableOf(problem), option, node);
        } else if (ABOUT_THE_OPERATION.contains(option)) {
            return isUsers(user);
        } else if (ABOUT_ITS_OWN_TOKENS.contains(option)) {
            return isUsers(node);
        }
        return switch (option) {
            // A comparison with the value of '?.' tests its other operand for null.
            case JavaCore.COMPILER_PB_REDUNDANT_NULL_CHECK -> user instanceof BinaryOperation comparison
                    ? Stream.of(comparison.getLeft(), comparison.getRight()).anyMatch(XNullLiteral.class::isInstance)
                    : isUsers(user);
            // A cast may choose a conversion or a pattern, and look needless in the code that these have become.
            case JavaCore.COMPILER_PB_UNNECESSARY_TYPE_CHECK -> isUsers(node) && isUsers(user)
                    && isCopied(problem.getSourceStart() - 1) && isCopied(problem.getSourceEnd() + 1);
            // What it suppresses may have gone to a twin, or been left out with a member that has errors.
            case JavaCore.COMPILER_PB_UNUSED_WARNING_TOKEN ->
                    Nodes.enclosing(node, Member.class).filter(copied::hasWhole).isPresent();
            // A link may name a type that needs no import here, or a parameter as RangeDSL declares it.
            case JavaCore.COMPILER_PB_INVALID_JAVADOC -> !RUNTIME_TYPE.matcher(problem.getMessage()).find();
            // Java wants no type arguments either where a type is only tested.
            case JavaCore.COMPILER_PB_RAW_TYPE_REFERENCE -> Nodes.enclosing(node, StructuralPattern.class)
                    .filter(test -> test.getVariable() == null).isEmpty();
            default -> true;
        };
    }

    /** Tidying may turn a comparison round, which leaves it the user's. */
    private boolean isUsers(EObject operation) {
        return operation instanceof BinaryOperation
                || !(operation instanceof org.rangedsl.model.Pattern) && copied.hasOwnTokens(operation);
    }

    /** A use may have been folded into a constant, or left out with a member that has errors. */
    private boolean isUnused(String option, EObject declaration, Region place) {
        Region file = new Region(0, tokens.text().length());
        if (declaration instanceof ImportDeclaration line) {
            String name = line.getName().substring(line.getName().lastIndexOf('.') + 1);
            return !line.isOnDemand() && copied.hasEachMention(name, file);
        }
        boolean isLocal = !option.equals(JavaCore.COMPILER_PB_UNUSED_PRIVATE_MEMBER);
        return copied.hasEachMention(tokens.symbol(tokens.indexAt(place.start())),
                isLocal ? Nodes.region(ControlFlow.outermostMember(declaration)) : file);
    }

    /** Empty if the problem is about a value that has no name. */
    private static String variableOf(IProblem problem) {
        return Stream.of(problem.getArguments()).limit(1).filter(SourceVersion::isIdentifier).findFirst().orElse("");
    }

    private boolean holdsForVariable(String name, String option, EObject use) {
        boolean isPotential = option.equals(JavaCore.COMPILER_PB_POTENTIAL_NULL_REFERENCE);
        if (name.isEmpty()) {
            // RangeDSL has a warning of its own for the null of '?.'.
            return !isPotential || isUsers(use);
        }
        EObject member = ControlFlow.outermostMember(use);
        List<Lexeme> mentions = tokensIn(Nodes.region(member)).filter(token -> token.symbol().equals(name)).toList();
        return !mentions.isEmpty()
                && (!isPotential || !isTestedByUs(name, member) || mentions.stream().anyMatch(this::speaksOfNull));
    }

    /** The compiler takes any test for null as a hint that a variable may be null. A pattern gives no such hint. */
    private boolean isTestedByUs(String name, EObject member) {
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\s+[!=]=\\s+null\\b").matcher(java.text()).results()
                .map(test -> test.end() - 1)
                .anyMatch(end -> !isCopied(end) && Nodes.region(member).contains(java.trace().toSource(end)));
    }

    private boolean speaksOfNull(Lexeme mention) {
        EObject name = Nodes.at(tree.root(), mention.start());
        EObject use = name instanceof Variable ? name : Nodes.withParentheses(name).eContainer();
        Stream<? extends EObject> parts = use instanceof SwitchBlock choice
                ? choice.getCases().stream().flatMap(arm -> arm.getLabels().stream())
                : Stream.of(ControlFlow.isStatement(use) ? name : use);
        return parts.flatMap(part -> tokensIn(Nodes.region(part))).anyMatch(token ->
                NULL_WORDS.contains(token.symbol()) || tokens.isNullSafeIndex(tokens.indexAt(token.start())));
    }

    private Stream<Lexeme> tokensIn(Region region) {
        return IntStream.range(tokens.indexAt(region.start()), tokens.indexAt(region.end())).mapToObj(tokens::get);
    }
}
