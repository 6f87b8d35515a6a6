<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.symbolic.internal.formulas.FormulasAnalysis"/>
    <analysis class="org.epifold.analysis.symbolic.internal.causes.CausesAnalysis"/>
    <analysis class="org.epifold.analysis.symbolic.internal.proof.ProofAnalysis"/>
  </extension>
</plugin>
