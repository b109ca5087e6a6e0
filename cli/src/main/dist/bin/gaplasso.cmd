@echo off
rem Runs gaplasso from the jars in ..\lib. JAVA_HOME chooses the Java; GAPLASSO_JAVA_OPTS adds or overrides its options.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

rem The export lets gaplasso load the Vector API without the JVM's warning.
set "options=--add-exports java.base/jdk.internal.module=ALL-UNNAMED -Xlog:disable -XX:+DisplayVMOutputToStderr"
set "options=%options% -XX:-UsePerfData -XX:MaxRAMPercentage=75"

"%java%" %options% %GAPLASSO_JAVA_OPTS% -cp "%~dp0..\lib\*" org.gaplasso.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo error: gaplasso needs Java 17 or newer. Set JAVA_HOME to it, or unset JAVA_HOME and put java on the PATH.
exit /b 1
