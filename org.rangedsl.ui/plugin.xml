<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.rangedsl.ui.source" name="RangeDSL Source File" base-type="org.eclipse.core.runtime.text"
        file-extensions="rdsl" priority="high"/>
  </extension>
  <extension point="org.eclipse.core.filebuffers.annotationModelCreation">
    <factory contentTypeId="org.rangedsl.ui.source" class="org.rangedsl.ui.editor.MarkerFilter"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rangedsl.ui.editor" name="RangeDSL Editor" icon="icons/rdsl.png" default="true"
        class="org.rangedsl.ui.editor.RangeDslEditor"
        contributorClass="org.rangedsl.ui.editor.MenuBarCommands"
        matchingStrategy="org.rangedsl.ui.editor.GeneratedRedirect"
        symbolicFontName="org.eclipse.jdt.ui.editors.textfont">
      <contentTypeBinding contentTypeId="org.rangedsl.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.rangedsl.ui.generated" class="org.rangedsl.ui.editor.GeneratedRedirect"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.jdt.ui.CodingActionSet">
      <part id="org.rangedsl.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.jdt.ui.A_OpenActionSet">
      <part id="org.rangedsl.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.jdt.ui.SearchActionSet">
      <part id="org.rangedsl.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.open.hierarchy"
        class="org.rangedsl.ui.navigation.QuickHierarchy">
      <activeWhen>
        <with variable="activePartId">
          <equals value="org.rangedsl.ui.editor"/>
        </with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.rangedsl.ui.compare" label="RangeDSL Source Compare" extensions="rdsl"
        class="org.rangedsl.ui.editor.ColouredComparison"/>
    <contentTypeBinding contentTypeId="org.rangedsl.ui.source" contentMergeViewerId="org.rangedsl.ui.compare"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.rangedsl.ui.members" name="RangeDSL Members" icon="icons/rdsl.png"
        contentProvider="org.rangedsl.ui.views.FileMembers" labelProvider="org.eclipse.ui.model.WorkbenchLabelProvider">
      <triggerPoints>
        <or>
          <instanceof value="org.rangedsl.ui.views.MemberRow"/>
          <and>
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.extension" value="rdsl"/>
          </and>
        </or>
      </triggerPoints>
      <possibleChildren>
        <instanceof value="org.rangedsl.ui.views.MemberRow"/>
      </possibleChildren>
    </navigatorContent>
    <actionProvider id="org.rangedsl.ui.paste" class="org.rangedsl.ui.refactoring.ProjectExplorerPaste"
        dependsOn="org.eclipse.ui.navigator.resources.actions.EditActions">
      <enablement>
        <adapt type="org.eclipse.core.resources.IResource">
          <test property="org.eclipse.core.resources.projectNature" value="org.rangedsl.ui.nature"/>
        </adapt>
      </enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="org.rangedsl.ui.members"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <actionExtension pattern="org.rangedsl.ui.paste"/>
      </includes>
    </viewerActionBinding>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rangedsl.ui.wizards.Startup"/>
  </extension>
  <extension point="org.eclipse.jdt.ui.queryParticipants">
    <queryParticipant id="org.rangedsl.ui.references" name="RangeDSL" nature="org.rangedsl.ui.nature"
        class="org.rangedsl.ui.navigation.JavaSearches"/>
  </extension>
  <extension point="org.eclipse.jdt.ui.javaElementFilters">
    <filter id="org.rangedsl.ui.twins" name="RangeDSL twins" description="Hides the $flat twins of methods"
        enabled="true" pattern="*$flat*"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.rangedsl.ui.references" searchResultClass="org.rangedsl.ui.navigation.ReferenceSearch"
        class="org.rangedsl.ui.navigation.ReferencesPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.rangedsl.ui.views" name="RangeDSL"/>
    <view id="org.rangedsl.ui.generatedJava" name="Generated Java" category="org.rangedsl.ui.views"
        icon="icons/rdsl.png" class="org.rangedsl.ui.views.GeneratedJavaView"/>
    <view id="org.rangedsl.ui.calls" name="Calls" category="org.rangedsl.ui.views" icon="icons/rdsl.png"
        class="org.rangedsl.ui.navigation.CallsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.jdt.ui.JavaPerspective">
      <view id="org.rangedsl.ui.generatedJava" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.55"
          visible="false"/>
      <view id="org.rangedsl.ui.calls" relative="org.eclipse.ui.views.ProblemView" relationship="stack" visible="false"/>
      <viewShortcut id="org.rangedsl.ui.generatedJava"/>
      <newWizardShortcut id="org.rangedsl.ui.newProject"/>
      <newWizardShortcut id="org.rangedsl.ui.newFile"/>
    </perspectiveExtension>
  </extension>

  <!-- Refactoring -->
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.rangedsl.ui.rename" name="RangeDSL" class="org.rangedsl.ui.refactoring.JavaRenames">
      <enablement>
        <with variable="element">
          <or>
            <instanceof value="org.eclipse.jdt.core.IMember"/>
            <instanceof value="org.eclipse.jdt.core.IPackageFragment"/>
            <and>
              <instanceof value="org.eclipse.core.resources.IFile"/>
              <test property="org.eclipse.core.resources.extension" value="rdsl"/>
            </and>
          </or>
        </with>
      </enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.rangedsl.ui.move" name="RangeDSL" class="org.rangedsl.ui.refactoring.SourceMoves">
      <enablement>
        <with variable="element">
          <instanceof value="org.eclipse.core.resources.IResource"/>
        </with>
      </enablement>
    </moveParticipant>
  </extension>

  <!-- Projects -->
  <extension point="org.eclipse.core.resources.markers" id="org.rangedsl.ui.movedProblem" name="Error in Generated Java">
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.jdt.core.compilationParticipant">
    <compilationParticipant id="org.rangedsl.ui.movedProblems" class="org.rangedsl.ui.builder.MovedProblems">
      <managedMarker markerType="org.rangedsl.ui.movedProblem"/>
    </compilationParticipant>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.rangedsl.ui.nature" name="RangeDSL">
    <runtime>
      <run class="org.rangedsl.ui.project.RangeDslNature"/>
    </runtime>
    <requires-nature id="org.eclipse.jdt.core.javanature"/>
    <builder id="org.rangedsl.ui.generator"/>
    <builder id="org.rangedsl.ui.linker"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.rangedsl.ui.generator" name="RangeDSL Generator">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.rangedsl.ui.builder.GeneratingBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.rangedsl.ui.linker" name="RangeDSL Source Linker">
    <builder hasNature="true" callOnEmptyDelta="true">
      <run class="org.rangedsl.ui.builder.LinkingBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.rangedsl.ui.projectProblem" name="RangeDSL Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.jdt.core.classpathContainerInitializer">
    <classpathContainerInitializer id="org.rangedsl.RUNTIME" class="org.rangedsl.ui.project.RuntimeLibrary"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.rangedsl.ui.wizards" name="RangeDSL"/>
    <wizard id="org.rangedsl.ui.newProject" name="RangeDSL Project" category="org.rangedsl.ui.wizards" project="true"
        icon="icons/rdsl.png" class="org.rangedsl.ui.wizards.NewProjectWizard"/>
    <wizard id="org.rangedsl.ui.newFile" name="RangeDSL File" category="org.rangedsl.ui.wizards"
        icon="icons/rdsl.png" class="org.rangedsl.ui.wizards.NewFileWizard"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rangedsl.ui.enable" name="Enable RangeDSL"/>
    <command id="org.rangedsl.ui.convert" name="Convert to RangeDSL"/>
    <command id="org.rangedsl.ui.migrate" name="Migrate to RangeDSL..."/>
    <command id="org.rangedsl.ui.eject" name="Eject to Java..."/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rangedsl.ui.javaProjectsSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IProject">
            <test property="org.eclipse.core.resources.projectNature" value="org.eclipse.jdt.core.javanature"/>
            <not>
              <test property="org.eclipse.core.resources.projectNature" value="org.rangedsl.ui.nature"/>
            </not>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.rangedsl.ui.javaSourcesSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <instanceof value="org.eclipse.core.resources.IContainer"/>
              <test property="org.eclipse.core.resources.extension" value="java"/>
            </or>
            <test property="org.eclipse.core.resources.projectNature" value="org.eclipse.jdt.core.javanature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.rangedsl.ui.rdslSourcesSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <instanceof value="org.eclipse.core.resources.IContainer"/>
              <test property="org.eclipse.core.resources.extension" value="rdsl"/>
            </or>
            <test property="org.eclipse.core.resources.projectNature" value="org.rangedsl.ui.nature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.rangedsl.ui.javaFilesSelected">
      <with variable="selection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.extension" value="java"/>
            <test property="org.eclipse.core.resources.projectNature" value="org.eclipse.jdt.core.javanature"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.rangedsl.ui.enable" class="org.rangedsl.ui.wizards.EnableHandler">
      <enabledWhen>
        <reference definitionId="org.rangedsl.ui.javaProjectsSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.rangedsl.ui.migrate" class="org.rangedsl.ui.wizards.MigrateHandler">
      <enabledWhen>
        <reference definitionId="org.rangedsl.ui.javaSourcesSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.rangedsl.ui.eject" class="org.rangedsl.ui.wizards.MigrateHandler">
      <enabledWhen>
        <reference definitionId="org.rangedsl.ui.rdslSourcesSelected"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.rangedsl.ui.convert" class="org.rangedsl.ui.wizards.ConvertHandler">
      <enabledWhen>
        <reference definitionId="org.rangedsl.ui.javaFilesSelected"/>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.rangedsl.ui.enable">
        <visibleWhen>
          <reference definitionId="org.rangedsl.ui.javaProjectsSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.rangedsl.ui.migrate" icon="icons/rdsl.png">
        <visibleWhen>
          <reference definitionId="org.rangedsl.ui.javaSourcesSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.rangedsl.ui.eject">
        <visibleWhen>
          <reference definitionId="org.rangedsl.ui.rdslSourcesSelected"/>
        </visibleWhen>
      </command>
      <command commandId="org.rangedsl.ui.convert" icon="icons/rdsl.png">
        <visibleWhen>
          <reference definitionId="org.rangedsl.ui.javaFilesSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#RangeDslEditorContext?after=group.open">
      <command commandId="org.eclipse.ui.views.showView" label="Show Generated Java">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.rangedsl.ui.generatedJava"/>
      </command>
    </menuContribution>
  </extension>

  <!-- Running and debugging -->
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.rangedsl.ui.launch" label="RangeDSL Application" icon="icons/rdsl.png" modes="run, debug"
        class="org.rangedsl.ui.launch.LaunchShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <instanceof value="org.eclipse.core.resources.IFile"/>
                <test property="org.rangedsl.ui.contains" value="\bmain\b" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.rangedsl.ui.test" label="JUnit Test" icon="icons/rdsl.png" modes="run, debug"
        class="org.rangedsl.ui.launch.TestShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.rangedsl.ui.contains" value="junit|\bextends\s+\w*Test" forcePluginActivation="true"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.debug.core.launchDelegates">
    <launchDelegate id="org.rangedsl.ui.testLauncher" type="org.eclipse.jdt.junit.launchconfig" modes="run, debug"
        name="RangeDSL JUnit" delegate="org.rangedsl.ui.launch.TestLauncher"
        delegateDescription="Runs JUnit as Eclipse does, and also the .rdsl tests of a source folder or a package."/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.rangedsl.ui.sourceTester" namespace="org.rangedsl.ui" properties="contains"
        type="org.eclipse.core.resources.IResource" class="org.rangedsl.ui.launch.SourceTester"/>
    <propertyTester id="org.rangedsl.ui.breakpointTester" namespace="org.rangedsl.ui" properties="isOnRangeDsl"
        type="org.eclipse.debug.core.model.IBreakpoint" class="org.rangedsl.ui.launch.BreakpointTester"/>
  </extension>
  <extension point="org.eclipse.debug.ui.detailPaneFactories">
    <detailFactories id="org.rangedsl.ui.conditionPane" class="org.rangedsl.ui.launch.ConditionPane">
      <enablement>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <instanceof value="org.eclipse.jdt.debug.core.IJavaStratumLineBreakpoint"/>
            <test property="org.rangedsl.ui.isOnRangeDsl" forcePluginActivation="true"/>
          </iterate>
        </with>
      </enablement>
    </detailFactories>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rangedsl.ui.sourceIsLaunched">
      <or>
        <with variable="activePartId">
          <equals value="org.rangedsl.ui.editor"/>
        </with>
        <with variable="selection">
          <count value="1"/>
          <iterate>
            <instanceof value="org.eclipse.core.resources.IFile"/>
            <test property="org.eclipse.core.resources.extension" value="rdsl"/>
          </iterate>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.jdt.debug.ui.localJavaShortcut.run" class="org.rangedsl.ui.launch.LaunchKeys">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.sourceIsLaunched"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.jdt.debug.ui.localJavaShortcut.debug" class="org.rangedsl.ui.launch.LaunchKeys">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.sourceIsLaunched"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.jdt.junit.junitShortcut.run" class="org.rangedsl.ui.launch.LaunchKeys">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.sourceIsLaunched"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.jdt.junit.junitShortcut.debug" class="org.rangedsl.ui.launch.LaunchKeys">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.sourceIsLaunched"/>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.jdt.internal.debug.core.model.JDIStackFrame"
        class="org.rangedsl.ui.debug.FramePresentation">
      <adapter type="org.eclipse.debug.internal.ui.viewers.model.provisional.IElementContentProvider"/>
      <adapter type="org.eclipse.debug.internal.ui.viewers.model.provisional.IElementLabelProvider"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.rangedsl.ui.rulerActions" targetID="org.rangedsl.ui.editor">
      <action id="org.rangedsl.ui.rulerDoubleClick" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.rangedsl.ui.rulerMenu" targetID="#RangeDslRulerContext">
      <action id="org.rangedsl.ui.breakpointProperties" label="Breakpoint Properties..." menubarPath="debug"
          class="org.rangedsl.ui.launch.BreakpointProperties"/>
      <action id="org.rangedsl.ui.enableBreakpoint" label="Enable Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerEnableDisableBreakpointActionDelegate"/>
      <action id="org.rangedsl.ui.toggleBreakpoint" label="Toggle Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.rangedsl.ui.stackTraceLinks" qualifier="\.rdsl:"
        regex="[^\s(]+\([^()\r\n]+\.rdsl:\d+\)" class="org.rangedsl.ui.launch.StackTraceLinks">
      <enablement>
        <instanceof value="org.eclipse.ui.console.TextConsole"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.rangedsl.ui.properties" name="RangeDSL" class="org.rangedsl.ui.wizards.ProjectPropertyPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.rangedsl.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
    <page id="org.rangedsl.ui.breakpointCondition" name="Breakpoint Condition"
        class="org.rangedsl.ui.launch.ConditionPage">
      <enabledWhen>
        <instanceof value="org.eclipse.jdt.debug.core.IJavaStratumLineBreakpoint"/>
        <test property="org.rangedsl.ui.isOnRangeDsl" forcePluginActivation="true"/>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.actionSets">
    <!-- The Java tools' own Surround With, in the menu bar, serves only their editor. -->
    <actionSet id="org.rangedsl.ui.sourceActions" label="RangeDSL Coding">
      <menu id="org.eclipse.jdt.ui.source.menu" label="&amp;Source" path="edit">
        <separator name="commentGroup"/>
        <separator name="editGroup"/>
        <separator name="importGroup"/>
        <separator name="generateGroup"/>
        <separator name="codeGroup"/>
      </menu>
      <action id="org.eclipse.jdt.ui.actions.SurroundWithTryCatch" label="Surround with Tr&amp;y/catch Block"
          retarget="true" menubarPath="org.eclipse.jdt.ui.source.menu/codeGroup"
          definitionId="org.eclipse.jdt.ui.edit.text.java.surround.with.try.catch"/>
    </actionSet>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.rangedsl.ui.sourceActions">
      <part id="org.rangedsl.ui.editor"/>
    </actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rangedsl.ui.refactoring.RefactoringStartup"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.copyParticipants">
    <copyParticipant id="org.rangedsl.ui.copy" name="RangeDSL" class="org.rangedsl.ui.refactoring.SourceCopies">
      <enablement>
        <with variable="element">
          <or>
            <instanceof value="org.eclipse.core.resources.IResource"/>
            <instanceof value="org.eclipse.jdt.core.ICompilationUnit"/>
            <instanceof value="org.eclipse.jdt.core.IPackageFragment"/>
          </or>
        </with>
      </enablement>
    </copyParticipant>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <!-- Asking for the selection ranks a handler above the actions of the active part. -->
    <definition id="org.rangedsl.ui.inJavaCode">
      <or>
        <with variable="activePartId">
          <equals value="org.eclipse.jdt.ui.CompilationUnitEditor"/>
        </with>
        <with variable="selection">
          <instanceof value="org.eclipse.jface.viewers.IStructuredSelection"/>
          <iterate ifEmpty="false">
            <instanceof value="org.eclipse.jdt.core.IMember"/>
          </iterate>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.rename.element"
        class="org.rangedsl.ui.refactoring.JavaToolsHandler">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.inJavaCode"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.modify.method.parameters"
        class="org.rangedsl.ui.refactoring.JavaToolsHandler">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.inJavaCode"/>
      </activeWhen>
    </handler>
    <handler commandId="org.eclipse.jdt.ui.edit.text.java.inline" class="org.rangedsl.ui.refactoring.JavaToolsHandler">
      <activeWhen>
        <reference definitionId="org.rangedsl.ui.inJavaCode"/>
      </activeWhen>
    </handler>
  </extension>
</plugin>
