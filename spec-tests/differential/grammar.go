package main

import "strings"

// A sort is what an expression should evaluate to. In a production, @ and a sort's letter stand for an expression of that sort.
type sort byte

// production lists the forms of one sort.
type production struct {
	leaves, branches []string
}

func forms(text string) []string {
	var all []string
	for line := range strings.Lines(text) {
		for form := range strings.SplitSeq(line, " ¦ ") {
			if form = strings.TrimSpace(form); form != "" {
				all = append(all, form)
			}
		}
	}
	return all
}

// sizeSort is never ill-typed, because Tomcat has no limits and would try to build whatever a large size asks for.
const sizeSort sort = 'k'

var grammar = map[sort]production{
	// Anything.
	'A': {forms(`@I ¦ @F ¦ @N ¦ @S ¦ @S ¦ @B ¦ @C ¦ @L ¦ @K ¦ @M ¦ null ¦ nothing`), forms(`
		@I ¦ @I ¦ @F ¦ @N ¦ @N ¦ @N ¦ @G ¦ @D ¦ @S ¦ @S ¦ @S ¦ @B ¦ @B ¦ @B ¦ @B ¦ @C ¦ @L ¦ @L ¦ @W ¦ @K ¦ @E ¦ @M ¦ @Z ¦ @Z`)},
	// What has no sort that is known beforehand.
	'Z': {forms(`null ¦ nothing ¦ missing ¦ record.name ¦ record.none ¦ record.inner.a ¦ mixed[0] ¦ nothing.a ¦ nothing[0]`), forms(`
		@K[@i] ¦ @K[@A] ¦ @M[@Y] ¦ @M[@A] ¦ @M.a ¦ @M.none.a ¦ @A.a ¦ @A[@A] ¦ @A['empty'] ¦ @B ? @A : @A ¦ @A; @A ¦ t = @A ¦ t = @N; @A
		@M.get(@Y) ¦ @M.getOrDefault(@Y, @A) ¦ @M.put(@Y, @A) ¦ @M.remove(@Y) ¦ @M.putIfAbsent(@Y, @A) ¦ @K.get(@i) ¦ @K.set(@i, @A)
		mixed[@i] = @A; mixed ¦ record[@Y] = @A; record ¦ record.inner.a = @A; record ¦ n = @A; n ¦ @A = @A ¦ @A[@A] = @A ¦ t = u = @A; [t, u]
		mixed.add(@A); mixed ¦ ints.remove(@i); ints ¦ words.remove(@S); words ¦ ints.addAll(@L); ints ¦ ints.retainAll(@L); ints
		ints.removeAll(@L); ints ¦ mixed.add(@i, @A); mixed ¦ record.putAll(@M); record ¦ words.clear(); words ¦ ints.removeIf(x -> @B); ints
		ints.sort((x, y) -> y - x); ints ¦ t = 0; @R.forEach(x -> (t = t + x)); t ¦ @O.ifPresent(x -> ints.add(x)); ints
		(x -> @A)(@N) ¦ ((x, y) -> @A)(@N, @N) ¦ (() -> @A)() ¦ (x -> y -> @N)(@N)(@N) ¦ f = x -> @N; f(@N) ¦ f = x -> y -> x + y; f(@N)(@N)
		(x -> x)(@A, @A) ¦ ((x, y) -> x)(@A) ¦ (f -> f(@N))(x -> @N) ¦ x -> @A ¦ missing(@A) ¦ @A.missing() ¦ nothing.size() ¦ Math.NONE ¦ Math.PI = @N
		@R ¦ @O ¦ @O.orElse(@A) ¦ @O.orElseGet(() -> @A) ¦ @K.stream().findFirst().get() ¦ @K.stream().max().get() ¦ @K.iterator().next()
		fn:missing(@A) ¦ fn:trim(@A, @A) ¦ @B ? n : f(@A)`)},
	// A Long, or something narrower.
	'I': {forms(`0 ¦ 1 ¦ 2 ¦ 3 ¦ 7 ¦ 10 ¦ 007 ¦ 255 ¦ 2147483648 ¦ 9007199254740993 ¦ 9223372036854775807 ¦ n ¦ n ¦ m ¦ i8 ¦ i16 ¦ i32`), forms(`
		@I + @I ¦ @I - @I ¦ @I * @I ¦ @I % @I ¦ @I mod @I ¦ -@I ¦ @B ? @I : @I ¦ @L[@i] ¦ @L.get(@i) ¦ table.a ¦ table['b']
		fn:length(@S) ¦ fn:length(@K) ¦ fn:length(@M) ¦ fn:indexOf(@S, @S) ¦ @S.length() ¦ @S.indexOf(@S) ¦ @S.indexOf(@S, @i) ¦ @S.lastIndexOf(@S)
		@S.lastIndexOf(@S, @i) ¦ @S.compareTo(@S) ¦ @S.compareToIgnoreCase(@S) ¦ @S.hashCode() ¦ @S.codePointAt(@i) ¦ @S.indexOf(@I)
		@K.size() ¦ @E.size() ¦ @M.size() ¦ @L.indexOf(@I) ¦ @K.lastIndexOf(@A) ¦ @R.count() ¦ @R.sum() ¦ @R.reduce(@I, (x, y) -> @I) ¦ @O.get() ¦ @O.orElse(@I)
		@I.intValue() ¦ @F.intValue() ¦ @F.longValue() ¦ @D.longValue() ¦ @G.intValue() ¦ @I.byteValue() ¦ @F.shortValue() ¦ @I.compareTo(@I) ¦ @F.compareTo(@F)
		@D.scale() ¦ @D.precision() ¦ @D.signum() ¦ @D.compareTo(@D) ¦ @D.intValueExact() ¦ @G.bitLength() ¦ @G.bitCount() ¦ @G.longValueExact()
		Math.abs(@I) ¦ Math.max(@I, @I) ¦ Math.min(@I, @I) ¦ Math.round(@F) ¦ Math.floorDiv(@I, @I) ¦ Math.floorMod(@I, @I) ¦ Math.addExact(@I, @I)
		Math.multiplyExact(@I, @I) ¦ Math.toIntExact(@I) ¦ Integer.MAX_VALUE ¦ Long.MIN_VALUE ¦ Integer.parseInt(@Q) ¦ Long.parseLong(@Q) ¦ Long.valueOf(@Q)
		Long.parseLong(@Q, 16) ¦ Integer.valueOf(@I) ¦ Long.compare(@I, @I) ¦ Integer.sum(@I, @I) ¦ Long.bitCount(@I) ¦ Double.compare(@F, @F) ¦ Long(@Q)
		(x -> @I)(@I) ¦ f = x -> x < 2 ? 1 : x * f(x - 1); f(@k)`)},
	// An index.
	'i':      {forms(`0 ¦ 0 ¦ 0 ¦ 1 ¦ 1 ¦ 2 ¦ 3 ¦ -1 ¦ index ¦ index`), forms(`0 ¦ 1 ¦ 2 ¦ index ¦ @I % 3 ¦ '1' ¦ 1.5`)},
	sizeSort: {forms(`0 ¦ 1 ¦ 2 ¦ 3 ¦ 5 ¦ -1`), nil},
	// A Double or a Float.
	'F': {forms(`0.0 ¦ 0.5 ¦ .1 ¦ 2. ¦ 2.5 ¦ 1e3 ¦ 1.5E-4 ¦ 12345678.9 ¦ 1e+300 ¦ 1e999 ¦ d ¦ d ¦ e ¦ f32`), forms(`
		@F + @F ¦ @F - @I ¦ @I * @F ¦ @F * @F ¦ @I / @I ¦ @F div @F ¦ @F % @F ¦ -@F ¦ @B ? @F : @F ¦ @I.doubleValue() ¦ @D.doubleValue() ¦ @F.floatValue()
		@R.average().get() ¦ Math.PI ¦ Double.NaN ¦ Double.MIN_VALUE ¦ Double.NEGATIVE_INFINITY ¦ Math.abs(@F) ¦ Math.max(@F, @F) ¦ Math.min(@F, @I)
		Math.floor(@F) ¦ Math.ceil(@F) ¦ Math.rint(@F) ¦ Math.signum(@F) ¦ Math.sqrt(@F) ¦ Math.pow(@F, @k) ¦ Math.log(@F) ¦ Math.log10(@F) ¦ Math.exp(@F)
		Math.sin(@F) ¦ Math.atan2(@F, @F) ¦ Math.hypot(@F, @F) ¦ Math.toRadians(@F) ¦ Double.parseDouble(@Q) ¦ Double.valueOf(@Q) ¦ Double.sum(@F, @F)`)},
	// A BigInteger.
	'G': {forms(`big ¦ big ¦ huge ¦ 9223372036854775808 ¦ 100000000000000000000`), forms(`
		@G + @I ¦ @G - @G ¦ @G * @G ¦ @G % @I ¦ -@G ¦ @G.add(@G) ¦ @G.multiply(@I) ¦ @G.divide(@G) ¦ @G.remainder(@G) ¦ @G['mod'](@G) ¦ @G.gcd(@G) ¦ @G.pow(@k)
		@G.abs() ¦ @G.sqrt() ¦ @G.max(@G) ¦ @G.xor(@G) ¦ @G.shiftLeft(@k) ¦ @G.shiftRight(@k) ¦ @D.toBigInteger() ¦ @D.unscaledValue()`)},
	// A BigDecimal.
	'D': {forms(`price ¦ rate`), forms(`
		@D + @N ¦ @N - @D ¦ @D * @N ¦ @D / @N ¦ @G / @N ¦ @G + @F ¦ -@D ¦ @D.add(@D) ¦ @D.subtract(@N) ¦ @D.multiply(@Q) ¦ @D.divide(@D) ¦ @D.divide(@D, @k, @U)
		@D.divide(@D, @U) ¦ @D.remainder(@D) ¦ @D.divideToIntegralValue(@D) ¦ @D.setScale(@k, @U) ¦ @D.setScale(@k) ¦ @D.stripTrailingZeros() ¦ @D.pow(@k)
		@D.movePointLeft(@k) ¦ @D.movePointRight(@k) ¦ @D.scaleByPowerOfTen(@k) ¦ @D.abs() ¦ @D.min(@D) ¦ @D.ulp()`)},
	// A rounding mode.
	'U': {forms(`'UP' ¦ 'DOWN' ¦ 'CEILING' ¦ 'FLOOR' ¦ 'HALF_UP' ¦ 'HALF_DOWN' ¦ 'HALF_EVEN' ¦ 'UNNECESSARY' ¦ 4`), nil},
	// Whatever coerces to a number.
	'N': {forms(`@I ¦ @I ¦ @F ¦ @F ¦ @G ¦ @D ¦ @Q ¦ @Q ¦ @C ¦ null`), forms(`
		@I ¦ @F ¦ @G ¦ @D ¦ @N + @N ¦ @N - @N ¦ @N * @N ¦ @N / @N ¦ @N div @N ¦ @N % @N ¦ @N mod @N ¦ -@N ¦ - -@N ¦ @N+@N*@N ¦ @N-@N-@N ¦ @B ? @N : @N`)},
	// A string that looks like a number.
	'Q': {forms(`'1' ¦ '42' ¦ "-7" ¦ '2.50' ¦ '1e2' ¦ '' ¦ digits ¦ digits ¦ digits`), nil},
	// A key.
	'Y': {forms(`'a' ¦ 'a' ¦ 'b' ¦ "name" ¦ 'inner' ¦ 'none' ¦ 1 ¦ s`), nil},
	// A Character.
	'C': {forms(`c`), forms(`c ¦ @S.charAt(@i)`)},
	// A String.
	'S': {forms(`'' ¦ 'a' ¦ "b" ¦ 'Hello' ¦ 'it\'s' ¦ "say \"hi\"" ¦ '\\' ¦ '"' ¦ "\'" ¦ '${n}' ¦ '}' ¦ 'é😀' ¦ 'true' ¦ ',' ¦ s ¦ s ¦ s ¦ text ¦ text ¦ @Q`), forms(`
		@S += @S ¦ @S += @A ¦ @A += @A ¦ @N += @S ¦ @B ? @S : @S ¦ @W[@i] ¦ record.name ¦ @A.toString() ¦ @N.toString()
		fn:toUpperCase(@S) ¦ fn:toLowerCase(@S) ¦ fn:trim(@S) ¦ fn:escapeXml(@S) ¦ fn:substring(@S, @i, @i) ¦ fn:substringBefore(@S, @S)
		fn:substringAfter(@S, @S) ¦ fn:replace(@S, @S, @S) ¦ fn:join(fn:split(@S, @S), @S) ¦ fn:join(@W, @S)
		@S.toUpperCase() ¦ @S.toLowerCase() ¦ @S.trim() ¦ @S.strip() ¦ @S.stripLeading() ¦ @S.concat(@S) ¦ @S.substring(@i) ¦ @S.substring(@i, @i)
		@S.replace(@S, @S) ¦ @S.replace(@C, @C) ¦ @S.repeat(@k) ¦ @S.replaceAll(@P, @X) ¦ @S.replaceFirst(@P, @X) ¦ @S['trim']()
		@D.toPlainString() ¦ @G.toString(16) ¦ String.valueOf(@A) ¦ String.join(@S, @W) ¦ String.join(@S, @S, @S) ¦ Long.toHexString(@I) ¦ Integer.toBinaryString(@I)
		Long.toString(@I, 36) ¦ Double.toString(@F) ¦ String.format(@H, @I) ¦ String.format(@H, @G) ¦ String.format(@J, @F) ¦ String.format(@J, @D)
		String.format(@T, @A, @A) ¦ @T.formatted(@A, @A) ¦ @W.stream().reduce('', (a, b) -> a += b) ¦ @W.stream().min().orElse(@S)`)},
	// A pattern, its atoms and quantifiers, and a replacement.
	'P': {forms(`'a' ¦ ',' ¦ '' ¦ '.' ¦ '\\s+' ¦ '\\d*' ¦ '[a-z]+' ¦ '(l)(o)?' ¦ '(?i)h.*' ¦ '^.|.$' ¦ '\\p{L}' ¦ '[^\\w]' ¦ '.*?' ¦ '\\b' ¦ '(?=l)' ¦ '(.)\\1' ¦ 'l++' ¦ '('
		@V += @V ¦ @V += @q ¦ @V += @q += @V ¦ @V += @V += @q ¦ '(' += @V += @q += ')' += @V ¦ @V += '|' += @V += @q ¦ @V += @q += @V += @q`), nil},
	'V': {forms(`'l' ¦ 'a' ¦ ',' ¦ '.' ¦ '^' ¦ '$' ¦ '\\w' ¦ '\\W' ¦ '\\d' ¦ '\\s' ¦ '\\S' ¦ '\\h' ¦ '\\R' ¦ '\\z' ¦ '[a-l]' ¦ '[^,]' ¦ '[a-z&&[^l]]'
		'\\p{Lu}' ¦ '\\p{Punct}' ¦ '\\Q$1\\E' ¦ '\\x61' ¦ '(?i)L' ¦ '(?iu)σ' ¦ '(?s).' ¦ '(a|b)' ¦ '(?:l|ll)' ¦ '(?<g>.)'`), nil},
	'q': {forms(`'*' ¦ '+' ¦ '?' ¦ '*?' ¦ '+?' ¦ '{2}' ¦ '{0,2}' ¦ '{1,}'`), nil},
	'X': {forms(`'' ¦ '-' ¦ '<$0>' ¦ '$1' ¦ '\\$' ¦ @S`), nil},
	// Formats for a whole number, for a fraction, and for two of anything.
	'H': {forms(`'%d' ¦ '%,d' ¦ '%05d' ¦ '%-6d|' ¦ '%+d' ¦ '%(d' ¦ '%x' ¦ '%#o' ¦ '%08X' ¦ '%s' ¦ '%c'
		'%' += @f += @w += 'd' ¦ '%' += @f += @f += @w += 'd' ¦ '%' += @f += @w += 'x' ¦ '%' += @f += @w += 'o'`), nil},
	'J': {forms(`'%f' ¦ '%.2f' ¦ '%,.0f' ¦ '%010.3f' ¦ '%e' ¦ '%.1E' ¦ '%g' ¦ '%.3g' ¦ '%+.1f%%' ¦ '%s'
		'%' += @f += @w += @p += 'f' ¦ '%' += @f += @f += @w += @p += 'f' ¦ '%' += @f += @w += @p += 'e' ¦ '%' += @f += @w += @p += 'G'`), nil},
	// A specifier's flag, width and precision.
	'f': {forms(`'' ¦ '' ¦ '-' ¦ '#' ¦ '+' ¦ ' ' ¦ '0' ¦ ',' ¦ '('`), nil},
	'w': {forms(`'' ¦ '1' ¦ '8' ¦ '15'`), nil},
	'p': {forms(`'' ¦ '.0' ¦ '.1' ¦ '.2' ¦ '.10'`), nil},
	'T': {forms(`'%s %s' ¦ '%2$s%1$s' ¦ '%5s|%-5S|' ¦ '%.2s' ¦ '%b %B' ¦ '%s%n%<s' ¦ '%d' ¦ '%3$s'`), nil},
	// A Boolean.
	'B': {forms(`true ¦ false ¦ yes ¦ flag ¦ @I > @I ¦ @I % 2 == 0`), forms(`
		@N < @N ¦ @N > @N ¦ @N <= @N ¦ @N >= @N ¦ @N lt @N ¦ @N gt @N ¦ @N le @N ¦ @N ge @N ¦ @N == @N ¦ @N != @N ¦ @N eq @N ¦ @N ne @N
		@I == @I ¦ @F <= @F ¦ @S < @S ¦ @S >= @S ¦ @S == @S ¦ @B == @S ¦ @B < @B ¦ @A == @A ¦ @A != @A ¦ @A <= @A ¦ @A > @A ¦ @L == @L ¦ @E == @E ¦ @M == @M
		@B && @B ¦ @B and @B ¦ @B || @B ¦ @B or @B ¦ @B||@B&&@B ¦ !@B ¦ not @B ¦ !@S ¦ @S and @B ¦ empty @A ¦ not empty @A ¦ empty @E ¦ @B ? @B : @B
		fn:contains(@S, @S) ¦ fn:containsIgnoreCase(@S, @S) ¦ fn:startsWith(@S, @S) ¦ fn:endsWith(@S, @S) ¦ @A.equals(@A) ¦ @I.equals(@I) ¦ @D.equals(@D)
		@S.contains(@S) ¦ @S.startsWith(@S) ¦ @S.startsWith(@S, @i) ¦ @S.endsWith(@S) ¦ @S.isEmpty() ¦ @S.blank ¦ @S.equalsIgnoreCase(@S) ¦ @S.matches(@P)
		@L.contains(@I) ¦ @K.contains(@A) ¦ @W.contains(@S) ¦ @E.contains(@I) ¦ @L.containsAll(@L) ¦ @K.isEmpty() ¦ @M.containsKey(@Y) ¦ @M.containsValue(@A)
		@R.anyMatch(x -> @B).get() ¦ @R.allMatch(x -> @B).orElse(@B) ¦ @R.noneMatch(x -> @B).get() ¦ @F.isNaN() ¦ @G.testBit(@k) ¦ Double.isFinite(@F)
		Boolean.TRUE ¦ Boolean.parseBoolean(@S) ¦ Boolean.valueOf(@S) ¦ Boolean.logicalXor(@B, @B)`)},
	// Lists of whole numbers, of strings, and of anything.
	'L': {forms(`ints ¦ ints ¦ [] ¦ [1, 2, 3] ¦ [@I]`), forms(`[@I, @I] ¦ [@I,@I,@I] ¦ @R.toList() ¦ @R.toList() ¦ @R.toList() ¦ @L.subList(@i, @i) ¦ @B ? @L : @L`)},
	'W': {forms(`words ¦ ['b', 'a'] ¦ [@S]`), forms(`
		[@S, @S] ¦ @W.stream().sorted().toList() ¦ @W.stream().map(w -> w += @S).toList() ¦ @R.map(x -> @S).toList() ¦ @M.keySet().stream().sorted().toList()
		@S.split(@P) ¦ @S.split(@P, @k) ¦ fn:split(@S, @S)`)},
	'K': {forms(`mixed ¦ mixed ¦ @L ¦ @W`), forms(`
		@L ¦ @W ¦ [@A] ¦ [@A, @A] ¦ [@N, @N, @N] ¦ @R.map(x -> @A).toList() ¦ @R.toArray() ¦ @K.stream().distinct().toList() ¦ @K.stream().sorted().toList()
		@M.entrySet().stream().map(p -> p.key += p.value).toList() ¦ @S.toCharArray()`)},
	// A Set and a Map.
	'E': {forms(`{} ¦ {1, 2} ¦ {@I}`), forms(`{@I, @I, @I} ¦ {@A, @A} ¦ {@S, @S} ¦ @M.keySet()`)},
	'M': {forms(`table ¦ record ¦ record.inner ¦ {'a': @I}`), forms(`{'a': @A, 'b': @A} ¦ {@Y : @A, @Y : @A} ¦ {@I : @S} ¦ {@A : @A} ¦ record ¦ table`)},
	// A stream of whole numbers, and an Optional.
	'R': {forms(`ints.stream() ¦ [3, 1, 2, 1].stream()`), forms(`
		@L.stream() ¦ @L.stream() ¦ @E.stream() ¦ table.values().stream() ¦ @R.filter(x -> @B) ¦ @R.map(x -> @I) ¦ @R.map(x -> @N) ¦ @R.flatMap(x -> @L.stream())
		@R.distinct() ¦ @R.sorted() ¦ @R.sorted((x, y) -> y - x) ¦ @R.limit(@i) ¦ @R.substream(@i) ¦ @R.substream(@i, @i) ¦ @R.peek(x -> @A)`)},
	'O': {forms(`ints.stream().max()`), forms(`
		@R.max() ¦ @R.min() ¦ @R.max((x, y) -> x - y) ¦ @R.min((x, y) -> y - x) ¦ @R.findFirst() ¦ @R.reduce((x, y) -> @I) ¦ @R.average()`)},
}
