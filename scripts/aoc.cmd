@echo off
rem Starts aoc on Windows: share\aoc\aoc.jar in a release, or in a checkout the jar that mvn package has made.
rem No path is expanded inside brackets, since the one in "Program Files (x86)" would close them.
setlocal EnableExtensions DisableDelayedExpansion

for %%r in ("%~dp0..") do set "_aoc_root=%%~fr"
set "_aoc_jar=%_aoc_root%\share\aoc\aoc.jar"
if exist "%_aoc_root%\pom.xml" set "_aoc_jar=%_aoc_root%\target\aoc.jar"
if not exist "%_aoc_jar%" goto no_jar

if not defined JAVA_HOME goto search_path
set "_aoc_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%_aoc_java%" goto start
>&2 echo aoc: JAVA_HOME holds no JDK, as there is no "%_aoc_java%"; point it at JDK 17 or later, or unset it
exit /b 1

:search_path
rem A bare "java" would be looked for in the current folder first.
set "_aoc_java="
for %%j in (java.exe) do set "_aoc_java=%%~$PATH:j"
if defined _aoc_java goto start
>&2 echo aoc: no JDK found: install JDK 17 or later, and put java on PATH or set JAVA_HOME
exit /b 1

:no_jar
>&2 echo aoc: "%_aoc_jar%" is missing: unpack the whole archive, or in a checkout run mvn package
exit /b 1

:start
rem The launcher for sh gives the reasons for these options.
set "_aoc_options=-Xlog:disable -XX:StackReservedPages=0 -Daoc.noReservedStack=true --enable-native-access=ALL-UNNAMED"
"%_aoc_java%" %_aoc_options% %AOC_JAVA_OPTS% -cp "%_aoc_jar%" aoc.cli.Main %*
exit /b %ERRORLEVEL%
