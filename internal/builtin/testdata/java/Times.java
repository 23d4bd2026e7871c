import java.lang.reflect.*;
import java.time.*;
import java.time.temporal.*;
import java.time.zone.*;
import java.util.*;

/**
 * Prints seeded calls on ZonedDateTime and Duration with Java's answers, aimed at month ends and at
 * changes of offset. The argument is the number of rounds: java Times.java 18 > times.txt
 */
public class Times {
  static final Random random = new Random(1);
  // Among them are changes at midnight, of half an hour, and of a whole day.
  static final String[] ZONES = {"America/New_York", "Europe/London", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Apia",
      "America/St_Johns", "America/Havana", "Asia/Kathmandu", "Africa/Monrovia"};
  static final String[] UNITS = {"Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds", "Nanos"};
  static final ChronoUnit[] CHRONO = Arrays.copyOf(ChronoUnit.values(), 14);

  @SafeVarargs
  static <T> T any(T... choices) { return choices[random.nextInt(choices.length)]; }

  static int between(int least, int most) { return least + random.nextInt(most - least + 1); }

  public static void main(String[] args) throws Exception {
    System.out.println("# Written by Times.java on JDK " + Runtime.version().feature() + ": a receiver, a call, and Java's answer.");
    for (int round = 0; round < Integer.parseInt(args[0]); round++) {
      ZoneId zone = ZoneId.of(ZONES[round % ZONES.length]);
      aroundAChange(zone);
      atAMonthsEnd(zone);
      ofADuration();
    }
    extremes();
  }

