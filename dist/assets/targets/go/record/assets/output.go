package record

import (
	"encoding/json"
	"io/ioutil"
	"os"
	"sync"
	"sync/atomic"
)

type object = map[string]interface{}

var output struct {
	sync.Once
	folder string
	file   *os.File
}

func init() {
	// Read now, as a test may clear the environment.
	output.folder = os.Getenv("HAIKU_RECORD_DIR")
}

// write keeps nothing back, so that a process may end in any way.
func write(observation object) {
	output.Do(func() {
		if output.folder != "" {
			output.file, _ = ioutil.TempFile(output.folder, "go-*.jsonl")
		}
	})
	if line, err := json.Marshal(observation); err == nil && output.file != nil {
		output.file.Write(append(line, '\n'))
	}
}

// Flush reports how many calls were only counted.
func Flush() {
	for _, f := range project.Functions {
		f.flush()
	}
}

func (f *function) flush() {
	if atomic.LoadInt64(&f.unwritten) > 0 {
		write(f.describe(object{"e": "count", "calls": atomic.SwapInt64(&f.unwritten, 0)}))
	}
}

func (f *function) describe(observation object) object {
	observation["file"], observation["name"] = f.File, f.Name
	if f.Owner != "" {
		observation["owner"] = f.Owner
	}
	return observation
}
