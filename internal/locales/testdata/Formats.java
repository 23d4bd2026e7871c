import java.time.*;
import java.util.*;

/** Prints formats.tsv: a locale, a format, the kind and the text of its argument, and what java.util.Formatter writes. */
public class Formats {
    static final String DATES = "%1$tF %1$tT %1$ts %1$tQ %1$tL %1$tN %1$tC %1$ty %1$tj %1$te %1$tD %1$tr %1$tk %1$tl %1$tz %1$tp %1$Tp %1$tB %1$Tb %1$tA %1$ta";

    public static void main(String[] args) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        var out = new java.io.PrintStream(System.out, true, "UTF-8");
        var random = new Random(1);
        var times = new ArrayList<>(List.of(0L, -1L, -999L, -1500L, -12219292800000L, -12219292800001L, -12213000000000L, -62135769600000L, -62135769600001L, -62198755200000L, 253402300800000L));
        for (int i = 0; i < 30; i++) times.add(random.nextLong() % 100_000_000_000_000L);
        for (long t : times) {
            out.println("en\t" + DATES + "\tlong\t" + t + "\t" + String.format(Locale.ENGLISH, DATES, t));
            out.println("en\t" + DATES + "\ttime\t" + t + "\t" + String.format(Locale.ENGLISH, DATES, Instant.ofEpochMilli(t).atZone(ZoneOffset.UTC)));
        }
        var tags = new TreeSet<>(List.of("ar", "ar-EG", "bn", "de", "de-AT", "de-CH", "el", "en-GB", "en-IN", "es", "es-MX", "fa", "fr", "fr-CH", "he", "hi", "ja", "ko",
            "lt", "mr", "nb", "nl", "pl", "pt", "pt-PT", "ru", "sr-Latn", "sr-Latn-BA", "sv", "th", "tr", "zh", "zh-CN", "zh-Hant", "zh-TW", "de-US", "qaa"));
        for (String tag : tags) {
            Object[][] cases = {{"%1$,d|%1$012d|%1$(,15d|%1$x|%1$s", "long", -1234567L}, {"%1$,.2f|%1$012.1f|%1$e|%1$G|%1$s|%1$#.0f", "double", 1234567.891},
                {"%S", "string", "istanbul ά ß"}, {DATES + " %1$tc", "long", 1709993229123L}};
            for (Object[] c : cases) {
                if (!tag.equals("qaa") || c[0] != cases[3][0]) out.println(tag + "\t" + c[0] + "\t" + c[1] + "\t" + c[2] + "\t" + String.format(Locale.forLanguageTag(tag), (String) c[0], c[2]));
            }
        }
    }
}
