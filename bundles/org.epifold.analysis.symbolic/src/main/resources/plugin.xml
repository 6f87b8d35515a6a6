<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.symbolic.internal.Commands$Formulas"/>
    <analysis class="org.epifold.analysis.symbolic.internal.Commands$Causes"/>
    <analysis class="org.epifold.analysis.symbolic.internal.Commands$Prove"/>
  </extension>
</plugin>
