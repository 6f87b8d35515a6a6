<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.epifold.analysis.analyses">
    <analysis class="org.epifold.analysis.dynamics.internal.simulation.Simulation"/>
    <analysis class="org.epifold.analysis.dynamics.internal.numbers.NumbersAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.command.CampaignAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.command.OptimiseAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.internal.chance.ExtinctionAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.internal.survey.InferenceAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.command.SensitivityAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.command.FitAnalysis"/>
    <analysis class="org.epifold.analysis.dynamics.internal.cycles.CyclesAnalysis"/>
  </extension>
</plugin>
