@echo off
rem With no arguments, or with --workspace DIR, opens the workbench. Anything else is a command: see --help.
setlocal
set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
if not defined BIN where /q java || goto noJava
for %%j in ("%~dp0plugins\org.respite.boot_*.jar") do set "BOOT=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~j"
set OPTIONS=-XX:MaxRAMPercentage=60 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
set LAUNCH=%OPTIONS% %JAVA_OPTS% -cp "%BOOT%;%FRAMEWORK%" org.respite.boot.Main

if "%~1"=="" goto workbench
if "%~1"=="--workspace" goto workbench
"%BIN%java" %LAUNCH% %*
exit /b %ERRORLEVEL%

:workbench
start "" "%BIN%javaw" %LAUNCH% %*
exit /b 0

:noJava
echo Respite needs Java 17 or later. Install it, or set JAVA_HOME to where it is. 1>&2
exit /b 2
