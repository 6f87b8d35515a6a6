<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.eradication.kinds">
    <kind class="org.epifold.analysis.periodic.internal.PeriodicKind"/>
  </extension>
</plugin>
