<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven's global settings under ./mvnw. A user's own settings.xml is merged in, and its mirrors come first. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
  <mirrors>
    <!-- Upstream POMs declare snapshot repositories, which their version ranges would query. -->
    <mirror>
      <id>only-central</id>
      <mirrorOf>external:*,!central</mirrorOf>
      <url>file:///nonexistent</url>
      <blocked>true</blocked>
    </mirror>
  </mirrors>
</settings>
