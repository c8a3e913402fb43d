@echo off
rem Runs Aleator's commands on Windows. UNTESTED: no test runs there.
setlocal
set "ALEATOR_FOLDER=%~dp0.."
set "ALEATOR_JAVA=java"
if defined JAVA_HOME set "ALEATOR_JAVA=%JAVA_HOME%\bin\java"
"%ALEATOR_JAVA%" -XX:+UseParallelGC -Xmn256m -XX:MaxRAMPercentage=75 ^
  -Dsun.misc.unsafe.memory.access=allow "-Daleator.home=%ALEATOR_FOLDER%" %ALEATOR_JAVA_OPTIONS% ^
  -jar "%ALEATOR_FOLDER%\lib\aleator-launcher.jar" %*
exit /b %ERRORLEVEL%
