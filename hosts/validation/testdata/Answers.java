import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.*;
import javax.validation.MessageInterpolator;
import javax.validation.metadata.ConstraintDescriptor;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;

/**
 * Reads messages, one a line, and prints each with a tab and what Hibernate Validator makes of it.
 * The class path needs hibernate-validator, the validation API, jboss-logging, classmate and a javax.el engine:
 *
 *   tail -n +3 hibernate.tsv | cut -f1 | java -cp ... Answers.java
 *
 * The bundles, the value and the attributes are those of hibernate_test.go.
 */
public class Answers {
    public static class Car {
        public String getPlate() { return "DD-AB-123"; }
        public double getPrice() { return 98765.4321; }
        public String describe(String prefix) { return prefix + getPlate(); }
    }

    static ResourceBundle bundle(String... pairs) {
        return new ListResourceBundle() {
            protected Object[][] getContents() {
                var all = new Object[pairs.length / 2][];
                for (int i = 0; i < all.length; i++) all[i] = new Object[] {pairs[2 * i], pairs[2 * i + 1]};
                return all;
            }
        };
    }

    public static void main(String[] args) throws Exception {
        var user = bundle("a", "A", "outer", "<{inner}>", "inner", "{min} to ${max}", "toLibrary", "{library}", "broken", "{", "flag", "bundled",
            "toStandard", "{javax.validation.constraints.Min.message}", "javax.validation.constraints.Null.message", "own text");
        var contributed = bundle("a", "hidden", "library", "L{a}", "plain", "P");
        var interpolator = new ResourceBundleMessageInterpolator(locale -> user, locale -> contributed, false);
        Map<String, Object> attributes = Map.of("min", 5, "max", 10L, "value", "9.5", "inclusive", true, "flag", false, "sizes", new Integer[] {1, 2},
            "regexp", "\\d{3}", "sum", "${1+1}", "amount", new BigDecimal("1234.50"), "names", Map.of("k", "v"));
        var descriptor = (ConstraintDescriptor<?>) Proxy.newProxyInstance(Answers.class.getClassLoader(),
            new Class<?>[] {ConstraintDescriptor.class}, (self, method, arguments) -> attributes);
        var context = new MessageInterpolator.Context() {
            public ConstraintDescriptor<?> getConstraintDescriptor() { return descriptor; }
            public Object getValidatedValue() { return new Car(); }
            public <T> T unwrap(Class<T> type) { throw new UnsupportedOperationException(); }
        };
        var out = new java.io.PrintStream(System.out, true, "UTF-8");
        for (var in = new Scanner(System.in, "UTF-8"); in.hasNextLine(); ) {
            String message = in.nextLine();
            out.println(message + "\t" + interpolator.interpolate(message, context, Locale.ITALY));
        }
    }
}
