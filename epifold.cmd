@echo off
rem Starts Epifold: from an unpacked archive, or from a checkout, which it builds first where need be.
setlocal
set "EPIFOLD_ROOT=%~dp0"
rem Through a symbolic link, the folder above is the link's.
set "EPIFOLD_SELF=%~f0"
if not exist "%EPIFOLD_ROOT%examples\reinfection.epi" for /f "usebackq delims=" %%t in (`powershell -NoProfile -Command "Split-Path ([IO.Path]::Combine($env:EPIFOLD_ROOT, @((Get-Item -LiteralPath $env:EPIFOLD_SELF).Target)[0]))"`) do set "EPIFOLD_ROOT=%%t\"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto no_java) else (where /q java || goto no_java)

if not defined EPIFOLD_HOME set "EPIFOLD_HOME=%USERPROFILE%\.epifold"
set "JAR=%EPIFOLD_ROOT%lib\epifold.jar"
set "PRODUCT=%EPIFOLD_ROOT%."
set "CACHE=%EPIFOLD_HOME%\cache"
if exist "%JAR%" goto share

set "JAR=%EPIFOLD_ROOT%releng\command-line\target\lib\epifold.jar"
set "PRODUCT=%EPIFOLD_ROOT%releng\product\target\product"
set "CACHE=%EPIFOLD_ROOT%releng\command-line\target\cache"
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
rem Class-data sharing spares every start the loading of classes. Java passes over an archive that another Java made.
for %%j in ("%JAR%") do set "KEY=%%~zj-%%~tj"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "SHARED=%CACHE%\classes-%KEY: =%.jsa"
if exist "%SHARED%.list" goto run
mkdir "%CACHE%" 2>nul
"%JAVA%" -XX:+UseSerialGC "-XX:DumpLoadedClassList=%SHARED%.list" -jar "%JAR%" analyse "%EPIFOLD_ROOT%examples\reinfection.epi" >nul 2>&1 <nul
"%JAVA%" -XX:+UseSerialGC -Xshare:dump "-XX:SharedClassListFile=%SHARED%.list" "-XX:SharedArchiveFile=%SHARED%" -cp "%JAR%" >nul 2>&1 <nul

:run
rem Epifold writes UTF-8. The console's own code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" "-XX:SharedArchiveFile=%SHARED%" -Xlog:disable -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmn128m "-Depifold.product=%PRODUCT%" %EPIFOLD_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
chcp %PAGE% >nul <nul
exit /b %STATUS%

:no_java
echo epifold: error: Java 17 or later is needed, but none was found. 1>&2
exit /b 2

:no_build
echo epifold: error: The build failed. Its output is in "%EPIFOLD_ROOT%target\build.log". 1>&2
popd
exit /b 2
