package locales

import (
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/value"
)

// testdata/Formats.java wrote the answers, on Java 17.
func TestFormatsAgreeWithJava(t *testing.T) {
	data, err := os.ReadFile("testdata/formats.tsv")
	require.NoError(t, err)
	for line := range strings.Lines(string(data)) {
		row := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		require.Len(t, row, 5)
		whole, _ := strconv.ParseInt(row[3], 10, 64)
		fraction, _ := strconv.ParseFloat(row[3], 64)
		arg := map[string]any{"long": whole, "time": time.UnixMilli(whole).UTC(), "double": fraction, "string": row[3]}[row[2]]
		got, err := For(language.Raw.MustParse(row[0])).Format(value.NewEnv(), row[1], []value.Value{value.Of(arg)})
		require.NoError(t, err, line)
		assert.Equal(t, row[4], got, "%s: %s %s", row[0], row[2], row[3])
	}
}
