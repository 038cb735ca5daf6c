<?xml version="1.0" encoding="UTF-8"?>
<classpath>
  <classpathentry kind="src" path="examples"/>
  <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
  <classpathentry kind="con" path="org.rangedsl.RUNTIME"/>
  <classpathentry kind="output" path="bin"/>
</classpath>
