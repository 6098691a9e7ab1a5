@echo off
rem Runs vdash from where its zip was unpacked. It writes nothing there.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC %JAVA_OPTS% -jar "%~dp0..\lib\vdash.jar" %*
exit /b %ERRORLEVEL%
