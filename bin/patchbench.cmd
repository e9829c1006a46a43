@echo off
rem Runs Patchbench on Windows, building it first if it is missing. After a change of sources, delete target\app.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx8g.
setlocal
set "jar=%~dp0..\target\app\patchbench.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%jar%" goto run

echo Building Patchbench; the first time takes a minute or two. 1>&2
call mvn -B -q -Papp -f "%~dp0..\pom.xml" package 1>&2
if exist "%jar%" goto run
echo patchbench: the build failed; it needs Java 17 or newer and Maven on the PATH 1>&2
exit /b 2

:run
rem Java refuses two collectors.
set "collector=-XX:+UseParallelGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*-XX:+Use[A-Z1]*GC\>" >nul && set "collector="
"%java%" "@%~dp0java.options" %collector% %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