  /** Each call lands in a gap or an overlap, or just beside one. */
  static void aroundAChange(ZoneId zone) throws Exception {
    ZoneOffsetTransition change = zone.getRules().previousTransition(Instant.ofEpochSecond(between(550_000_000, 1_650_000_000)));
    LocalDateTime target = change.getDateTimeBefore().plusSeconds(change.getDuration().getSeconds() * any(-1, 0, 1, 1, 2, 2, 3, 4, 5) / 4);
    for (String unit : Arrays.copyOf(UNITS, 5)) {
      long n = between(1, 7);
      ChronoUnit chrono = ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT));
      ask(target.minus(n, chrono).atZone(zone), "plus" + unit, n);
      ask(target.plus(n, chrono).atZone(zone), "minus" + unit, n);
    }
    ask(target.withYear(2001).atZone(zone), "withYear", target.getYear());
    ask(target.withMonth(any(1, 7)).atZone(zone), "withMonth", target.getMonthValue());
    ask(target.withDayOfMonth(any(1, 28)).atZone(zone), "withDayOfMonth", target.getDayOfMonth());
    ask(target.withDayOfYear(any(1, 200)).atZone(zone), "withDayOfYear", target.getDayOfYear());
    ask(target.withHour(12).atZone(zone), "withHour", target.getHour());
    ask(target.withHour(12).atZone(zone), "truncatedTo", ChronoUnit.DAYS);
    ask(target.atZone(ZoneOffset.ofTotalSeconds(any(0, change.getOffsetAfter().getTotalSeconds()))), "withZoneSameLocal", zone);
    ZonedDateTime t = any(target.atZone(zone), target.atZone(zone).withLaterOffsetAtOverlap());
    ask(t, "withMinute", between(0, 59));
    ask(t, "truncatedTo", ChronoUnit.HOURS);
    ask(t, "withEarlierOffsetAtOverlap");
    ask(t, "withLaterOffsetAtOverlap");
    for (String order : List.of("isBefore", "isAfter", "isEqual")) ask(t, order, any(t.withEarlierOffsetAtOverlap(), t.withLaterOffsetAtOverlap(), t.plusNanos(any(-1, 1))));
    ask(t, "toInstant");
    ask(t.minusDays(1), "plus", Duration.ofDays(1));
    ask(t.minusDays(1), "until", t.plusMinutes(between(-60, 60)).withZoneSameInstant(ZoneOffset.UTC), any(ChronoUnit.DAYS, ChronoUnit.HOURS));
  }

  static ZonedDateTime nearAMonthsEnd(int year, ZoneId zone) {
    return LocalDate.of(year, any(1, 2, 3, 3, between(1, 12)), 1).minusDays(between(0, 3))
        .atTime(between(0, 23), between(0, 59), between(0, 59), any(0, 500_000_000, 120_000, 123_456_789)).atZone(zone);
  }

  static void atAMonthsEnd(ZoneId zone) throws Exception {
    int year = any(1976, 2000, 2001, 2020, between(1975, 2021));
    ZonedDateTime t = nearAMonthsEnd(year, zone);
    for (String unit : UNITS) ask(t, any("plus", "minus") + unit, (long) between(-14, 14));
    ask(t, any("plus", "minus"), (long) between(-3, 3), any(Arrays.copyOf(CHRONO, 11)));
    ask(t.withZoneSameLocal(ZoneOffset.ofHours(-3)), any("plus", "minus"), (long) between(-9, 9), any(CHRONO));
    ask(t, "minus", Duration.ofMillis(random.nextInt()));
    ask(t, "withYear", between(1975, 2021));
    ask(t, "withMonth", between(0, 13));
    ask(t, "withDayOfMonth", between(28, 32));
    ask(t, "withDayOfYear", any(0, 60, 365, 366));
    ask(t, any("withHour", "withMinute", "withSecond", "withNano"), any(-1, 0, 23, 24, 59, 60, 999_999_999));
    ask(t, "truncatedTo", any(Arrays.copyOf(CHRONO, 10)));
    ask(t, "withZoneSameInstant", ZoneId.of(any(ZONES)));
    for (ChronoUnit unit : List.of(ChronoUnit.MONTHS, ChronoUnit.YEARS, any(CHRONO))) {
      ask(t, "until", nearAMonthsEnd(year + between(-1, 1), zone).withZoneSameInstant(ZoneOffset.UTC), unit);
    }
    for (int i = 0; i < 6; i++) {
      ask(t, any("getYear", "getMonth", "getMonthValue", "getDayOfMonth", "getDayOfYear", "getDayOfWeek", "getHour", "getMinute",
          "getSecond", "getNano", "getZone", "getOffset", "toEpochSecond"));
    }
  }

  static Duration duration() { return Duration.ofNanos(any(0L, -1L, -59_500_000_000L, 5_400_000_000_000L, random.nextLong() >> between(8, 40))); }

  static void ofADuration() throws Exception {
    for (int i = 0; i < 8; i++) {
      ask(duration(), any("toDays", "toHours", "toMinutes", "toSeconds", "getSeconds", "toMillis", "toNanos", "toDaysPart", "toHoursPart",
          "toMinutesPart", "toSecondsPart", "toMillisPart", "toNanosPart", "getNano", "isNegative", "isZero", "negated", "abs"));
    }
    ask(duration(), any("plus", "minus") + any("Days", "Hours", "Minutes", "Seconds", "Millis", "Nanos"), (long) between(-99, 99));
    ask(duration(), any("plus", "minus", "dividedBy"), duration());
    ask(duration(), any("multipliedBy", "dividedBy"), (long) between(-3, 9));
  }

  static void extremes() throws Exception {
    ZonedDateTime t = ZonedDateTime.parse("2024-02-29T12:00:00Z");
    for (String unit : UNITS) {
      for (long n : new long[] {Long.MIN_VALUE, 1L << 32, 999_997_975, 999_997_976}) ask(t, "plus" + unit, n);
      ask(t, "minus" + unit, Long.MIN_VALUE);
    }
    for (int year : new int[] {-1_000_000_000, -999_999_999, -10_000, -1, 0, 1900, 10_000, 999_999_999}) ask(t, "withYear", year);
    for (String id : new String[] {"Z", "UTC", "GMT", "UT", "+1", "-03", "+0530", "-03:30", "+010203", "-00:00:30", "+18:00", "+18:01", "+01:60", "+123",
        "+1:00", "UTC+1", "GMT-05:30", "UTC+0", "Etc/GMT+5", "", "utc", "Europe/Nowhere", "Europe", "../UTC", "localtime"}) {
      String answer;
      try { answer = text(t.withZoneSameInstant(ZoneId.of(id))); } catch (DateTimeException e) { answer = "error"; }
      System.out.println(text(t) + "  withZoneSameInstant('" + id + "')  " + answer);
    }
    for (String text : new String[] {"P2D", "-P1DT2H", "PT-6H+3M", "-PT-6H", "pt1,5s", "PT-0.5S", "PT1.S", "PT0.0000000001S", "P", "PT", "P1DT", "P1M", "PT1.5H", "PT1M1H"}) {
      String answer;
      try { answer = text(t.plus(Duration.parse(text))); } catch (DateTimeException e) { answer = "error"; }
      System.out.println(text(t) + "  plus('" + text + "')  " + answer);
    }
  }

  static void ask(Object receiver, String name, Object... args) throws Exception {
    Method method = Arrays.stream(receiver.getClass().getMethods())
        .filter(m -> m.getName().equals(name) && m.getParameterCount() == args.length
            && (args.length == 0 || m.getParameterTypes()[0].isPrimitive() == args[0] instanceof Number))
        .findFirst().orElseThrow();
    String answer;
    try {
      Object result = method.invoke(receiver, args);
      answer = result instanceof Duration d ? d.toNanos() + "ns" : text(result);
    } catch (InvocationTargetException e) {
      answer = "error";
    }
    StringJoiner call = new StringJoiner(", ", name + "(", ")");
    for (Object arg : args) {
      call.add(arg.equals(Long.MIN_VALUE) ? "Long.MIN_VALUE" : arg instanceof Number ? arg.toString()
          : "'" + (arg instanceof ChronoUnit unit ? unit.name() : arg instanceof ZonedDateTime t ? t.toInstant() : arg) + "'");
    }
    System.out.println(text(receiver) + "  " + call + "  " + answer);
  }

  /** A time is its clock as an Instant would print it, then its offset and its zone. */
  static String text(Object x) {
    if (x instanceof Instant instant) return text(instant.atZone(ZoneId.of("UTC")));
    if (!(x instanceof ZonedDateTime t)) return x.toString();
    return t.toLocalDateTime().toInstant(ZoneOffset.UTC).toString().replace("Z", t.getOffset().toString()) + "[" + t.getZone() + "]";
  }
}
