<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.rangedsl.feature">
    <category name="rangedsl"/>
  </feature>
  <category-def name="rangedsl" label="RangeDSL">
    <description>Java with ranges, patterns, spans and interpolated strings.</description>
  </category-def>

  <!-- What an Eclipse with only the Java tools lacks, so that installing needs no other site. -->
  <category-def name="libraries" label="Required libraries">
    <description>There is no need to choose these: RangeDSL brings those that your Eclipse lacks.</description>
  </category-def>
  <bundle id="com.google.guava"><category name="libraries"/></bundle>
  <bundle id="com.google.guava.failureaccess"><category name="libraries"/></bundle>
  <bundle id="com.google.inject"><category name="libraries"/></bundle>
  <bundle id="io.github.classgraph.classgraph"><category name="libraries"/></bundle>
  <bundle id="jakarta.inject.jakarta.inject-api"><category name="libraries"/></bundle>
  <bundle id="org.antlr.runtime"><category name="libraries"/></bundle>
  <bundle id="org.aopalliance"><category name="libraries"/></bundle>
  <bundle id="org.apache.log4j"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.ecore"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.ecore.xmi"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtend.lib"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtend.lib.macro"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.common.types"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.util"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.xbase"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.xbase.lib"><category name="libraries"/></bundle>
  <bundle id="org.objectweb.asm"><category name="libraries"/></bundle>
</site>
