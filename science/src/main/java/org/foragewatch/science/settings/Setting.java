package org.foragewatch.science.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a component of a settings record, for defaults, validation and the dashboard's form. Limits apply to every
 * number in a list or map. Rules that span settings go in the record's constructor, which throws
 * {@link InvalidSettingsException}. A component without this mark is a settings record whose settings are included.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {

    /** What the setting means, for users. */
    String about();

    /** The default, as JSON. Only a setting whose default is null may be null. */
    String initial() default "null";

    /** The least value allowed. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value allowed. */
    double max() default Double.POSITIVE_INFINITY;

    /** Values must be greater than this. */
    double above() default Double.NEGATIVE_INFINITY;

    /** Values must be less than this. */
    double below() default Double.POSITIVE_INFINITY;

    /** For a map: an override replaces only the entries that it names, not the whole map. */
    boolean byEntry() default false;
}
