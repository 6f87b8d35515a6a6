<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.epifold.workbench.tests.Tour"/>
  </extension>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.workbench.tests.UnrulyAnalysis"/>
  </extension>
</plugin>
