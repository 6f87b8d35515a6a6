<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.example.growth.InitialGrowth"/>
  </extension>
  <extension point="org.epifold.analysis.exporters">
    <exporter class="org.example.growth.DotExporter"/>
  </extension>
  <extension point="org.epifold.figures.plots">
    <plot class="org.example.growth.BranchPlot"/>
  </extension>
</plugin>
