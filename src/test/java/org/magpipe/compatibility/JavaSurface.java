package org.magpipe.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;

/** What a Java program can use of magpipe, a line for each thing. */
public final class JavaSurface {
    private JavaSurface() {}

    public static List<Class<?>> allTypes() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.magpipe").stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .toList();
    }

    /** Those that a program can name, and that are not marked internal. */
    public static List<Class<?>> publicTypes() {
        return allTypes().stream().filter(JavaSurface::isPromised).toList();
    }

    private static boolean isPromised(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !isInternal(type)
                && !isInternal(type.getPackage())
                && !type.getPackageName().endsWith(".internal")
                && (type.getDeclaringClass() == null || isPromised(type.getDeclaringClass()));
    }

    /** By name, so that this also runs on a release that has no such annotation. */
    private static boolean isInternal(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                .map(Annotation::annotationType)
                .anyMatch(type -> type.getSimpleName().equals("Internal"));
    }

    static Stream<String> lines() {
        return publicTypes().stream()
                .flatMap(type -> Stream.concat(Stream.concat(shape(type), members(type)), constants(type))
                        .map(line -> shorten(type.getName() + " " + line)));
    }

    private static Stream<String> shape(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
        Stream.concat(ClassUtils.getAllSuperclasses(type).stream(), ClassUtils.getAllInterfaces(type).stream())
                .filter(parent -> parent != Object.class
                        && (!parent.getName().startsWith("org.magpipe") || isPromised(parent))
                        && Modifier.isPublic(parent.getModifiers()))
                .filter(parent -> !type.isEnum()
                        || parent == Enum.class
                        || parent.getName().startsWith("org.magpipe"))
                .forEach(parent -> lines.add("is " + parent.getName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // One more abstract method would break each program that implements it.
            lines.add("can be implemented with "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(JavaSurface::signature)
                            .sorted()
                            .toList());
        }
        return lines.stream();
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> constructors =
                Stream.of(type.getConstructors()).filter(JavaSurface::isOwn).map(JavaSurface::signature);
        Stream<String> methods = Stream.of(type.getMethods())
                .filter(JavaSurface::isOwn)
                .filter(method -> !List.of("equals", "hashCode", "toString").contains(method.getName()))
                .map(JavaSurface::signature);
        Stream<String> fields = Stream.of(type.getFields())
                .filter(JavaSurface::isOwn)
                .map(field -> staticWord(field) + field.getGenericType().getTypeName() + " " + field.getName());
        return Stream.of(constructors, methods, fields).flatMap(lines -> lines);
    }

    /** A compiler copies these into the program, so their values are promised too. */
    private static Stream<String> constants(Class<?> type) {
        return Stream.of(type.getFields())
                .filter(JavaSurface::isOwn)
                .filter(field -> Modifier.isStatic(field.getModifiers()) && field.getType() == String.class)
                // The stylesheet is read from a file, and no compiler copies it.
                .filter(field -> !field.getName().equals("STYLE"))
                .map(field -> field.getName() + " = " + value(field));
    }

    private static String value(Field field) {
        try {
            return String.valueOf(field.get(null)).replace("\n", "\\n");
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static <M extends Member & AnnotatedElement> boolean isOwn(M member) {
        return !member.isSynthetic()
                && !isInternal(member)
                && member.getDeclaringClass().getName().startsWith("org.magpipe");
    }

    private static String signature(Constructor<?> constructor) {
        return "new" + parameters(constructor);
    }

    private static String signature(Method method) {
        return staticWord(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + parameters(method);
    }

    private static String parameters(java.lang.reflect.Executable code) {
        String thrown =
                Stream.of(code.getExceptionTypes()).map(Class::getName).sorted().collect(Collectors.joining(", "));
        return Stream.of(code.getGenericParameterTypes())
                        .map(java.lang.reflect.Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String staticWord(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    public static String shorten(String names) {
        return names.replaceAll("org\\.magpipe\\.|java\\.(?:lang|util)\\.(?=[A-Z])", "");
    }
}
