@echo off
rem Starts PumpBench: the workbench, or a command.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0runtime\bin\java.exe" set "JAVA=%~dp0runtime\bin\java.exe"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fj"
if "%~1"=="" goto workbench
if "%~1"=="-data" goto workbench
if not "%~x1"=="" if exist "%~1" goto workbench

rem Commands write UTF-8.
chcp 65001 >nul
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true -jar "%LAUNCHER%" -nosplash -application org.pumpbench.cli.commands -data @none %*
exit /b %ERRORLEVEL%

:workbench
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms128m -Djava.awt.headless=true -jar "%LAUNCHER%" -nosplash %*
rem 23 asks for a restart, and 24 for a start in the workspace just chosen. A file is opened only the first time.
if %ERRORLEVEL%==24 "%~f0"
if not %ERRORLEVEL%==23 exit /b %ERRORLEVEL%
if "%~1"=="-data" goto workbench
if "%~2"=="-data" "%~f0" -data %3
"%~f0"
