package org.foragewatch.system.pins;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a Java program can call, extend or implement. */
final class PublicTypes {
    /** What every object, record or enum has. */
    private static final String IMPLICIT = "equals|hashCode|toString|values|valueOf";

    private PublicTypes() {}

    static Contract of(Iterable<JavaClass> classes) {
        var contract = new Contract();
        for (JavaClass type : classes) {
            if (isVisible(type)) {
                describe(type, contract);
            }
        }
        return contract;
    }

    private static void describe(JavaClass type, Contract contract) {
        String subject = kindOf(type) + " " + type.getName() + listOf("<", type.getTypeParameters(), ">");
        contract.offer(subject);
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .filter(parent -> !parent.toErasure().getName().matches("java\\.lang\\.(Object|Record|Enum)"))
                .forEach(parent -> contract.promise(subject, "is a " + nameOf(parent)));
        boolean open = !type.getModifiers().contains(FINAL) && !type.isSealed() && !type.isEnum();
        if (open) {
            contract.promise(subject, "can be extended");
        }
        for (JavaMember member : type.getMembers()) {
            if (isVisible(member.getModifiers()) && !isImplicit(member)) {
                contract.promise(subject, signatureOf(member));
            }
            if (open && member instanceof JavaMethod method && lacksABody(method)) {
                contract.demand(subject, "an implementation of " + method.getName() + parametersOf(method));
            }
        }
    }

    private static boolean isImplicit(JavaMember member) {
        return member.getName().matches(IMPLICIT)
                && (member.getOwner().isEnum() || !member.getName().startsWith("value"));
    }

    private static boolean lacksABody(JavaMethod method) {
        return method.getModifiers().contains(ABSTRACT)
                && method.getDefaultValue().isEmpty();
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(PublicTypes::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return (modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED)) && !modifiers.contains(SYNTHETIC);
    }

    private static String kindOf(JavaClass type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static String signatureOf(JavaMember member) {
        String modifiers = (member.getModifiers().contains(PROTECTED) ? "protected " : "")
                + (member.getModifiers().contains(STATIC) ? "static " : "");
        if (member instanceof JavaCodeUnit code) {
            String name = code.isConstructor() ? "new" : nameOf(code.getReturnType()) + " " + code.getName();
            return modifiers + name + parametersOf(code) + listOf(" throws ", code.getExceptionTypes(), "");
        }
        return modifiers + nameOf(((JavaField) member).getType()) + " " + member.getName();
    }

    private static String parametersOf(JavaCodeUnit code) {
        return "(" + listOf("", code.getParameterTypes(), "") + ")";
    }

    private static String listOf(String before, List<? extends JavaType> types, String after) {
        return types.isEmpty() ? "" : types.stream().map(PublicTypes::nameOf).collect(joining(", ", before, after));
    }

    /** Short enough to read, and still one name for one type. */
    private static String nameOf(JavaType type) {
        String name = type instanceof JavaClass array && array.isArray()
                ? nameOf(array.getComponentType()) + "[]"
                : type.getName();
        return name.replaceAll(
                "\\b(java\\.lang|java\\.util|org\\.foragewatch|com\\.fasterxml\\.jackson\\.databind)\\.", "");
    }
}
