@echo off
rem Starts mcpp on the Java runtime beside this script. MCPP_OPTS holds further JVM options, such as -Xmx8g.
"%~dp0java.exe" "@%~dp0..\conf\jvm.options" -XX:+UseSerialGC %MCPP_OPTS% -m org.mcpp.app/org.mcpp.app.Main %*
exit /b %ERRORLEVEL%
