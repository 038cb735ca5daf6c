<?xml version="1.0" encoding="UTF-8"?>
<!-- Writes the per-primitive classes from the Xtend template, unless they are newer than it. Called from pom.xml. -->
<project name="generate-spans" default="generate" basedir=".">
  <property name="stamp" location="src-gen/.complete"/>
  <property name="work" location="target/templates"/>

  <uptodate property="current" targetfile="${stamp}">
    <srcfiles dir="." includes="templates/** generate-spans.xml"/>
  </uptodate>

  <target name="generate" unless="current">
    <delete dir="src-gen"/>
    <delete dir="${work}"/>
    <mkdir dir="src-gen"/>
    <mkdir dir="${work}/classes"/>
    <java classname="org.eclipse.xtend.core.compiler.batch.Main" classpath="${generator.classpath}" fork="true"
        failonerror="true">
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
      <arg line="-encoding UTF-8 -javaSourceVersion 17 -useCurrentClassLoader"/>
      <arg line="-d target/templates/java -tp target/templates/temp templates"/>
    </java>
    <javac srcdir="${work}/java:templates" destdir="${work}/classes" classpath="${generator.classpath}" release="17"
        encoding="UTF-8" includeantruntime="false" fork="true" nowarn="true"/>
    <java classname="org.rangedsl.runtime.templates.SpanTemplate" classpath="${work}/classes:${generator.classpath}"
        fork="true" failonerror="true">
      <arg file="src-gen"/>
    </java>
    <touch file="${stamp}"/>
  </target>
</project>
