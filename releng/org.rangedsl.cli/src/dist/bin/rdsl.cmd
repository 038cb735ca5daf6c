@echo off
rem The RangeDSL command line. Needs a JDK, version 17 or later.
setlocal

set "RDSL_JAVA=java"
if defined JAVA_HOME set "RDSL_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined RDSL_CACHE set "RDSL_CACHE=%LOCALAPPDATA%\rangedsl"
if defined JAVA_HOME if not exist "%RDSL_JAVA%" goto no_java
if not defined JAVA_HOME where /q java || goto no_java

rem A program and the language server deserve the optimising compiler. For a compilation it comes too late.
set "RDSL_OPTIONS=-XX:TieredStopAtLevel=1"
if "%~1"=="run" set "RDSL_OPTIONS="
if "%~1"=="lsp" set "RDSL_OPTIONS="

"%RDSL_JAVA%" %RDSL_OPTIONS% %RDSL_JAVA_OPTS% "-Drdsl.cache=%RDSL_CACHE%" -cp "%~dp0..\lib\rdsl.jar" org.rangedsl.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo rdsl: error: no java found; set JAVA_HOME to a JDK, version 17 or later 1>&2
exit /b 2
