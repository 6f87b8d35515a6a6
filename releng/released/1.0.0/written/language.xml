<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="Two_ages" name="With &#34;quotes&#34;, &#60;signs&#62; &#38; a \" timeUnits="time">
    <annotation>
      <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" exported="true" name="Two ages" timeUnit="week" control="beta"/>
    </annotation>
    <listOfUnitDefinitions>
      <unitDefinition id="time">
        <listOfUnits>
          <unit kind="second" exponent="1" scale="0" multiplier="604800"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="population" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="S_child" name="susceptible" compartment="population" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="S[child]" infected="false"/>
        </annotation>
      </species>
      <species id="S_adult" name="susceptible" compartment="population" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="S[adult]" infected="false"/>
        </annotation>
      </species>
      <species id="I_child_1" name="I[child,1]" compartment="population" initialAmount="0.01" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="I[child,1]" infected="true"/>
        </annotation>
      </species>
      <species id="I_child_2" name="I[child,2]" compartment="population" initialAmount="0.01" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="I[child,2]" infected="true"/>
        </annotation>
      </species>
      <species id="I_adult_1" name="I[adult,1]" compartment="population" initialAmount="0.01" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="I[adult,1]" infected="true"/>
        </annotation>
      </species>
      <species id="I_adult_2" name="I[adult,2]" compartment="population" initialAmount="0.01" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="I[adult,2]" infected="true"/>
        </annotation>
      </species>
      <species id="the_well" name="the well" compartment="population" initialAmount="0.001" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="the well" infected="true"/>
        </annotation>
      </species>
      <species id="V" name="V" compartment="population" initialAmount="0.5" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infected="false" diseaseFree="2"/>
        </annotation>
      </species>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="m" name="m" constant="true" value="2">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter" structural="true"/>
        </annotation>
      </parameter>
      <parameter id="c_child_child" name="contacts" constant="true" value="2">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="c[child,child]" role="parameter" lower="0"/>
        </annotation>
      </parameter>
      <parameter id="c_child_adult" name="contacts" constant="true" value="0.5">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="c[child,adult]" role="parameter" lower="0"/>
        </annotation>
      </parameter>
      <parameter id="c_adult_child" name="contacts" constant="true" value="0.25">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="c[adult,child]" role="parameter" lower="0"/>
        </annotation>
      </parameter>
      <parameter id="c_adult_adult" name="contacts" constant="true" value="1">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="c[adult,adult]" role="parameter" lower="0"/>
        </annotation>
      </parameter>
      <parameter id="beta" name="transmission" constant="true" value="0.5">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="β" role="parameter" lower="0" upper="10"/>
        </annotation>
      </parameter>
      <parameter id="mu_child" name="mu[child]" constant="false" value="0.01">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="mu[child]" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="mu_adult" name="mu[adult]" constant="true">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="mu[adult]" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="w_1" name="w[1]" constant="true" value="1">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="w[1]" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="w_2" name="w[2]" constant="true" value="0.5">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="w[2]" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="period" name="period" constant="false" value="2">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="every" name="follows others" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="scenario" name="scenario" constant="true" value="1">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="column" name="column" constant="true" value="1">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="row" name="row" constant="true" value="1">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="time_" name="time" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="time" role="parameter"/>
        </annotation>
      </parameter>
      <parameter id="force_child" name="force of infection" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="force[child]" role="let"/>
        </annotation>
      </parameter>
      <parameter id="force_adult" name="force of infection" constant="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" name="force[adult]" role="let"/>
        </annotation>
      </parameter>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="S_child">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <cn>1</cn>
            <apply>
              <minus/>
              <apply>
                <plus/>
                <cn>0.01</cn>
                <cn>0.01</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="S_adult">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <plus/>
            <cn>1</cn>
            <apply>
              <minus/>
              <apply>
                <plus/>
                <cn>0.01</cn>
                <cn>0.01</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="mu_adult">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <cn>2</cn>
            <apply>
              <power/>
              <cn>10</cn>
              <cn>-2</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="every">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <ci>m</ci>
            <ci>period</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="time_">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <divide/>
            <apply>
              <times/>
              <ci>scenario</ci>
              <ci>column</ci>
            </apply>
            <ci>row</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="force_child">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci>beta</ci>
            <apply>
              <plus/>
              <apply>
                <plus/>
                <apply>
                  <times/>
                  <ci>w_1</ci>
                  <ci>c_child_child</ci>
                  <ci>I_child_1</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_2</ci>
                  <ci>c_child_child</ci>
                  <ci>I_child_2</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_1</ci>
                  <ci>c_child_adult</ci>
                  <ci>I_adult_1</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_2</ci>
                  <ci>c_child_adult</ci>
                  <ci>I_adult_2</ci>
                </apply>
              </apply>
              <ci>the_well</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="force_adult">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply>
            <times/>
            <ci>beta</ci>
            <apply>
              <plus/>
              <apply>
                <plus/>
                <apply>
                  <times/>
                  <ci>w_1</ci>
                  <ci>c_adult_child</ci>
                  <ci>I_child_1</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_2</ci>
                  <ci>c_adult_child</ci>
                  <ci>I_child_2</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_1</ci>
                  <ci>c_adult_adult</ci>
                  <ci>I_adult_1</ci>
                </apply>
                <apply>
                  <times/>
                  <ci>w_2</ci>
                  <ci>c_adult_adult</ci>
                  <ci>I_adult_2</ci>
                </apply>
              </apply>
              <ci>the_well</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="into_S_child" name="births" reversible="false">
        <listOfProducts>
          <speciesReference species="S_child" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>mu_child</ci>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_S_child" reversible="false">
        <listOfReactants>
          <speciesReference species="S_child" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>mu_child</ci>
              <ci>S_child</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="S_child_to_I_child_1" reversible="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infection="true"/>
        </annotation>
        <listOfReactants>
          <speciesReference species="S_child" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I_child_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>force_child</ci>
              <ci>S_child</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="I_child_1_to_I_child_2" reversible="false">
        <listOfReactants>
          <speciesReference species="I_child_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I_child_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>every</ci>
              <ci>I_child_1</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_I_child_2" reversible="false">
        <listOfReactants>
          <speciesReference species="I_child_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <apply>
                <plus/>
                <ci>every</ci>
                <apply>
                  <divide/>
                  <apply>
                    <power/>
                    <ci>I_child_2</ci>
                    <cn>2</cn>
                  </apply>
                  <apply>
                    <plus/>
                    <apply>
                      <power/>
                      <cn>1</cn>
                      <cn>2</cn>
                    </apply>
                    <apply>
                      <power/>
                      <ci>I_child_2</ci>
                      <cn>2</cn>
                    </apply>
                  </apply>
                </apply>
              </apply>
              <ci>I_child_2</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="into_S_adult" name="births" reversible="false">
        <listOfProducts>
          <speciesReference species="S_adult" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <ci>mu_adult</ci>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_S_adult" reversible="false">
        <listOfReactants>
          <speciesReference species="S_adult" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>mu_adult</ci>
              <ci>S_adult</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="S_adult_to_I_adult_1" reversible="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infection="true"/>
        </annotation>
        <listOfReactants>
          <speciesReference species="S_adult" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I_adult_1" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>force_adult</ci>
              <ci>S_adult</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="I_adult_1_to_I_adult_2" reversible="false">
        <listOfReactants>
          <speciesReference species="I_adult_1" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="I_adult_2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>every</ci>
              <ci>I_adult_1</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_I_adult_2" reversible="false">
        <listOfReactants>
          <speciesReference species="I_adult_2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <apply>
                <plus/>
                <ci>every</ci>
                <apply>
                  <divide/>
                  <apply>
                    <power/>
                    <ci>I_adult_2</ci>
                    <cn>2</cn>
                  </apply>
                  <apply>
                    <plus/>
                    <apply>
                      <power/>
                      <cn>1</cn>
                      <cn>2</cn>
                    </apply>
                    <apply>
                      <power/>
                      <ci>I_adult_2</ci>
                      <cn>2</cn>
                    </apply>
                  </apply>
                </apply>
              </apply>
              <ci>I_adult_2</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="into_the_well" reversible="false">
        <annotation>
          <epifold:mark xmlns:epifold="http://epifold.org/sbml/1" infection="true"/>
        </annotation>
        <listOfProducts>
          <speciesReference species="the_well" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="I_adult_2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <cn>0.1</cn>
              <ci>I_adult_2</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="out_of_the_well" reversible="false">
        <listOfReactants>
          <speciesReference species="the_well" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <times/>
              <ci>time_</ci>
              <ci>the_well</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="false" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <and/>
              <apply>
                <geq/>
                <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
                <cn>0.5</cn>
              </apply>
              <apply>
                <not/>
                <apply>
                  <or/>
                  <apply>
                    <lt/>
                    <ci>beta</ci>
                    <cn>-1</cn>
                  </apply>
                  <apply>
                    <gt/>
                    <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
                    <cn type="e-notation">1<sep/>9</cn>
                  </apply>
                </apply>
              </apply>
            </apply>
          </math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="period">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <cn>4</cn>
            </math>
          </eventAssignment>
          <eventAssignment variable="mu_child">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <cn>0.05</cn>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
      <event useValuesFromTriggerTime="false">
        <trigger initialValue="false" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <and/>
              <apply>
                <lt/>
                <cn>0.02</cn>
                <ci>I_child_1</ci>
              </apply>
              <apply>
                <lt/>
                <ci>I_child_1</ci>
                <cn>1</cn>
              </apply>
            </apply>
          </math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="S_child">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply>
                <divide/>
                <ci>S_child</ci>
                <cn>2</cn>
              </apply>
            </math>
          </eventAssignment>
          <eventAssignment variable="S_adult">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply>
                <divide/>
                <ci>S_adult</ci>
                <cn>2</cn>
              </apply>
            </math>
          </eventAssignment>
          <eventAssignment variable="V">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply>
                <plus/>
                <cn>3.141592653589793</cn>
                <apply>
                  <power/>
                  <cn>2</cn>
                  <apply>
                    <ln/>
                    <cn>3</cn>
                  </apply>
                </apply>
              </apply>
            </math>
          </eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
