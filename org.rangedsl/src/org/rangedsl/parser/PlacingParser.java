package org.rangedsl.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.rangedsl.compiler.Region;
import org.rangedsl.lexer.Lexemes;
import org.rangedsl.model.CompilationUnit;
import org.rangedsl.services.RangeDslGrammarAccess;
import org.rangedsl.syntax.NodePosition;

/**
 * Builds the model and gives each object its {@link NodePosition}. Xtext's node model is left out: with a node for
 * every level of precedence, it costs more than all the rest of parsing. {@link NodeBuildingParser} adds it.
 */
class PlacingParser extends GuardedParser {
    private static final int MAX_OPEN_RULES = 60_000;
    private static final int INITIAL_CAPACITY = 128;

    private EObject[] calls = new EObject[INITIAL_CAPACITY];
    private int[] starts = new int[INITIAL_CAPACITY];
    private EObject[] objects = new EObject[INITIAL_CAPACITY];
    private int top;
    private ParseFailure firstFailure;

    /** Ends a parse whose recursion would not fit the stack. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    PlacingParser(TokenStream tokens, RangeDslGrammarAccess grammar) {
        super(tokens, grammar);
    }

    PlacingParser(Lexemes lexemes) {
        this(new CommonTokenStream(new LexemeSource(lexemes,
                IntStream.range(0, lexemes.size()).mapToObj(lexemes::get).iterator())), SourceParser.grammar());
    }

    /** Later errors are mostly echoes of the first. {@link Recovery} finds the real ones. */
    Optional<ParseFailure> firstFailure() {
        return Optional.ofNullable(firstFailure);
    }

    CompilationUnit parseFile() throws RecognitionException {
        EObject root = ruleCompilationUnit();
        if (input.LA(1) != Token.EOF) {
            getSyntaxErrorMessage(new MismatchedTokenException(Token.EOF, input), getTokenNames());
        }
        NodePosition.of(root).place(new Region(0, lexemes().text().length()));
        return (CompilationUnit) root;
    }

    @Override
    protected void newCompositeNode(EObject call) {
        if (++top == calls.length) {
            if (top > MAX_OPEN_RULES) {
                throw new TooDeep();
            }
            calls = Arrays.copyOf(calls, 2 * top);
            starts = Arrays.copyOf(starts, 2 * top);
            objects = Arrays.copyOf(objects, 2 * top);
        }
        calls[top] = call;
        starts[top] = position();
        objects[top] = null;
        if (buildsNodes()) {
            super.newCompositeNode(call);
        }
    }

    boolean buildsNodes() {
        return false;
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        close();
        top--;
        if (buildsNodes()) {
            super.afterParserOrEnumRuleCall();
        }
    }

    private void close() {
        if (objects[top] != null) {
            int start = lexemes().get(starts[top]).start();
            int end = position() > starts[top] ? lexemes().get(position() - 1).end() : start;
            NodePosition.of(objects[top]).place(new Region(start, end));
        }
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create(rule.getType().getClassifier(), top);
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return create(rule.getType().getClassifier(), top - 1);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject previous) {
        close();
        if (buildsNodes()) {
            insertCompositeNode(action);
        }
        return create(action.getType().getClassifier(), top);
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, EObject previous) {
        EObject created = forceCreateModelElement(action, previous);
        set(created, action.getFeature(), previous, null, null);
        return created;
    }

    private EObject create(EClassifier type, int level) {
        objects[level] = EcoreUtil.create((EClass) type);
        NodePosition.attach(objects[level]);
        if (buildsNodes()) {
            associateNodeWithAstElement(level == top ? getCurrentNode() : getCurrentNode().getParent(), objects[level]);
        }
        return objects[level];
    }

    @Override
    protected void set(EObject owner, String feature, Object value, String rule, INode node) {
        owner.eSet(owner.eClass().getEStructuralFeature(feature), adopt(owner, value));
    }

    @Override
    @SuppressWarnings("unchecked") // The grammar gives each list only values of its type.
    protected void add(EObject owner, String feature, Object value, String rule, INode node) {
        EStructuralFeature list = owner.eClass().getEStructuralFeature(feature);
        ((InternalEList<Object>) owner.eGet(list)).addUnique(adopt(owner, value));
    }

    private static Object adopt(EObject owner, Object value) {
        if (value instanceof EObject child) {
            NodePosition.of(owner).add(child);
        } else if (value instanceof AntlrDatatypeRuleToken words) {
            return words.getText() == null ? null : words.getText().replace(" ", "");
        } else if (value instanceof Token token) {
            return token.getText();
        }
        return value;
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException failure, String[] tokenNames) {
        if (firstFailure == null) {
            List<String> rules = new ArrayList<>();
            for (int level = top; level > 0; level--) {
                if (calls[level] instanceof RuleCall call) {
                    rules.add(call.getRule().getName());
                }
            }
            firstFailure = new ParseFailure(TokenTypes.position(failure.token, lexemes()),
                    new SyntaxMessages(lexemes(), rules).describe(failure));
        }
        return new SyntaxErrorMessage(firstFailure.error().message(), null);
    }

    @Override
    protected void registerRules(Grammar grammar) {
        if (buildsNodes()) {
            super.registerRules(grammar);
        }
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        if (buildsNodes()) {
            super.newLeafNode(token, grammarElement);
        }
    }

    @Override
    protected List<ILeafNode> appendSkippedTokens() {
        return buildsNodes() ? super.appendSkippedTokens() : List.of();
    }
}
