import jakarta.el.*;
import java.util.*;

/** Times Tomcat's engine on the workloads of workloads_test.go, and prints lines as Go's benchmarks do. */
public class Bench {
    public static class Address { public String getCity() { return "Oslo"; } }

    public static class Customer {
        private final Address address = new Address();
        public Address getAddress() { return address; }
    }

    public static class Item {
        private final int quantity;
        private final double price;
        Item(int i) { quantity = i % 4; price = i % 50 + 0.5; }
        public int getQuantity() { return quantity; }
        public double getPrice() { return price; }
    }

    public static class Order {
        private final Customer customer = new Customer();
        private final List<String> tags = List.of("rush", "gift");
        private final List<Item> items = new ArrayList<>();
        Order() { for (int i = 0; i < 1000; i++) items.add(new Item(i)); }
        public Customer getCustomer() { return customer; }
        public double getTotal() { return 250.5; }
        public List<Item> getItems() { return items; }
        public boolean hasTag(String tag) { return tags.contains(tag); }
    }

    public static int clamp(int n, int most) { return Math.min(n, most); }

    static final long WARM_UP = 2_000_000_000L, RUN = 300_000_000L;

    public static void main(String[] args) throws Exception {
        Order order = new Order();
        String path = "${order.customer.address.city == 'Oslo' && order.total > 100.0}";
        double sum = order.items.stream().filter(i -> i.quantity > 1).mapToDouble(i -> i.price * 2).sum();
        time("rule", "${(plan == 'gold' || country == 'NO') && (total >= 100 || items == 1)}", true,
            Map.of("plan", "gold", "country", "SE", "total", 120L, "items", 3L));
        time("document", path, true, Map.of("order", Map.of("customer", Map.of("address", Map.of("city", "Oslo")), "total", 250.5)));
        time("struct", path, true, Map.of("order", order));
        time("formula", "${(price * quantity - discount) * 1.25 / 2.0}", 143.59375, Map.of("price", 19.5, "quantity", 12L, "discount", 4.25));
        time("text", "Hello ${name}, you have ${unread} new ${unread == 1 ? 'message' : 'messages'}.", "Hello Ada, you have 3 new messages.",
            Map.of("name", "Ada", "unread", 3L));
        time("calls", "${clamp(n, 500) == 500 && order.hasTag('gift')}", true, Map.of("n", 720L, "order", order));
        time("stream", "${order.items.stream().filter(i -> i.quantity > 1).map(i -> i.price * 2).sum()}", sum, Map.of("order", order));
    }

    static void time(String name, String source, Object want, Map<String, Object> vars) throws Exception {
        ELManager manager = new ELManager();
        vars.forEach(manager::defineBean);
        manager.mapFunction("", "clamp", Bench.class.getMethod("clamp", int.class, int.class));
        ELContext context = manager.getELContext();
        ValueExpression expression = ELManager.getExpressionFactory().createValueExpression(context, source, Object.class);
        for (int run = 0; run <= 5; run++) {
            long start = System.nanoTime(), count = 0, elapsed;
            do {
                for (int i = 0; i < 100; i++, count++) {
                    Object got = expression.getValue(context);
                    if (!want.equals(got)) throw new AssertionError(name + " gave " + got);
                }
            } while ((elapsed = System.nanoTime() - start) < (run == 0 ? WARM_UP : RUN));
            if (run > 0) System.out.println("BenchmarkEval/" + name + "/tomcat " + count + " " + elapsed / count + " ns/op");
        }
    }
}
