package org.respite.rcp.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** What a program may rely on in one type, a line for each fact. The type is not initialised. */
final class TypeFacts {

    /** Starts the line of a method that a subtype must implement. */
    static final String DEMANDS = "demands ";

    private final Class<?> type;
    private final SortedSet<String> promised = new TreeSet<>();
    private final SortedSet<String> implied = new TreeSet<>();
    private final Map<Class<?>, Map<String, Object>> constants = new HashMap<>();

    TypeFacts(Class<?> type) {
        this.type = type;
        describeType();
        describeSupertypes(type);
        describeOrder();
        Stream.of(type.getDeclaredConstructors()).filter(TypeFacts::isVisible)
                .forEach(constructor -> add(constructor, signature(constructor, "new")));
        describeMembers();
    }

    /** What a release records. */
    SortedSet<String> promised() {
        return promised;
    }

    /** Whether the type keeps a promise, perhaps by way of a supertype or by allowing more than it did. */
    boolean keeps(String fact) {
        return promised.contains(fact) || implied.contains(fact);
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isVisible(Member member) {
        return !member.isSynthetic() && isVisible(member.getModifiers());
    }

    private void describeType() {
        int modifiers = type.getModifiers();
        String kind = type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : type.isEnum() ? "enum"
                : type.isRecord() ? "record" : "class";
        promised.add(("is " + Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " " + kind + " " + variables(type.getTypeParameters())).strip());
        if (!Modifier.isFinal(modifiers) && !type.isSealed()) {
            promised.add("is open to subtypes");
        }
        if (!Modifier.isAbstract(modifiers) && !type.isEnum()) {
            promised.add("is concrete");
        }
    }

    private void describeSupertypes(Class<?> below) {
        Stream.concat(Stream.ofNullable(below.getGenericSuperclass()), Stream.of(below.getGenericInterfaces()))
                .forEach(above -> {
                    Class<?> raw = above instanceof ParameterizedType generic ? (Class<?>) generic.getRawType()
                            : (Class<?>) above;
                    boolean promise = isOurs(below) && isVisible(raw.getModifiers()) && raw != Object.class;
                    (promise ? promised : implied).add("extends " + name(above));
                    describeSupertypes(raw);
                });
    }

    /** Callers rely on the ordinals of an enum, and on which of a record's components comes before which. */
    private void describeOrder() {
        if (type.isEnum()) {
            List<String> names = new ArrayList<>(constants(type).keySet());
            names.retainAll(Stream.of(type.getDeclaredFields()).filter(Field::isEnumConstant).map(Field::getName)
                    .toList());
            names.forEach(name -> promised.add("ordinal " + names.indexOf(name) + " " + name));
        }
        RecordComponent[] components = type.isRecord() ? type.getRecordComponents() : new RecordComponent[0];
        for (int index = 0; index < components.length; index++) {
            String name = components[index].getName();
            promised.add("component " + name(components[index].getGenericType()) + " " + name);
            for (int later = index + 1; later < components.length; later++) {
                (later == index + 1 ? promised : implied).add("order " + name + ", " + components[later].getName());
            }
        }
    }

    private void describeMembers() {
        // The nearest declaration hides the others.
        Map<String, Method> methods = new HashMap<>();
        Map<String, Field> fields = new HashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            collect(owner.getDeclaredMethods(), owner.getDeclaredFields(), methods, fields);
        }
        collect(type.getMethods(), type.getFields(), methods, fields);
        for (Method method : methods.values()) {
            add(method, signature(method, name(method.getGenericReturnType()) + " " + method.getName()));
            if (Modifier.isAbstract(method.getModifiers()) && Modifier.isAbstract(type.getModifiers())) {
                promised.add(DEMANDS + erased(method));
            }
        }
        for (Field field : fields.values()) {
            Object value = constants(field.getDeclaringClass()).get(field.getName());
            add(field, name(field.getGenericType()) + " " + field.getName()
                    + (value == null ? "" : " = " + value.toString().replace("\n", "\\n").replaceAll(" $", "\\\\s")));
        }
    }

    private static void collect(Method[] someMethods, Field[] someFields, Map<String, Method> methods,
            Map<String, Field> fields) {
        Stream.of(someMethods).filter(TypeFacts::isVisible).forEach(each -> methods.putIfAbsent(erased(each), each));
        Stream.of(someFields).filter(TypeFacts::isVisible).forEach(each -> fields.putIfAbsent(each.getName(), each));
    }

    private void add(Member member, String text) {
        int modifiers = member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC
                | Modifier.FINAL);
        boolean overridable = !Modifier.isFinal(type.getModifiers()) && !Modifier.isStatic(modifiers);
        if (member instanceof Method && !overridable) {
            modifiers &= ~Modifier.FINAL;
        }
        (isOurs(member.getDeclaringClass()) ? promised : implied).add(Modifier.toString(modifiers) + " " + text);
        implied.add(Modifier.toString(modifiers | Modifier.FINAL) + " " + text);
    }

    /** Each field in the order of the class file, with the value that a compiler copies into callers, if any. */
    private Map<String, Object> constants(Class<?> owner) {
        return isOurs(owner) ? constants.computeIfAbsent(owner, TypeFacts::readConstants) : Map.of();
    }

    private static Map<String, Object> readConstants(Class<?> owner) {
        Map<String, Object> values = new LinkedHashMap<>();
        try (InputStream in = owner.getClassLoader().getResourceAsStream(owner.getName().replace('.', '/')
                + ".class")) {
            new ClassReader(in).accept(new ClassVisitor(Opcodes.ASM9) {
                @Override
                public FieldVisitor visitField(int access, String name, String type, String generic, Object value) {
                    values.put(name, value);
                    return null;
                }
            }, ClassReader.SKIP_CODE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    private static boolean isOurs(Class<?> owner) {
        return owner.getName().startsWith("org.respite.");
    }

    private static String signature(Executable code, String head) {
        String parameters = names(code.getGenericParameterTypes(), ", ");
        String thrown = Stream.of(code.getGenericExceptionTypes()).map(TypeFacts::name).sorted()
                .collect(Collectors.joining(", "));
        return (variables(code.getTypeParameters()) + " " + head).strip() + "("
                + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String erased(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0 ? "" : Stream.of(variables)
                .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(TypeFacts::name).collect(Collectors.joining(separator));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }
}
