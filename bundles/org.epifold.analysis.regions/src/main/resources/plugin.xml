<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.regions.internal.RegionsAnalysis"/>
  </extension>
</plugin>
