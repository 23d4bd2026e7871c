import java.text.*;
import java.util.*;

/** Prints symbols.tsv: java testdata/Symbols.java > symbols.tsv */
public class Symbols {
    public static void main(String[] args) throws Exception {
        var out = new java.io.PrintStream(System.out, true, "UTF-8");
        out.println("# From the Unicode CLDR (copyright Unicode, Inc., under the Unicode License), as Java " + Runtime.version().feature() + " has it.");
        out.println("# Tag; zero, point, separator and group size; months; short months; days; short days; halves of the day.");
        out.println("# What is empty or left out is as for the tag without its last part.");
        var tags = new TreeSet<String>();
        for (Locale locale : Locale.getAvailableLocales()) {
            if (!locale.hasExtensions() && locale.getVariant().isEmpty()) tags.add(locale.toLanguageTag());
        }
        for (String tag : tags) {
            String[] own = row(tag), parent = tag.contains("-") ? row(tag.substring(0, tag.lastIndexOf('-'))) : new String[own.length];
            var line = new StringBuilder();
            for (int i = 0; i < own.length; i++) line.append('\t').append(own[i].equals(parent[i]) ? "" : own[i]);
            String fields = line.toString().replaceAll("\t+$", "");
            if (!fields.isEmpty()) out.println(tag + fields);
        }
    }

    static String[] row(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        var numbers = DecimalFormatSymbols.getInstance(locale);
        var format = (DecimalFormat) NumberFormat.getNumberInstance(locale);
        var dates = DateFormatSymbols.getInstance(locale);
        return new String[] {
            "" + numbers.getZeroDigit() + numbers.getDecimalSeparator() + numbers.getGroupingSeparator() + (format.isGroupingUsed() ? format.getGroupingSize() : 0),
            names(dates.getMonths(), 0, 12), names(dates.getShortMonths(), 0, 12),
            names(dates.getWeekdays(), 1, 8), names(dates.getShortWeekdays(), 1, 8), names(dates.getAmPmStrings(), 0, 2)};
    }

    static String names(String[] all, int from, int to) { return String.join("|", Arrays.copyOfRange(all, from, to)); }
}
