<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.exporters">
    <exporter class="org.epifold.sbml.internal.SbmlExporter"/>
  </extension>
  <extension point="org.epifold.analysis.importers">
    <importer class="org.epifold.sbml.internal.SbmlImporter"/>
  </extension>
</plugin>
