import com.google.gson.*;
import jakarta.el.*;
import java.io.*;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.math.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/**
 * Reads conformance cases on stdin and prints each with a Java engine's answer. Format: ../cases/README.md.
 * An answer that no case can hold has one of the tags entries, entry, optional, unpaired and opaque.
 * A case that calls trace:enter and trace:leave gets those calls back under the key trace, and its arrays tagged array.
 */
public class Oracle {
    static final Map<String, Class<?>> TYPES = new HashMap<>();
    static {
        Object[] t = {"string", String.class, "bool", boolean.class, "int8", byte.class, "int16", short.class,
            "int32", int.class, "int64", long.class, "float32", float.class, "float64", double.class,
            "char", char.class, "bigint", BigInteger.class, "decimal", BigDecimal.class,
            "*bool", Boolean.class, "*int64", Long.class, "*float64", Double.class};
        for (int i = 0; i < t.length; i += 2) TYPES.put((String) t[i], (Class<?>) t[i + 1]);
    }

    public static void main(String[] args) throws Exception {
        ExpressionFactory factory = (ExpressionFactory) Class.forName(
            args.length > 0 ? args[0] : "org.apache.el.ExpressionFactoryImpl").getConstructor().newInstance();
        Gson gson = new GsonBuilder().disableHtmlEscaping().serializeNulls().create();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8))) {
            for (String line; (line = in.readLine()) != null; ) {
                JsonObject c = JsonParser.parseString(line).getAsJsonObject();
                for (String k : List.of("want", "error", "message", "cause", "trace")) c.remove(k);
                trace = new JsonArray();
                answer(factory, c);
                if (trace.size() > 0) c.add("trace", trace);
                out.println(gson.toJson(c));
                if (!in.ready()) out.flush();
            }
        }
    }

    static void answer(ExpressionFactory factory, JsonObject c) {
        boolean parseOnly = c.has("parse");
        Map<String, Object> vars = new HashMap<>();
        if (c.has("vars")) c.getAsJsonObject("vars").entrySet().forEach(e -> vars.put(e.getKey(), decode(e.getValue())));
        ELContext context = context(factory, vars, parseOnly);
        String stage = "syntax";
        try {
            ValueExpression e = factory.createValueExpression(context, c.get("el").getAsString(),
                c.has("as") ? TYPES.get(c.get("as").getAsString()) : Object.class);
            stage = "eval";
            if (!parseOnly) c.add("want", encode(e.getValue(context)));
        } catch (RuntimeException | Error e) {
            c.addProperty("error", e instanceof PropertyNotFoundException ? "property-not-found"
                : e instanceof PropertyNotWritableException ? "property-not-writable"
                : e instanceof MethodNotFoundException ? "method-not-found" : stage);
            c.addProperty("message", String.valueOf(e).lines().findFirst().orElse(""));
            Throwable cause = e;
            while (cause.getCause() != null && String.valueOf(cause.getMessage()).contains("Problems calling")) cause = cause.getCause();
            if (cause != e) c.addProperty("cause", String.valueOf(cause).lines().findFirst().orElse(""));
        }
    }

    static JsonArray trace;

    /** Notes that a subexpression begins, and the lambda arguments that it sees. */
    public static void enter(long node, Object arguments) { note("enter", node, arguments); }

    /** Notes the value of a subexpression. */
    public static void leave(long node, Object value) { note("leave", node, value); }

    static void note(String event, long node, Object value) {
        JsonObject o = tag("event", new JsonPrimitive(event));
        o.addProperty("node", node);
        o.add("value", encode(value));
        trace.add(o);
    }

    /** Stands in for every function when a case is only parsed. */
    public static Object any(Object... args) { return null; }

    static ELContext context(ExpressionFactory factory, Map<String, Object> vars, boolean anyFunction) {
        CompositeELResolver chain = new CompositeELResolver();
        chain.add(new MapELResolver() {
            @Override public Object getValue(ELContext c, Object base, Object p) {
                return base == null && vars.containsKey(p) ? super.getValue(c, vars, p) : null;
            }
            @Override public Class<?> getType(ELContext c, Object base, Object p) {
                return base == null ? super.getType(c, vars, p) : null;
            }
            @Override public void setValue(ELContext c, Object base, Object p, Object v) {
                if (base == null) super.setValue(c, vars, p, v);
            }
        });
        chain.add(factory.getStreamELResolver()); // EL 3.0
        chain.add(new StaticFieldELResolver()); // EL 3.0
        chain.add(new MapELResolver());
        chain.add(new ListELResolver());
        chain.add(new ArrayELResolver());
        chain.add(new BeanELResolver());
        FunctionMapper functions = new FunctionMapper() {
            @Override public Method resolveFunction(String prefix, String name) {
                if (!anyFunction && !prefix.equals("fn") && !prefix.equals("trace")) return null;
                Class<?> owner = anyFunction || prefix.equals("trace") ? Oracle.class : org.apache.taglibs.standard.functions.Functions.class;
                return Arrays.stream(owner.getDeclaredMethods())
                    .filter(m -> m.getName().equals(anyFunction ? "any" : name)).findFirst().orElse(null);
            }
        };
        // Without a mapper, even an empty one, Tomcat refuses to call a lambda by its name.
        VariableMapper variables = new VariableMapper() {
            @Override public ValueExpression resolveVariable(String name) { return null; }
            @Override public ValueExpression setVariable(String name, ValueExpression e) { return null; }
        };
        return new ELContext() {
            @Override public ELResolver getELResolver() { return chain; }
            @Override public FunctionMapper getFunctionMapper() { return functions; }
            @Override public VariableMapper getVariableMapper() { return variables; }
        };
    }

    static Object decode(JsonElement j) {
        if (j.isJsonNull()) return null;
        if (j.isJsonPrimitive()) return j.getAsJsonPrimitive().isBoolean() ? (Object) j.getAsBoolean() : j.getAsString();
        if (j.isJsonArray()) {
            List<Object> list = new ArrayList<>();
            j.getAsJsonArray().forEach(x -> list.add(decode(x)));
            return list;
        }
        Map.Entry<String, JsonElement> tagged = j.getAsJsonObject().entrySet().iterator().next();
        if (tagged.getKey().equals("map")) {
            Map<String, Object> map = new LinkedHashMap<>();
            tagged.getValue().getAsJsonObject().entrySet().forEach(e -> map.put(e.getKey(), decode(e.getValue())));
            return map;
        }
        if (tagged.getKey().equals("set")) return new LinkedHashSet<>((List<?>) decode(tagged.getValue()));
        if (tagged.getKey().equals("array")) return ((List<?>) decode(tagged.getValue())).toArray(new String[0]);
        if (tagged.getKey().equals("entry")) {
            List<?> pair = (List<?>) decode(tagged.getValue());
            return new AbstractMap.SimpleEntry<>(pair.get(0), pair.get(1));
        }
        if (tagged.getKey().equals("entries")) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Object e : (List<?>) decode(tagged.getValue())) map.put(((Map.Entry<?, ?>) e).getKey(), ((Map.Entry<?, ?>) e).getValue());
            return map;
        }
        String s = tagged.getValue().getAsString();
        switch (tagged.getKey()) {
            case "int8": return Byte.valueOf(s);
            case "int16": return Short.valueOf(s);
            case "int32": return Integer.valueOf(s);
            case "int64": return Long.valueOf(s);
            case "float32": return Float.valueOf(s);
            case "float64": return Double.valueOf(s);
            case "bigint": return new BigInteger(s);
            case "decimal": return new BigDecimal(s);
            case "char": return (char) Integer.parseInt(s);
            default: throw new IllegalArgumentException("unknown tag " + tagged.getKey());
        }
    }

    static JsonElement encode(Object v) { return encode(v, 8); }

    /** Data can contain itself, so what lies too deep is opaque. */
    static JsonElement encode(Object v, int depth) {
        if (depth == 0) return tag("opaque", new JsonPrimitive("deep"));
        if (v == null) return JsonNull.INSTANCE;
        if (v instanceof Boolean b) return new JsonPrimitive(b);
        if (v instanceof String s) {
            String whole = s.replaceAll("\\p{Cs}", "\uFFFD");
            return whole.equals(s) ? new JsonPrimitive(s) : tag("unpaired", new JsonPrimitive(whole));
        }
        if (v instanceof Character ch) return tag("char", new JsonPrimitive(String.valueOf((int) ch)));
        if (v instanceof Number) {
            String t = v instanceof Byte ? "int8" : v instanceof Short ? "int16" : v instanceof Integer ? "int32"
                : v instanceof Long ? "int64" : v instanceof Float ? "float32" : v instanceof Double ? "float64"
                : v instanceof BigInteger ? "bigint" : "decimal";
            return tag(t, new JsonPrimitive(v.toString()));
        }
        if (v.getClass().isArray() && trace.size() > 0) return tag("array", encodeArray(v, depth));
        if (v.getClass().isArray()) return encodeArray(v, depth);
        if (v instanceof Map.Entry<?, ?> e) return tag("entry", encode(Arrays.asList(e.getKey(), e.getValue()), depth));
        if (v instanceof org.apache.el.stream.Optional o) return tag("optional", encode(o.orElse(null), depth));
        if (v instanceof Collection<?> items) {
            JsonArray list = new JsonArray();
            items.forEach(x -> list.add(encode(x, depth - 1)));
            return v instanceof Set ? tag("set", list) : list;
        }
        if (v instanceof Map<?, ?> m && m.keySet().stream().allMatch(k -> k instanceof String)) {
            JsonObject map = new JsonObject();
            m.forEach((k, x) -> map.add((String) k, encode(x, depth - 1)));
            return tag("map", map);
        }
        if (v instanceof Map<?, ?> m) return tag("entries", encode(new ArrayList<>(m.entrySet()), depth + 1));
        return tag("opaque", new JsonPrimitive(v.getClass().getSimpleName()));
    }

    static JsonArray encodeArray(Object array, int depth) {
        JsonArray list = new JsonArray();
        for (int i = 0; i < Array.getLength(array); i++) list.add(encode(Array.get(array, i), depth - 1));
        return list;
    }

    static JsonObject tag(String name, JsonElement value) {
        JsonObject o = new JsonObject();
        o.add(name, value);
        return o;
    }
}
