import java.io.*;
import java.lang.reflect.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.joda.time.*;

/**
 * Gives Joda-Time's answers. Each line of the input has a zone, an instant in milliseconds and calls such as
 * plusDays(1) or toString("yyyy"), separated by tabs. Each line of the output has the text of the result, or "error".
 */
public class Answers {
    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.US);
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line; (line = in.readLine()) != null; ) {
            String[] fields = line.split("\t");
            TimeZone.setDefault(TimeZone.getTimeZone(fields[0]));
            DateTimeZone.setDefault(DateTimeZone.forID(fields[0]));
            DateTimeUtils.setCurrentMillisFixed(Long.parseLong(fields[1]));
            Object result = new DateTime();
            try {
                for (int i = 2; i < fields.length; i++) {
                    result = call(result, fields[i]);
                }
            } catch (ReflectiveOperationException e) {
                result = "error";
            }
            out.println(result);
        }
    }

    static Object call(Object base, String call) throws ReflectiveOperationException {
        int open = call.indexOf('(');
        String inside = call.substring(open + 1, call.length() - 1);
        boolean text = inside.startsWith("\"");
        String[] numbers = inside.isEmpty() ? new String[0] : inside.split(",");
        for (Class<?> type : text ? List.<Class<?>>of(String.class) : List.<Class<?>>of(int.class, long.class)) {
            Class<?>[] types = new Class<?>[text ? 1 : numbers.length];
            Arrays.fill(types, type);
            Method method;
            try {
                method = base.getClass().getMethod(call.substring(0, open), types);
            } catch (NoSuchMethodException e) {
                continue;
            }
            Object[] values = new Object[types.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = text ? inside.substring(1, inside.length() - 1)
                    : type == int.class ? (Object) Integer.valueOf(numbers[i]) : (Object) Long.valueOf(numbers[i]);
            }
            return method.invoke(base, values);
        }
        throw new NoSuchMethodException(call);
    }
}
