package org.epifold.cli.internal;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Lists the Java API: all that a caller or an implementer relies on, in its source or in its class files. */
final class JavaContract {
    private final Contract contract;
    private final Class<?> type;
    private final String name;

    private JavaContract(Contract contract, Class<?> type) {
        this.contract = contract;
        this.type = type;
        name = type.getName();
    }

    /** Lists the public types of the packages that plug-ins may use. */
    static void listAll(Contract contract) throws IOException {
        Set<String> api = EclipseContract.apiPackages(Path.of(System.getProperty("epifold.root")));
        for (ClassPath.ClassInfo found :
                ClassPath.from(JavaContract.class.getClassLoader()).getAllClasses()) {
            if (api.contains(found.getPackageName())) {
                list(contract, found.load());
            }
        }
    }

    static void list(Contract contract, Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!Modifier.isPublic(outer.getModifiers())) {
                return;
            }
        }
        new JavaContract(contract, type).list();
    }

    private void list() {
        contract.offer(name, (type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        // EMF's interfaces are implemented by generated code alone, so they may gain methods.
        boolean open =
                !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !EObject.class.isAssignableFrom(type);
        if (open) {
            contract.offer(name, "can be extended");
        }
        if (type.isSealed() && !type.isEnum()) {
            Stream.of(type.getPermittedSubclasses()).forEach(sub -> contract.demand(name, "a case for " + text(sub)));
        }
        for (TypeToken<?> token : TypeToken.of(type).getTypes()) {
            Class<?> owner = token.getRawType();
            if (owner != type && owner != Object.class && Modifier.isPublic(owner.getModifiers())) {
                contract.offer(name, "is a " + text(token.getType()));
            }
            // Inherited members count, so that a member may move up to a supertype.
            if (owner.getPackageName().startsWith("org.epifold")) {
                visible(owner.getDeclaredFields()).forEach(this::field);
                visible(owner.getDeclaredMethods()).forEach(method -> method(method, open));
            }
        }
        if (open || !Modifier.isAbstract(type.getModifiers())) {
            visible(type.getDeclaredConstructors()).forEach(this::constructor);
        }
        if (open) {
            Stream.concat(Stream.of(type.getMethods()), visible(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .forEach(method -> contract.demand(name, "an implementation of " + signature(method)));
        }
    }

    private void field(Field field) {
        String fact = modifiers(field) + text(field.getGenericType());
        boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
        // A caller's class file holds a copy of a constant. EMF's counts of features grow with each one that is added.
        if (inlined
                && Modifier.isStatic(field.getModifiers())
                && !field.getName().endsWith("_COUNT")) {
            try {
                field.setAccessible(true);
                fact += " = " + field.get(null);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        contract.offer(name + "#" + field.getName(), fact);
        if (field.isEnumConstant()) {
            contract.demand(name, "a case for " + field.getName());
        }
    }

    private void constructor(Constructor<?> constructor) {
        String subject = name + "#" + signature(constructor);
        contract.offer(subject, modifiers(constructor) + "constructor" + exceptions(constructor));
        nullableParameters(subject, constructor);
        if (Modifier.isAbstract(type.getModifiers())) {
            contract.demand(subject, "a subclass");
        }
    }

    private void method(Method method, boolean open) {
        if (List.of("equals(Object)", "hashCode()", "toString()").contains(signature(method))) {
            return;
        }
        String subject = name + "#" + signature(method);
        contract.offer(subject, modifiers(method) + text(method.getGenericReturnType()) + exceptions(method));
        nullableParameters(subject, method);
        if (method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)) {
            contract.demand(subject, "a check for null");
        }
        if (open && Modifier.isFinal(method.getModifiers())) {
            contract.demand(subject, "not to be overridden");
        }
    }

    private void nullableParameters(String subject, Executable executable) {
        AnnotatedType[] parameters = executable.getAnnotatedParameterTypes();
        for (int i = 0; i < parameters.length; i++) {
            if (parameters[i].isAnnotationPresent(Nullable.class)) {
                contract.offer(subject, "takes null as argument " + (i + 1));
            }
        }
    }

    private static <M extends Member> Stream<M> visible(M[] members) {
        return Stream.of(members)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static String modifiers(Member member) {
        int told = Modifier.PROTECTED | Modifier.STATIC | (member instanceof Field ? Modifier.FINAL : 0);
        return (Modifier.toString(member.getModifiers() & told) + " ").stripLeading();
    }

    private static String signature(Executable executable) {
        String parameters = join(executable.getGenericParameterTypes(), JavaContract::text);
        return (executable instanceof Method ? executable.getName() : "new")
                + variables(executable.getTypeParameters()) + "("
                + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
    }

    private static String exceptions(Executable executable) {
        Type[] thrown = executable.getGenericExceptionTypes();
        return thrown.length == 0 ? "" : " throws " + join(thrown, JavaContract::text);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : "<" + join(variables, v -> v + " extends " + join(v.getBounds(), JavaContract::text)) + ">";
    }

    private static <T> String join(T[] items, Function<T, String> text) {
        return Stream.of(items).map(text).collect(Collectors.joining(", "));
    }

    /** Leaves out the commonest packages. A type of ours that moves is missed under its own full name. */
    private static String text(Type type) {
        return type.getTypeName().replaceAll("\\b(java\\.lang|java\\.util|org\\.epifold[a-z.]*)\\.(?=[A-Z])", "");
    }
}
