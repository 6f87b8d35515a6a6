<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="plots" name="Plots" schema="schema/plots.exsd"/>

  <extension point="org.epifold.figures.plots">
    <plot class="org.epifold.figures.internal.bifurcation.BifurcationPlot"/>
    <plot class="org.epifold.figures.internal.bifurcation.CyclesPlot"/>
    <plot class="org.epifold.figures.internal.flows.FlowsPlot"/>
    <plot class="org.epifold.figures.internal.age.AgePlot"/>
    <plot class="org.epifold.figures.internal.dynamics.TimePlot"/>
    <plot class="org.epifold.figures.internal.dynamics.PhasePlot"/>
    <plot class="org.epifold.figures.internal.dynamics.TernaryPlot"/>
    <plot class="org.epifold.figures.internal.dynamics.SensitivityPlot"/>
    <plot class="org.epifold.figures.internal.dynamics.FitPlot"/>
    <plot class="org.epifold.figures.internal.plane.RegionsPlot"/>
    <plot class="org.epifold.figures.internal.plane.EffortPlot"/>
    <plot class="org.epifold.figures.internal.plane.MixPlot"/>
    <plot class="org.epifold.figures.internal.dynamics.CampaignPlot"/>
  </extension>
</plugin>
