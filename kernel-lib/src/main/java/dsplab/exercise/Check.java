package dsplab.exercise;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;

/** A JUnit 5 test that earns points when it passes. Several on one exercise give partial credit. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Test
public @interface Check {
  /** The exercise that it belongs to: the name in the notebook's {@code check("…")}. */
  String exercise();

  /** What passing it is worth. */
  double points();
}
