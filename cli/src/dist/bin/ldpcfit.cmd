@echo off
rem Starts ldpcfit with the vector kernels on. JAVA_HOME picks the JDK, and JAVA_OPTS adds options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules=jdk.incubator.vector "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" org.ldpcfit.cli.Main %*
exit /b %ERRORLEVEL%
