<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="kinds" name="Kinds of model" schema="schema/kinds.exsd"/>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.eradication.internal.EradicationAnalysis"/>
    <analysis class="org.epifold.analysis.eradication.internal.CompareAnalysis"/>
    <analysis class="org.epifold.analysis.eradication.internal.ScanAnalysis"/>
  </extension>
  <extension point="org.epifold.analysis.checks">
    <check class="org.epifold.analysis.eradication.internal.CheckByKind"/>
  </extension>
</plugin>
