/** What `record-time.ts` records beside the libraries' own tests, all of which are short. */

export interface Workloads {
  /** A property test that makes the suite of the library whose name starts so run for a few seconds. */
  sweep: { library: string; files: Record<string, string>; command?: string };
  /** A program that calls one function a million times, with distinct arguments. */
  million: { files: Record<string, string>; command: string };
}

export const WORKLOADS: Record<string, Workloads> = {
  python: {
    sweep: {
      library: "inflection",
      command: "pytest -q test_inflection.py test_sweep.py",
      files: {
        "test_sweep.py": `import inflection, pytest

@pytest.mark.parametrize("stem", ["cart", "box", "query", "leaf", "status"])
@pytest.mark.parametrize("start", range(0, 20_000, 2000))
def test_round_trip(stem, start):
    for number in range(start, start + 400):
        name = f"line{number}_{stem}"
        assert inflection.underscore(inflection.camelize(name)) == name
        assert inflection.pluralize(name) != name
`,
      },
    },
    million: {
      command: "python3 drive.py",
      files: {
        "words.py": 'import re\n\ndef slug(text):\n    return re.sub(r"[^a-z0-9]+", "-", text.lower()).strip("-")\n',
        "drive.py": 'from words import slug\n\nfor number in range(1_000_000):\n    slug(f"Hello, World {number}!")\n',
      },
    },
  },
  typescript: {
    sweep: {
      library: "minimist",
      files: {
        "test/sweep.js": `const test = require("tape");
const parse = require("../");

for (const name of ["port", "p", "max-size", "a.b", "no"]) {
  test("reads any number as " + name, (t) => {
    let wrong = 0;
    for (let number = 0; number < 80000; number++) {
      const { _: rest } = parse(["--" + name + "=" + number, "-v", "--", "file" + number], { boolean: "v" });
      if (rest[0] !== "file" + number) wrong++;
    }
    t.equal(wrong, 0);
    t.end();
  });
}
`,
      },
    },
    million: {
      command: "node drive.js",
      files: {
        "package.json": "{}",
        "words.js": 'exports.slug = (text) => text.toLowerCase().replace(/[^a-z0-9]+/g, "-").replace(/^-|-$/g, "");',
        "drive.js": `const { slug } = require("./words");
for (let number = 0; number < 1e6; number++) slug("Hello, World " + number + "!");
`,
      },
    },
  },
  go: {
    sweep: {
      library: "Masterminds/semver",
      files: {
        "sweep_test.go": `package semver

import (
	"fmt"
	"testing"
)

func TestSweep(t *testing.T) {
	for n := 0; n < 400000; n++ {
		version := MustParse(fmt.Sprintf("%d.%d.%d-rc.%d", n%7, n%100, n, n%3))
		if next := version.IncMinor(); !version.LessThan(&next) || !MustParse(version.String()).Equal(version) {
			t.Fatal(version)
		}
	}
}
`,
      },
    },
    million: {
      command: "go run ./drive",
      files: {
        "go.mod": "module words\n\ngo 1.22\n",
        "words.go": `package words

import "strings"

func Slug(text string) string { return strings.Join(strings.Fields(strings.ToLower(text)), "-") }
`,
        "drive/main.go": `package main

import (
	"fmt"
	"words"
)

func main() {
	for number := range 1000000 {
		words.Slug(fmt.Sprint("Hello, World ", number))
	}
}
`,
      },
    },
  },
  rust: {
    sweep: {
      library: "strsim",
      files: {
        "tests/sweep.rs": `#[test]
fn distances_are_symmetric() {
    for number in 0..40_000 {
        let (a, b) = (format!("kitten {number}"), format!("{} sitting", number * 7));
        assert_eq!(strsim::levenshtein(&a, &b), strsim::levenshtein(&b, &a));
        assert!(strsim::jaro(&a, &b) <= 1.0);
    }
}
`,
      },
      command: "cargo test --lib --test lib --test sweep",
    },
    million: {
      command: "cargo run -q",
      files: {
        "Cargo.toml": '[package]\nname = "words"\nedition = "2021"\n',
        "src/lib.rs": `pub fn slug(text: &str) -> String { text.to_lowercase().replace(' ', "-") }\n`,
        "src/main.rs": `fn main() { (0..1_000_000).for_each(|n| drop(words::slug(&format!("Hello, World {n}")))) }\n`,
      },
    },
  },
};
