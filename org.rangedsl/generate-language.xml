<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs Xtext's generator, unless its output is newer than the grammar. Called from pom.xml. -->
<project name="generate-language" default="generate" basedir=".">
  <property name="stamp" location="src-gen/.complete"/>

  <uptodate property="current" targetfile="${stamp}">
    <srcfiles dir="." includes="src/**/*.xtext src/**/*.mwe2 generate-language.xml"/>
  </uptodate>

  <target name="generate" unless="current">
    <delete dir="src-gen"/>
    <delete dir="model/generated"/>
    <mkdir dir="src-gen"/>
    <makeurl property="workflow" file="src/org/rangedsl/GenerateRangeDsl.mwe2"/>
    <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" failonerror="true">
      <classpath>
        <pathelement location="src"/>
        <pathelement path="${generator.classpath}"/>
      </classpath>
      <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss16m"/>
      <arg value="${workflow}"/>
      <arg value="-p"/>
      <arg value="rootPath=${basedir}/.."/>
    </java>
    <touch file="${stamp}"/>
  </target>
</project>
