<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.epifold.workbench" label="Epifold Workbench" version="0.0.0" provider-name="Epifold">
  <description>The editor for epidemic models, and the views whose results follow the typing.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Epifold is under the Eclipse Public License 2.0. Each library keeps its own licence.
  </license>

  <includes id="org.epifold.core" version="0.0.0"/>

  <plugin id="org.epifold.ui" version="0.0.0"/>
</feature>
