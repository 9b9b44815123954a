@echo off
rem With no arguments, with --workspace DIR or with Respite's own files, opens the workbench. Anything else is a
rem command: see --help.
setlocal DisableDelayedExpansion
set "WORKBENCH="
if "%~1"=="" set WORKBENCH=yes
if "%~1"=="--workspace" set WORKBENCH=yes
for %%x in (.problem .timetable .solver .rulebase) do if /i "%~x1"=="%%x" set WORKBENCH=yes

set "BIN="
if defined JAVA_HOME set "BIN=%JAVA_HOME%\bin\"
rem A package has its own Java.
if exist "%~dp0Respite.cfg" set "BIN=%~dp0..\runtime\bin\"
for %%j in ("%~dp0plugins\org.respite.boot_*.jar") do set "BOOT=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~j"
set "PROBLEM=Part of Respite is missing, so unpack the whole archive, or install it again."
if not defined BOOT goto fail
set "PROBLEM=Respite needs Java 17 or later, so install it, or set JAVA_HOME to where it is."
"%BIN%java" -cp "%BOOT%;%FRAMEWORK%" --dry-run org.respite.boot.Main >nul 2>&1 || goto fail

set OPTIONS=-XX:MaxRAMPercentage=60 --add-exports=java.base/jdk.internal.module=ALL-UNNAMED
set LAUNCH=%OPTIONS% %JAVA_OPTS% -cp "%BOOT%;%FRAMEWORK%" org.respite.boot.Main
if defined WORKBENCH goto workbench
"%BIN%java" %LAUNCH% %*
exit /b %ERRORLEVEL%

:workbench
start "" "%BIN%javaw" %LAUNCH% %*
exit /b 0

:fail
echo %PROBLEM% 1>&2
rem The window of a double click closes before it can be read.
if defined WORKBENCH powershell -NoProfile -Command "(New-Object -ComObject WScript.Shell).Popup($env:PROBLEM, 0, 'Respite cannot start', 16)" >nul 2>&1
exit /b 2
