@echo off
rem Builds PumpBench if it is missing or stale, and runs it. Also: "test" runs all checks, "bench" the benchmarks,
rem "pictures" makes those of the manual, "dist" builds the archives, and "format" formats the source.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if "%~1"=="test" goto build
if "%~1"=="bench" goto build
if "%~1"=="pictures" goto build
if "%~1"=="dist" goto build
if "%~1"=="format" goto build
"%JAVA%" "%~dp0releng\launcher\Build.java" "%~dp0." product 1>&2 || exit /b 2
set /p PRODUCT=<"%~dp0.pumpbench\current"
"%~dp0.pumpbench\%PRODUCT%\pumpbench.cmd" %*

:build
"%JAVA%" "%~dp0releng\launcher\Build.java" "%~dp0." %*
exit /b %ERRORLEVEL%
