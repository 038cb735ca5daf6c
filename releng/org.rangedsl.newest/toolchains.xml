<?xml version="1.0" encoding="UTF-8"?>
<!-- Tycho can assemble an Eclipse for a newer Java than its own only if it knows such a JDK. -->
<toolchains>
  <toolchain>
    <type>jdk</type>
    <provides>
      <id>JavaSE-25</id>
      <version>25</version>
    </provides>
    <configuration>
      <jdkHome>${env.JDK25}</jdkHome>
    </configuration>
  </toolchain>
</toolchains>
