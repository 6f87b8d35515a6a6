<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="Functions" name="Reinfection with an odd recovery rate">
    <annotation>
      <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" exported="true" name="Functions" control="beta"/>
    </annotation>
    <listOfCompartments>
      <compartment id="population" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="S0" name="S0" compartment="population" initialAmount="0.1" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infected="false"/>
        </annotation>
      </species>
      <species id="I" name="I" compartment="population" initialAmount="0.2" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infected="true"/>
        </annotation>
      </species>
      <species id="S1" name="S1" compartment="population" initialAmount="0.7" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infected="false"/>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="beta" name="beta" constant="true" value="2">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter" lower="0" upper="30"/>
        </annotation>
      </parameter>
      <parameter id="r" name="r" constant="true" value="7">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="mu" name="mu" constant="true" value="0.015">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="power" name="power" constant="true" value="-2">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="x" name="x" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="circular" name="circular" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="hyperbolic" name="hyperbolic" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="powers" name="powers" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="corners" name="corners" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="logic" name="logic" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
      <parameter id="alpha" name="alpha" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="let"/>
        </annotation>
      </parameter>
    </listOfParameters>
    <listOfRules>
      <assignmentRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <cn>0.25</cn>
            <apply>
              <divide/>
              <ci>I</ci>
              <cn>2</cn>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="circular">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <apply>
              <sin/>
              <ci>x</ci>
            </apply>
            <apply>
              <cos/>
              <ci>x</ci>
            </apply>
            <apply>
              <tan/>
              <ci>x</ci>
            </apply>
            <apply>
              <arcsin/>
              <ci>x</ci>
            </apply>
            <apply>
              <divide/>
              <apply>
                <arccos/>
                <ci>x</ci>
              </apply>
              <cn>2</cn>
            </apply>
            <apply>
              <arctan/>
              <ci>x</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="hyperbolic">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <apply>
              <sinh/>
              <ci>x</ci>
            </apply>
            <apply>
              <cosh/>
              <ci>x</ci>
            </apply>
            <apply>
              <tanh/>
              <ci>x</ci>
            </apply>
            <apply>
              <arcsinh/>
              <ci>x</ci>
            </apply>
            <apply>
              <arccosh/>
              <apply>
                <plus/>
                <cn>1</cn>
                <ci>x</ci>
              </apply>
            </apply>
            <apply>
              <arctanh/>
              <ci>x</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="powers">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <apply>
              <exp/>
              <apply>
                <minus/>
                <apply>
                  <power/>
                  <ci>x</ci>
                  <cn>2</cn>
                </apply>
              </apply>
            </apply>
            <apply>
              <ln/>
              <ci>x</ci>
            </apply>
            <apply>
              <log/>
              <ci>x</ci>
            </apply>
            <apply>
              <root/>
              <ci>x</ci>
            </apply>
            <apply>
              <power/>
              <cn>2</cn>
              <apply>
                <power/>
                <ci>x</ci>
                <cn>2</cn>
              </apply>
            </apply>
            <apply>
              <power/>
              <apply>
                <minus/>
                <ci>x</ci>
              </apply>
              <cn>2</cn>
            </apply>
            <apply>
              <divide/>
              <apply>
                <power/>
                <ci>x</ci>
                <ci>power</ci>
              </apply>
              <cn>16</cn>
            </apply>
            <apply>
              <divide/>
              <cn>1</cn>
              <cn>2</cn>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="corners">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <apply>
              <abs/>
              <apply>
                <minus/>
                <ci>x</ci>
              </apply>
            </apply>
            <apply>
              <min/>
              <ci>x</ci>
              <cn>3</cn>
              <cn>2</cn>
            </apply>
            <apply>
              <max/>
              <cn>-1</cn>
              <ci>x</ci>
            </apply>
            <apply>
              <floor/>
              <apply>
                <plus/>
                <ci>x</ci>
                <apply>
                  <minus/>
                  <cn>1</cn>
                </apply>
              </apply>
            </apply>
            <apply>
              <ceiling/>
              <ci>x</ci>
            </apply>
            <apply>
              <factorial/>
              <apply>
                <plus/>
                <ci>r</ci>
                <apply>
                  <minus/>
                  <cn>4</cn>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="logic">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <piecewise>
              <piece>
                <cn>1</cn>
                <apply>
                  <gt/>
                  <ci>x</ci>
                  <cn>0</cn>
                </apply>
              </piece>
              <otherwise>
                <cn>0</cn>
              </otherwise>
            </piecewise>
            <piecewise>
              <piece>
                <cn>1</cn>
                <apply>
                  <or/>
                  <apply>
                    <not/>
                    <apply>
                      <gt/>
                      <ci>x</ci>
                      <cn>1</cn>
                    </apply>
                  </apply>
                  <apply>
                    <eq/>
                    <ci>x</ci>
                    <cn>2</cn>
                  </apply>
                </apply>
              </piece>
              <otherwise>
                <cn>0</cn>
              </otherwise>
            </piecewise>
            <piecewise>
              <piece>
                <ci>x</ci>
                <apply>
                  <and/>
                  <apply>
                    <neq/>
                    <ci>x</ci>
                    <cn>2</cn>
                  </apply>
                  <apply>
                    <leq/>
                    <ci>x</ci>
                    <cn>1</cn>
                  </apply>
                  <apply>
                    <geq/>
                    <apply>
                      <minus/>
                      <ci>x</ci>
                    </apply>
                    <cn>-1</cn>
                  </apply>
                </apply>
              </piece>
              <otherwise>
                <cn>5</cn>
              </otherwise>
            </piecewise>
            <apply>
              <minus/>
              <piecewise>
                <piece>
                  <cn>1</cn>
                  <apply>
                    <lt/>
                    <apply>
                      <plus/>
                      <cn>1</cn>
                      <apply>
                        <minus/>
                        <cn>2</cn>
                      </apply>
                    </apply>
                    <apply>
                      <times/>
                      <ci>x</ci>
                      <cn>2</cn>
                    </apply>
                  </apply>
                </piece>
                <otherwise>
                  <cn>0</cn>
                </otherwise>
              </piecewise>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="alpha">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <plus/>
              <ci>circular</ci>
              <ci>hyperbolic</ci>
              <ci>powers</ci>
              <ci>corners</ci>
              <ci>logic</ci>
            </apply>
            <cn>2</cn>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="into_S0" reversible="false">
        <listOfProducts>
          <speciesReference species="S0" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>mu</ci>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="S0_to_I" reversible="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infection="true"/>
        </annotation>
        <listOfReactants>
          <speciesReference species="S0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>beta</ci>
              <ci>S0</ci>
              <ci>I</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="S1_to_I" reversible="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infection="true"/>
        </annotation>
        <listOfReactants>
          <speciesReference species="S1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>r</ci>
              <ci>beta</ci>
              <ci>S1</ci>
              <ci>I</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="I_to_S1" reversible="false">
        <listOfReactants>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>alpha</ci>
              <ci>I</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_S0" reversible="false">
        <listOfReactants>
          <speciesReference species="S0" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>mu</ci>
              <ci>S0</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_I" reversible="false">
        <listOfReactants>
          <speciesReference species="I" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>mu</ci>
              <ci>I</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_S1" reversible="false">
        <listOfReactants>
          <speciesReference species="S1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>mu</ci>
              <ci>S1</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
