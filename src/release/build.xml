<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the jar, the launchers and the completions, laid out as scripts/install does it. pom.xml calls this. -->
<project name="release" default="archives">
  <property name="files" location="${target}/release"/>

  <macrodef name="completion">
    <attribute name="shell"/>
    <attribute name="folder"/>
    <attribute name="file"/>
    <sequential>
      <mkdir dir="${files}/share/@{folder}"/>
      <java jar="${target}/aoc.jar" fork="true" dir="${files}" failonerror="true" logError="true"
            output="${files}/share/@{folder}/@{file}">
        <arg line="completion @{shell}"/>
      </java>
    </sequential>
  </macrodef>

  <target name="archives">
    <delete dir="${files}"/>
    <copy file="${checkout}/LICENSE" todir="${files}"/>
    <copy file="${target}/aoc.jar" todir="${files}/share/aoc"/>
    <copy todir="${files}/bin">
      <fileset dir="${checkout}/scripts" includes="aoc aoc.cmd"/>
    </copy>
    <completion shell="bash" folder="bash-completion/completions" file="aoc"/>
    <completion shell="zsh" folder="zsh/site-functions" file="_aoc"/>
    <completion shell="fish" folder="fish/vendor_completions.d" file="aoc.fish"/>

    <!-- Each shell needs its own line ends, whichever system this is built on. -->
    <fixcrlf srcdir="${files}" includes="bin/aoc.cmd" eol="crlf" encoding="UTF-8"/>
    <fixcrlf srcdir="${files}" excludes="bin/aoc.cmd **/*.jar" eol="lf" encoding="UTF-8"/>

    <zip destfile="${target}/${release}.zip">
      <zipfileset dir="${files}" prefix="${release}" excludes="bin/aoc"/>
      <zipfileset dir="${files}" prefix="${release}" includes="bin/aoc" filemode="755"/>
    </zip>
    <tar destfile="${target}/${release}.tar.gz" compression="gzip">
      <tarfileset dir="${files}" prefix="${release}" excludes="bin/aoc"/>
      <tarfileset dir="${files}" prefix="${release}" includes="bin/aoc" filemode="755"/>
    </tar>
  </target>
</project>
