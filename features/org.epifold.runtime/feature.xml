<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.epifold.runtime" label="Epifold Runtime" version="0.0.0" provider-name="Epifold">
  <description>The Eclipse platform and the libraries of the stand-alone product. An Eclipse IDE does not need it.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    Epifold is under the Eclipse Public License 2.0. Each library keeps its own licence.
  </license>

  <!-- The build puts in each bundle of the product that is not ours. -->
  <?plugins (?!org\.epifold\.).* ?>
</feature>
