<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.epifold.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.epifold.ui.application" name="Epifold">
      <property name="appName" value="Epifold"/>
      <property name="windowImages" value="icons/model.svg,icons/logo.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.epifold.ui.perspective" name="Epifold" icon="icons/model.svg"
        class="org.epifold.ui.internal.app.Perspective"/>
  </extension>

  <!-- What follows the colon is the id of the analysis or the plot that the view shows. -->
  <extension point="org.eclipse.ui.views">
    <category id="org.epifold.ui.category" name="Epifold"/>
    <view id="org.epifold.ui.views.results" name="Results" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:analyse" icon="icons/results.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.compare" name="Scenarios" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:compare" icon="icons/compare.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.parameters" name="Parameters" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.parameters.ParametersView" icon="icons/parameters.svg"/>
    <view id="org.epifold.ui.views.bifurcation" name="Bifurcation" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:bifurcation" icon="icons/bifurcation.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.flows" name="Flows" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:flows" icon="icons/flows.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.regions" name="Regions" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:regions" icon="icons/regions.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.effort" name="Effort" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:effort" icon="icons/effort.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.time" name="Simulation" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:time" icon="icons/time.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.phase" name="Phase Plane" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:phase" icon="icons/phase.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.ternary" name="Ternary" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:ternary" icon="icons/ternary.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.tornado" name="Sensitivity Chart" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:sensitivity" icon="icons/tornado.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.age" name="Age Profiles" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView:age" icon="icons/age.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.formulas" name="Formulas" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:formulas" icon="icons/formulas.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.causes" name="Causes" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:causes" icon="icons/causes.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.prove" name="Proof" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:prove" icon="icons/prove.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.numbers" name="Reproduction Numbers" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:numbers" icon="icons/numbers.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.infer" name="Survey" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:infer" icon="icons/infer.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.sensitivity" name="Sensitivity" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView:sensitivity" icon="icons/tornado.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.explorer" name="Models" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.app.Explorer" icon="icons/project.svg"/>
    <view id="org.epifold.ui.views.contributed" name="Plug-in Analysis" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.AnalysisView" icon="icons/results.svg" allowMultiple="true"/>
    <view id="org.epifold.ui.views.contributedPlot" name="Plug-in Figure" category="org.epifold.ui.category"
        class="org.epifold.ui.internal.views.PlotView" icon="icons/bifurcation.svg" allowMultiple="true"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="model" name="Epifold model" base-type="org.eclipse.core.runtime.text" file-extensions="epi"
        default-charset="UTF-8" describer="org.epifold.ui.internal.workspace.ModelEncoding"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.epifold.ui.editor" name="Model Editor" icon="icons/model.svg" extensions="epi" default="true"
        class="org.epifold.ui.internal.editor.ModelEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.epifold.ui.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.epifold.ui.editing" name="Editing a Model" parentId="org.eclipse.ui.textEditorScope"/>
    <context id="org.epifold.ui.product" name="In Epifold" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.epifold.ui.commands" name="Epifold"/>
    <command id="org.epifold.ui.definition" name="Go to Definition" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.references" name="Next Reference" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.rename" name="Rename" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.format" name="Format" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.comment" name="Toggle Comment" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.open" name="Open Model" categoryId="org.epifold.ui.commands"/>
    <command id="org.epifold.ui.newModel" name="New Model" categoryId="org.epifold.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.epifold.ui.definition" sequence="F3" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.references" sequence="M1+M2+G" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.rename" sequence="F2" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.format" sequence="M1+M2+F" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.comment" sequence="M1+/" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.comment" sequence="M1+7" contextId="org.epifold.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.open" sequence="M1+O" contextId="org.epifold.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.epifold.ui.newModel" sequence="M1+N" contextId="org.epifold.ui.product"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension id="builder" name="Model Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true">
      <run class="org.epifold.ui.internal.workspace.ModelBuilder"/>
    </builder>
  </extension>
  <extension id="nature" name="Epifold Models" point="org.eclipse.core.resources.natures">
    <runtime>
      <run class="org.epifold.ui.internal.workspace.ModelNature"/>
    </runtime>
    <builder id="org.epifold.ui.builder"/>
  </extension>
  <extension id="problem" name="Model Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="code"/>
  </extension>
  <!-- The editor underlines its own, newer diagnostics, so the markers get a type that it does not draw. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.epifold.ui.undrawn" markerType="org.epifold.ui.problem"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="org.epifold.ui.internal.workspace.ModelAdapters">
      <adapter type="org.epifold.model.Model"/>
      <adapter type="org.epifold.analysis.Scenario"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.epifold.ui.wizards" name="Epifold"/>
    <wizard id="org.epifold.ui.newModel" name="Model" category="org.epifold.ui.wizards" icon="icons/model.svg"
        class="org.epifold.ui.internal.wizards.NewModelWizard"/>
    <wizard id="org.epifold.ui.newProject" name="Project of Models" category="org.epifold.ui.wizards" project="true"
        class="org.epifold.ui.internal.wizards.NewProjectWizard" icon="icons/project.svg"/>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.epifold.ui.import" name="Model in Another Format" icon="icons/model.svg"
        class="org.epifold.ui.internal.wizards.ImportWizard"/>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.epifold.ui.export" name="Epifold Model or Report" icon="icons/model.svg"
        class="org.epifold.ui.internal.wizards.ExportWizard"/>
  </extension>
</plugin>
