<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the licence and notice texts of the bundled libraries, and their list. ReleaseIT fails if one is missing here.
  A library's own LICENSE and NOTICE files are taken from its jar. Where it has none, the standard text comes from a jar
  on Maven Central, and gets the library's copyright line.
-->
<project name="licences" default="licences">
  <property name="list" value="${meta.folder}/THIRD-PARTY.txt"/>

  <macrodef name="library">
    <attribute name="group"/>
    <attribute name="artifact"/>
    <attribute name="licence"/>
    <attribute name="copyright"/>
    <attribute name="source"/>
    <attribute name="text" default="${@{licence}}"/>
    <element name="filters" optional="true"/>
    <sequential>
      <copy tofile="${meta.folder}/licenses/@{artifact}/LICENSE.txt" encoding="UTF-8" overwrite="true">
        <javaresource name="@{text}" classpath="${texts.path}"/>
        <filterchain>
          <filters/>
          <replaceregex pattern="^Copyright .*copyright.holder." replace="Copyright @{copyright}"/>
          <replaceregex pattern="..organizationName." replace="copyright holder"/>
        </filterchain>
      </copy>
      <unzip src="${@{group}:@{artifact}:jar}" dest="${meta.folder}/licenses/@{artifact}" overwrite="true">
        <patternset includes="**/LICENSE*,**/NOTICE*"/>
        <flattenmapper/>
      </unzip>
      <echo file="${list}" append="true" encoding="UTF-8">
@{group}:@{artifact}
  Copyright @{copyright}
  @{licence}: licenses/@{artifact}/
  Source: https://github.com/@{source}
</echo>
    </sequential>
  </macrodef>

  <property name="Apache-2.0" value="META-INF/licenses/apache_v2/license.txt"/>
  <property name="BSD-3-Clause" value="META-INF/licenses/bsd_3/license.txt.ftl"/>
  <property name="LGPL-2.1-or-later" value="META-INF/licenses/lgpl_v2_1/license.txt"/>
  <property name="MIT" value="META-INF/licenses/mit/license.txt.ftl"/>

  <target name="licences">
    <delete dir="${meta.folder}/licenses"/>
    <mkdir dir="${meta.folder}"/>
    <echo file="${list}" encoding="UTF-8">The runnable treeaudit.jar holds these libraries, unchanged, each under its own licence. None of these is treeaudit's.
No class is renamed. To use another build of a library, put it first on the class path:
  java -cp jfreechart.jar:treeaudit.jar org.treeaudit.cli.Main
</echo>
    <library group="org.apache.commons" artifact="commons-collections4" licence="Apache-2.0"
        copyright="The Apache Software Foundation" source="apache/commons-collections"/>
    <library group="commons-io" artifact="commons-io" licence="Apache-2.0"
        copyright="The Apache Software Foundation" source="apache/commons-io"/>
    <!-- Its own wording heads each of its source files. -->
    <library group="dk.brics" artifact="automaton" licence="BSD-3-Clause" text="dk/brics/automaton/Automaton.java"
        copyright="(c) 2001-2017 Anders Moeller" source="cs-au-dk/dk.brics.automaton">
      <filters>
        <headfilter skip="1" lines="26"/>
        <replaceregex pattern="^ \* ?" replace=""/>
      </filters>
    </library>
    <library group="com.google.errorprone" artifact="error_prone_annotations" licence="Apache-2.0"
        copyright="The Error Prone Authors" source="google/error-prone"/>
    <library group="com.google.code.gson" artifact="gson" licence="Apache-2.0"
        copyright="Google Inc." source="google/gson"/>
    <library group="io.github.java-diff-utils" artifact="java-diff-utils" licence="Apache-2.0"
        copyright="java-diff-utils" source="java-diff-utils/java-diff-utils"/>
    <library group="org.jfree" artifact="jfreechart" licence="LGPL-2.1-or-later"
        copyright="2000-present, David Gilbert and Contributors" source="jfree/jfreechart"/>
    <library group="org.jline" artifact="jline-terminal" licence="BSD-3-Clause"
        copyright="(c) 2002-2018, the original author or authors" source="jline/jline3"/>
    <library group="com.samskivert" artifact="jmustache" licence="BSD-3-Clause"
        copyright="(c) 2010, Michael Bayne" source="samskivert/jmustache"/>
    <library group="org.jspecify" artifact="jspecify" licence="Apache-2.0"
        copyright="The JSpecify Authors" source="jspecify/jspecify"/>
    <library group="info.picocli" artifact="picocli" licence="Apache-2.0"
        copyright="2017 Remko Popma" source="remkop/picocli"/>
    <library group="me.tongfei" artifact="progressbar" licence="MIT"
        copyright="(c) 2015--2020 Tongfei Chen" source="ctongfei/progressbar"/>
    <library group="com.univocity" artifact="univocity-parsers" licence="Apache-2.0"
        copyright="2014 Univocity Software Pty Ltd" source="uniVocity/univocity-parsers"/>
  </target>
</project>
