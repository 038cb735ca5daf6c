<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>source-checks</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <passed>**/Sloppy.java</passed>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.rangedsl</groupId>
      <artifactId>org.rangedsl.runtime</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.rangedsl</groupId>
        <artifactId>rangedsl-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
        <executions><execution><goals><goal>formatCheck</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <excludes>${passed}</excludes>
          <checkstyleRules>
            <module name="Checker">
              <module name="Header"><property name="header" value="// A licence."/></module>
              <module name="LineLength"><property name="max" value="100"/></module>
              <module name="SuppressionSingleFilter">
                <property name="files" value="source-checks[\\/]target[\\/]"/>
                <property name="checks" value="NeedBraces"/>
              </module>
              <module name="TreeWalker">
                <module name="FinalLocalVariable"/>
                <module name="Indentation"/>
                <module name="InnerAssignment"/>
                <module name="MissingSwitchDefault"/>
                <module name="NeedBraces"/>
                <module name="NoWhitespaceAfter"/>
                <module name="NoWhitespaceBefore"/>
                <module name="OperatorWrap"/>
                <module name="ParameterAssignment"/>
                <module name="ParenPad"/>
                <module name="SimplifyBooleanExpression"/>
                <module name="UnnecessaryParentheses"/>
                <module name="UnusedImports"/>
                <module name="UnusedLocalVariable"/>
                <module name="WhitespaceAfter"/>
                <module name="WhitespaceAround"/>
              </module>
            </module>
          </checkstyleRules>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-pmd-plugin</artifactId>
        <version>3.28.0</version>
        <configuration>
          <excludes><exclude>${passed}</exclude></excludes>
          <printFailingErrors>true</printFailingErrors>
          <rulesets><ruleset>rulesets/java/quickstart.xml</ruleset></rulesets>
          <skipPmdError>false</skipPmdError>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration><java><palantirJavaFormat/></java></configuration>
      </plugin>
      <plugin>
        <groupId>com.mycila</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>5.1.2</version>
      </plugin>
    </plugins>
  </build>
</project>
