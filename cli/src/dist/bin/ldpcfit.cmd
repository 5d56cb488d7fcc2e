@echo off
rem Starts ldpcfit with the vector kernels on. JAVA_HOME picks the JDK, and JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The JVM refuses two collectors.
set "GC=-XX:+UseParallelGC -Xmn192m"
set JAVA_OPTS 2>nul | findstr /r "+Use[A-Za-z0-9]*GC" >nul && set "GC="
rem The output is UTF-8, so the console takes that code page until the command ends.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul
"%JAVA%" --add-modules=jdk.incubator.vector %GC% "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.ldpcfit.cli.Main %*
set "CODE=%ERRORLEVEL%"
chcp %PAGE% >nul
exit /b %CODE%
