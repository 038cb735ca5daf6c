<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="RangeDSL Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="RangeDSL Workbench"/>
      <property name="aboutText" value="Eclipse 2024-12 with the Java tools and RangeDSL"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.rangedsl.workbench.perspective" name="RangeDSL" class="org.rangedsl.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.rangedsl.workbench.FirstStart"/>
  </extension>
</plugin>
