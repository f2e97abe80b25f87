@echo off
rem Runs treeaudit from an unpacked archive.
rem JAVA_HOME chooses the JDK. TREEAUDIT_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "TREEAUDIT_JAVA=java.exe"
if defined JAVA_HOME set "TREEAUDIT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%TREEAUDIT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo treeaudit: Java 17 or newer is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 1

:run
"%TREEAUDIT_JAVA%" %TREEAUDIT_JAVA_OPTS% -jar "%~dp0..\lib\treeaudit.jar" %*
exit /b %ERRORLEVEL%
