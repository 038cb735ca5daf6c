<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>examples</name>
  <buildSpec>
    <buildCommand><name>org.rangedsl.ui.generator</name></buildCommand>
    <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
    <buildCommand><name>org.rangedsl.ui.linker</name></buildCommand>
  </buildSpec>
  <natures>
    <nature>org.eclipse.jdt.core.javanature</nature>
    <nature>org.rangedsl.ui.nature</nature>
  </natures>
</projectDescription>
