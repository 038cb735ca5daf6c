<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rangedsl.feature">
    <category name="rangedsl"/>
  </feature>
  <category-def name="rangedsl" label="RangeDSL">
    <description>Java with ranges, patterns, spans and interpolated strings.</description>
  </category-def>

  <!-- What an Eclipse with only the Java tools lacks, so that installing needs no other site. -->
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="io.github.classgraph.classgraph"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.common.types"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.objectweb.asm"/>
</site>
