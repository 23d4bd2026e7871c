import java.lang.reflect.*;
import java.util.*;

/**
 * Prints calls on Math with Java's answers, at the edges of each function's range and at seeded points.
 * The argument is the number of those: java Maths.java 15 > maths.txt
 */
public class Maths {
  static final Random random = new Random(1);
  static final double[] EDGES = {0, 1, 0.5, 1000, 0.9999999, 1e-8, 2e-308, Double.MIN_VALUE, Math.PI / 2, Math.PI, 22, 709.44, 710, 710.48, 745.13, 1e22,
      Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN};

  static double edge() { return EDGES[random.nextInt(EDGES.length)] * (random.nextBoolean() ? 1 : -1); }

  static double point() {
    double x = random.nextDouble() * 2 - 1;
    return switch (random.nextInt(4)) { case 0 -> x; case 1 -> Math.rint(x * 40); case 2 -> x * 20; default -> Math.exp(x * 40); };
  }

  public static void main(String[] args) throws Exception {
    System.out.println("# Written by Maths.java on JDK " + Runtime.version().feature() + ": a function of Math, its arguments, and Java's answer.");
    int points = Integer.parseInt(args[0]);
    for (String name : "cbrt exp expm1 log log10 log1p sin cos tan asin acos atan sinh cosh tanh".split(" ")) {
      for (double x : EDGES) { ask(name, x); ask(name, -x); }
      for (int i = 0; i < points; i++) ask(name, point());
    }
    for (String name : List.of("pow", "atan2", "hypot")) {
      for (int i = 0; i < 4 * points; i++) { ask(name, edge(), edge()); ask(name, point(), point()); }
    }
    ask("atan2", -Double.MIN_VALUE, -709.0);
    ask("pow", 2e-308, -0.75);
  }

  static void ask(String name, Object... args) throws Exception {
    Class<?>[] types = new Class<?>[args.length];
    Arrays.fill(types, double.class);
    StringJoiner row = new StringJoiner("  ").add(name);
    for (Object arg : args) row.add(arg.toString());
    System.out.println(row.add(Math.class.getMethod(name, types).invoke(null, args).toString()));
  }
}
