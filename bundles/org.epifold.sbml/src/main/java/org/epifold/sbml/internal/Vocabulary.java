package org.epifold.sbml.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.epifold.analysis.Numerals;

/** The part of SBML and MathML that is read. JSBML passes over the rest in silence, so it is refused beforehand. */
final class Vocabulary {
    static final String MATHML = "http://www.w3.org/1998/Math/MathML";
    static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";

    static final Pattern NUMBER = Pattern.compile("(?i)[+-]?((\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?|inf)|nan");
    static final Pattern ID = Pattern.compile("[A-Za-z_]\\w*");

    /** Nothing in these bears on the equations. */
    static final Set<String> DESCRIPTIVE =
            words("notes listOfUnitDefinitions listOfCompartmentTypes listOfSpeciesTypes");

    static final Set<String> NUMERIC =
            words("value size initialAmount initialConcentration stoichiometry spatialDimensions");
    static final Set<String> LOGICAL =
            words("constant boundaryCondition hasOnlySubstanceUnits reversible fast initialValue persistent"
                    + " useValuesFromTriggerTime");
    static final Set<String> TEXTUAL = words("id name compartment species variable symbol conversionFactor");
    static final Set<String> DESCRIPTIVE_ATTRIBUTES = words(
            "level version metaid sboTerm units substanceUnits timeUnits volumeUnits areaUnits lengthUnits extentUnits"
                    + " spatialSizeUnits outside charge compartmentType speciesType");

    /** Elements whose ids share the model's one name space. */
    static final Set<String> GLOBAL =
            words("functionDefinition compartment species parameter reaction speciesReference");

    static final Set<String> MATH = words("""
            apply ci cn csymbol sep lambda bvar piecewise piece otherwise degree logbase true false pi exponentiale
            infinity notanumber plus minus times divide power root abs exp ln log floor ceiling factorial min max rem
            quotient eq neq lt leq gt geq and or xor not implies sin cos tan sec csc cot sinh cosh tanh sech csch coth
            arcsin arccos arctan arcsec arccsc arccot arcsinh arccosh arctanh arcsech arccsch arccoth""");

    private static final Map<String, Set<String>> CHILDREN = table("""
            sbml model
            model listOfFunctionDefinitions listOfCompartments listOfSpecies listOfParameters listOfInitialAssignments
            model listOfRules listOfConstraints listOfReactions listOfEvents
            listOfFunctionDefinitions functionDefinition
            listOfCompartments compartment
            listOfSpecies species
            listOfParameters parameter
            listOfLocalParameters localParameter
            listOfInitialAssignments initialAssignment
            listOfRules assignmentRule rateRule
            listOfReactions reaction
            reaction listOfReactants listOfProducts listOfModifiers kineticLaw
            listOfReactants speciesReference
            listOfProducts speciesReference
            listOfModifiers modifierSpeciesReference
            speciesReference stoichiometryMath
            kineticLaw listOfParameters listOfLocalParameters
            listOfEvents event
            event trigger delay listOfEventAssignments
            listOfEventAssignments eventAssignment""");

    private static final Set<String> WITH_MATH = words(
            "functionDefinition initialAssignment assignmentRule rateRule stoichiometryMath kineticLaw trigger delay"
                    + " eventAssignment");

    private static final Map<String, Set<String>> REQUIRED = table("""
            functionDefinition id
            compartment id
            species id compartment
            parameter id
            localParameter id
            initialAssignment symbol
            assignmentRule variable
            rateRule variable
            reaction id
            speciesReference species
            eventAssignment variable""");

    private Vocabulary() {}

    static boolean allows(String parent, String child) {
        return child.equals("math")
                ? WITH_MATH.contains(parent)
                : CHILDREN.getOrDefault(parent, Set.of()).contains(child);
    }

    static Set<String> required(String element) {
        return REQUIRED.getOrDefault(element, Set.of());
    }

    /** Says that an element is refused, with the way round it where there is one. */
    static String refusal(String element, String parent) {
        return switch (element) {
            case "algebraicRule" ->
                "algebraicRule is not supported. Solve it for its variable, and make it an assignmentRule.";
            case "constraint" -> "constraint is not supported. It does not change the equations, so it can be removed.";
            case "priority" -> "The priority of an event is not supported.";
            default -> "<" + element + "> is not supported inside <" + parent + ">.";
        };
    }

    /** Reads what {@link #NUMBER} matches. */
    static double read(String number) {
        return Double.parseDouble(number.replaceAll("(?i)inf", "Infinity").replaceAll("(?i)nan", "NaN"));
    }

    /** A number as XML Schema writes a double. */
    static String write(double value) {
        return Double.isFinite(value)
                ? Numerals.exact(value)
                : Double.toString(value).replace("Infinity", "INF");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    private static Map<String, Set<String>> table(String lines) {
        Map<String, Set<String>> table = new HashMap<>();
        lines.lines()
                .map(line -> List.of(line.split(" ")))
                .forEach(row -> table.computeIfAbsent(row.get(0), key -> new TreeSet<>())
                        .addAll(row.subList(1, row.size())));
        return table;
    }
}
