<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rangedsl.feature" label="RangeDSL" version="0.1.0.qualifier" provider-name="RangeDSL">
  <description>
    Java with ranges, patterns, spans and interpolated strings: an editor, a builder and debugging for .rdsl files.
  </description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    RangeDSL is made available under the Eclipse Public License 2.0. Its text is the file LICENSE in this feature.
    The libraries that are installed with it keep their own licences, which THIRD-PARTY.md in this feature lists.
  </license>
  <plugin id="org.rangedsl" version="0.0.0"/>
  <plugin id="org.rangedsl.ide" version="0.0.0"/>
  <plugin id="org.rangedsl.runtime" version="0.0.0"/>
  <plugin id="org.rangedsl.ui" version="0.0.0"/>
</feature>
