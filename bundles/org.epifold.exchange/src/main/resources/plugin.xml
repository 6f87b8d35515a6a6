<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.exporters">
    <exporter class="org.epifold.exchange.internal.XmiExporter"/>
    <exporter class="org.epifold.exchange.internal.LatexExporter"/>
    <exporter class="org.epifold.exchange.internal.PythonExporter"/>
    <exporter class="org.epifold.exchange.internal.DeSolveExporter"/>
    <exporter class="org.epifold.exchange.internal.XppExporter"/>
    <exporter class="org.epifold.exchange.internal.AutoExporter"/>
  </extension>
  <extension point="org.epifold.analysis.importers">
    <importer class="org.epifold.exchange.internal.scripts.ScriptImporter"/>
  </extension>
</plugin>
