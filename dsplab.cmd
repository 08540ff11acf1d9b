@echo off
rem Finds a JDK 17+ and runs the command: from a release's jars, or in a checkout through
rem Bootstrap.java, which first builds what is stale.
setlocal
set "JDK="
if defined JAVA_HOME for %%H in ("%JAVA_HOME:"=%") do set "BIN=%%~H\bin" & call :try
for /f "delims=" %%C in ('where javac.exe 2^>nul') do set "BIN=%%~dpC." & call :try
for /d %%H in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*" "%ProgramFiles%\Amazon Corretto\*" "%ProgramFiles%\Zulu\*" "%USERPROFILE%\.jdks\*") do set "BIN=%%~H\bin" & call :try
if not defined JDK echo dsplab: No JDK 17 or newer was found ^(a JRE is not enough^): install one, such as Temurin, or point JAVA_HOME at yours. 1>&2 & exit /b 1
set PROGRAM="%~dp0cli\src\main\java\dsplab\cli\boot\Bootstrap.java"
if exist "%~dp0lib\cli\cli.jar" set PROGRAM=-cp "%~dp0lib\*;%~dp0lib\cli\*" dsplab.cli.Main
"%JDK%\java.exe" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Ddsplab.root=%~dp0." %PROGRAM% %*
exit /b %ERRORLEVEL%

:try
if defined JDK exit /b
if not exist "%BIN%\javac.exe" exit /b
"%BIN%\java.exe" --describe-module jdk.jshell 2>nul | findstr /r /b "jdk.jshell@1[7-9] jdk.jshell@[2-9][0-9]" >nul && set "JDK=%BIN%"
exit /b
