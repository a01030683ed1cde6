@echo off
rem Starts mcpp on the Java runtime beside this script. MCPP_OPTS holds further JVM options, such as -Xmx8g.
setlocal DisableDelayedExpansion

rem The JVM refuses a second collector, so ours gives way to the user's. Quotes would break the comparisons.
set given=- %MCPP_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%
set given=%given:"=%
set collector=-XX:+UseSerialGC
if not "%given:+UseG1GC=%"=="%given%" set collector=
if not "%given:+UseParallelGC=%"=="%given%" set collector=
if not "%given:+UseShenandoahGC=%"=="%given%" set collector=
if not "%given:+UseZGC=%"=="%given%" set collector=

"%~dp0java.exe" "@%~dp0..\conf\jvm.options" %collector% %MCPP_OPTS% -m org.mcpp.app/org.mcpp.app.Main %*
exit /b %ERRORLEVEL%
