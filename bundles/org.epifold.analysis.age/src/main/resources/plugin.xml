<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.age.internal.AgeAnalysis"/>
    <analysis class="org.epifold.analysis.age.internal.AgeSimulation"/>
    <analysis class="org.epifold.analysis.age.internal.AgeRegions"/>
    <analysis class="org.epifold.analysis.age.internal.AgeSensitivity"/>
  </extension>
</plugin>
