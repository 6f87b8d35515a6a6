@echo off
rem Starts Epifold: from an unpacked archive, or from a checkout, which it builds first where need be.
setlocal
set "EPIFOLD_ROOT=%~dp0"
rem Through a symbolic link, the folder above is the link's.
set "EPIFOLD_SELF=%~f0"
if not exist "%EPIFOLD_ROOT%examples\reinfection.epi" for /f "usebackq delims=" %%t in (`powershell -NoProfile -Command "Split-Path ([IO.Path]::Combine($env:EPIFOLD_ROOT, @((Get-Item -LiteralPath $env:EPIFOLD_SELF).Target)[0]))"`) do set "EPIFOLD_ROOT=%%t\"

for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "FAULT=Java 17 or later is needed, but none was found."
if not exist "%JAVA%" goto fail

if not defined EPIFOLD_HOME set "EPIFOLD_HOME=%USERPROFILE%\.epifold"
set "JAR=%EPIFOLD_ROOT%lib\epifold.jar"
set "PRODUCT=%EPIFOLD_ROOT%."
set "CACHE=%EPIFOLD_HOME%\cache"
set "BUILT="
if exist "%JAR%" goto share

set "JAR=%EPIFOLD_ROOT%releng\command-line\target\lib\epifold.jar"
set "PRODUCT=%EPIFOLD_ROOT%releng\product\target\product"
set "CACHE=%EPIFOLD_ROOT%releng\command-line\target\cache"
set BUILT="%JAR%"
set "MODULE=command-line"
if "%~1"=="workbench" set "MODULE=product"
pushd "%EPIFOLD_ROOT%"
if not exist "releng\%MODULE%\target\built" goto build
powershell -NoProfile -Command "$built = (Get-Item releng/%MODULE%/target/built).LastWriteTime; $tops = Get-Item bundles/*/src/main, releng/config, releng/%MODULE%/src/main; $all = @($tops | Get-ChildItem -Recurse) + (Get-Item pom.xml, releng/*/pom.xml, bundles/*/pom.xml, bundles/*/bnd.bnd); exit @($all | Where-Object LastWriteTime -gt $built).Count" <nul
if not errorlevel 1 goto built
:build
echo Building Epifold. The first time, this takes a few minutes. 1>&2
if not exist target mkdir target
call mvn -B -Dmaven.test.skip -pl releng/%MODULE% -am package >target\build.log 2>&1 <nul
if errorlevel 1 goto no_build
:built
popd

:share
rem Class-data sharing spares every start the loading of classes. An archive fits only one Java and one build.
for %%j in ("%JAR%") do for %%k in ("%JAVA%") do set "KEY=%%~zj-%%~tj-%%~tk"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "SHARED=%CACHE%\classes-%KEY: =%.jsa"
set "OPTIONS=-Xlog:disable -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmn128m"

rem Java is tried first, unless it has run this build before and nothing unusual is asked of it.
if exist "%SHARED%.list" if not defined EPIFOLD_OPTS if not defined JDK_JAVA_OPTIONS if not defined JAVA_TOOL_OPTIONS if not defined _JAVA_OPTIONS goto tried
"%JAVA%" %OPTIONS% %EPIFOLD_OPTS% --dry-run -jar "%JAR%" >nul 2>&1 <nul || goto no_start
:tried
mkdir "%CACHE%" 2>nul
rem This mark keeps the archive from being pruned.
(echo.>"%SHARED%.used") 2>nul
if exist "%SHARED%.list" goto run
"%JAVA%" -XX:+UseSerialGC -cp "%JAR%" org.epifold.cli.internal.Cache "%CACHE%" %BUILT% >nul 2>&1 <nul
"%JAVA%" -XX:+UseSerialGC "-XX:DumpLoadedClassList=%SHARED%.list" -jar "%JAR%" analyse "%EPIFOLD_ROOT%examples\reinfection.epi" >nul 2>&1 <nul
"%JAVA%" -XX:+UseSerialGC -Xshare:dump "-XX:SharedClassListFile=%SHARED%.list" "-XX:SharedArchiveFile=%SHARED%" -cp "%JAR%" >nul 2>&1 <nul

:run
rem Epifold writes UTF-8. The console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" "-XX:SharedArchiveFile=%SHARED%" %OPTIONS% "-Depifold.product=%PRODUCT%" %EPIFOLD_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%

:no_start
set "FAULT=Java is older than Java 17."
"%JAVA%" -version 2>&1 <nul | findstr /r /c:"version .[19][^0-9]" /c:"version .1[0-6][^0-9]" >nul && goto fail
"%JAVA%" %OPTIONS% %EPIFOLD_OPTS% --dry-run -jar "%JAR%" 1>&2 <nul
set "FAULT=Java does not start, and says why on standard error. Look at EPIFOLD_OPTS and JAVA_HOME."
goto fail

:no_build
popd
set "FAULT=The build failed. Its output is in target/build.log of the checkout."

rem FAULT holds no path or other text of the user's, so it needs no escaping.
:fail
if "%~1"=="--json" goto fail_in_json
if not "%~1"=="" if not "%~1"=="--" shift & goto fail
echo epifold: error: %FAULT% [launcher] 1>&2
exit /b 2

:fail_in_json
echo {"diagnostics": [{"severity": "error", "code": "launcher", "file": null, "line": null, "column": null, "message": "%FAULT%"}]}
exit /b 2
