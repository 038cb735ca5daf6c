<?xml version="1.0" encoding="UTF-8"?>
<!-- Not by annotations: before 3.9.6, Maven cannot scan the class files of Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.AbstractMavenLifecycleParticipant</role>
      <role-hint>rangedsl</role-hint>
      <implementation>org.rangedsl.maven.DefaultExecutions</implementation>
    </component>
  </components>
</component-set>
