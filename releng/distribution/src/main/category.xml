<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="epifold" label="Epifold"/>
  <feature id="org.epifold.workbench" version="0.0.0"><category name="epifold"/></feature>
  <feature id="org.epifold.core" version="0.0.0"><category name="epifold"/></feature>
</site>
