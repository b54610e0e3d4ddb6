package thepackage

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAccepts(t *testing.T) {
	eachSample(t, "accept", func(t *testing.T, text string) {
		if _, err := Parse(text); err != nil {
			t.Error(err)
		}
	})
}

func TestRejects(t *testing.T) {
	eachSample(t, "reject", func(t *testing.T, text string) {
		var cause *Error
		if _, err := Parse(text); !errors.As(err, &cause) || cause.TooDeep {
			t.Errorf("got %v, want a syntax error", err)
		}
	})
}

func TestRefusesATextThatIsDeeperThanTheLimit(t *testing.T) {
	var cause *Error
	if _, err := ParseToDepth("", 0); !errors.As(err, &cause) || !cause.TooDeep {
		t.Errorf("got %v, want an error for the depth", err)
	}
}

// eachSample makes a test of each file in a folder of samples/.
func eachSample(t *testing.T, kind string, test func(*testing.T, string)) {
	visit := func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.Contains(filepath.ToSlash(path), "/.") {
			return err
		}
		data, err := os.ReadFile(path)
		if err == nil {
			t.Run(path, func(t *testing.T) { test(t, Decode(data)) })
		}
		return err
	}
	for _, folder := range []string{"samples", "samples/derived"} {
		if err := filepath.WalkDir(filepath.Join(folder, kind), visit); err != nil && !errors.Is(err, fs.ErrNotExist) {
			t.Fatal(err)
		}
	}
}
