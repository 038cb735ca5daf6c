package org.rangedsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IFilePostProcessor;
import org.eclipse.xtext.generator.IGenerator;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parsetree.reconstr.IParseTreeConstructor;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.xbase.jvmmodel.JvmModelCompleter;
import org.eclipse.xtext.xbase.validation.JvmTypeReferencesValidator;
import org.eclipse.xtext.xbase.validation.UniqueClassNameValidator;
import org.rangedsl.generator.RangeDslGenerator;
import org.rangedsl.generator.VerbatimOutput;
import org.rangedsl.jvmmodel.NoCompletion;
import org.rangedsl.parser.ResourceParser;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.resource.DescriptionManager;
import org.rangedsl.resource.ExportedDeclarations;
import org.rangedsl.resource.NameLinker;
import org.rangedsl.resource.NoSerialization;
import org.rangedsl.resource.RangeDslResource;
import org.rangedsl.resource.ResourceCompiler;
import org.rangedsl.resource.VerbatimValues;
import org.rangedsl.scoping.RangeDslScopeProvider;
import org.rangedsl.scoping.ResourceTypes;
import org.rangedsl.services.RangeDslGrammarAccess;
import org.rangedsl.validation.RangeDslValidator;

/** Wires the language for tools that load {@code .rdsl} files as Xtext resources. */
public class RangeDslRuntimeModule extends AbstractRangeDslRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ResourceParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return VerbatimValues.class;
    }

    public Class<? extends IParseTreeConstructor> bindIParseTreeConstructor() {
        return NoSerialization.class;
    }

    public RangeDslGrammarAccess bindRangeDslGrammarAccessToInstance() {
        return SourceParser.grammar();
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return RangeDslResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return NameLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RangeDslScopeProvider.class;
    }

    public Class<? extends ResourceTypes> bindResourceTypes() {
        return ResourceCompiler.class;
    }

    @Override
    public Class<? extends IDefaultResourceDescriptionStrategy> bindIDefaultResourceDescriptionStrategy() {
        return ExportedDeclarations.class;
    }

    @Override
    public Class<? extends IResourceDescription.Manager> bindIResourceDescription$Manager() {
        return DescriptionManager.class;
    }

    public Class<? extends JvmModelCompleter> bindJvmModelCompleter() {
        return NoCompletion.class;
    }

    @Override
    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return RangeDslValidator.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return RangeDslGenerator.class;
    }

    public Class<? extends IFilePostProcessor> bindIFilePostProcessor() {
        return VerbatimOutput.class;
    }

    // Null takes a binding away. These three would apply Xbase's rules to Java's code.

    @Override
    public Class<? extends IGenerator> bindIGenerator() {
        return null;
    }

    @Override
    public Class<? extends JvmTypeReferencesValidator> bindJvmTypeReferencesValidator() {
        return null;
    }

    @Override
    public Class<? extends UniqueClassNameValidator> bindUniqueClassNameValidator() {
        return null;
    }
}
