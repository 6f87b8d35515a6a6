<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.epifold.core" label="Epifold Core" version="0.0.0" provider-name="Epifold">
  <description>The modelling language, the analyses, the figures and the Java API, with no user interface.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Epifold is under the Eclipse Public License 2.0. Each library keeps its own licence.
  </license>

  <plugin id="org.epifold.analysis" version="0.0.0"/>
  <plugin id="org.epifold.analysis.age" version="0.0.0"/>
  <plugin id="org.epifold.analysis.periodic" version="0.0.0"/>
  <plugin id="org.epifold.analysis.assumptions" version="0.0.0"/>
  <plugin id="org.epifold.analysis.dynamics" version="0.0.0"/>
  <plugin id="org.epifold.analysis.eradication" version="0.0.0"/>
  <plugin id="org.epifold.analysis.regions" version="0.0.0"/>
  <plugin id="org.epifold.analysis.symbolic" version="0.0.0"/>
  <plugin id="org.epifold.analysis.threshold" version="0.0.0"/>
  <plugin id="org.epifold.api" version="0.0.0"/>
  <plugin id="org.epifold.exchange" version="0.0.0"/>
  <plugin id="org.epifold.figures" version="0.0.0"/>
  <plugin id="org.epifold.language" version="0.0.0"/>
  <plugin id="org.epifold.language.ide" version="0.0.0"/>
  <plugin id="org.epifold.model" version="0.0.0"/>
  <plugin id="org.epifold.numerics" version="0.0.0"/>
  <plugin id="org.epifold.expression" version="0.0.0"/>
  <plugin id="org.epifold.sbml" version="0.0.0"/>

  <!-- The build puts in the libraries that it has made into bundles. -->
  <?plugins org\.epifold\.wrapped\..* ?>
</feature>
