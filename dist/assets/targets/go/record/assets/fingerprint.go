package record

import (
	"math"
	"reflect"
	"strconv"
	"strings"
	"sync"
)

// How many parts of a value are looked at. It also ends a walk through a value that contains itself.
const mostParts = 2000

// fingerprint is the same for a value, a copy of it and a pointer to it.
func fingerprint(v reflect.Value) uint64 {
	w := walker{parts: mostParts}
	w.addWithType(v)
	return w.sum
}

type walker struct {
	sum   uint64
	parts int
	// above holds the last pointers followed, to which a child or a neighbour often points back.
	above [2]uintptr
}

func (w *walker) mix(word uint64) {
	w.sum = (w.sum ^ word + 1) * 0x9e3779b97f4a7c15
	w.sum ^= w.sum >> 29
}

func (w *walker) mixText(text string) {
	w.mix(uint64(len(text)))
	for index := 0; index < len(text) && index < longestText; index++ {
		w.mix(uint64(text[index]))
	}
}

func (w *walker) addWithType(v reflect.Value) {
	if v.IsValid() {
		w.mixText(strings.TrimPrefix(v.Type().String(), "*"))
		w.add(v)
	}
}

func (w *walker) follow(pointer reflect.Value) {
	above := w.above
	if at := pointer.Pointer(); at != above[1] {
		w.above = [2]uintptr{at, above[0]}
		w.add(pointer.Elem())
		w.above = above
	}
}

func (w *walker) add(v reflect.Value) {
	if w.parts--; w.parts < 0 || !v.IsValid() {
		return
	}
	kind := v.Kind()
	if kind == reflect.Ptr && (v.IsNil() || !mayLookInto(v.Type().Elem())) {
		w.mix(uint64(v.Pointer()))
		return
	}
	switch {
	case kind == reflect.Ptr:
		w.follow(v)
	case kind == reflect.Interface:
		w.addWithType(v.Elem())
	case kind == reflect.Bool:
		w.mixText(strconv.FormatBool(v.Bool()))
	case isSigned(kind):
		w.mix(uint64(v.Int()))
	case isUnsigned(kind):
		w.mix(v.Uint())
	case kind == reflect.Float32 || kind == reflect.Float64:
		w.mix(math.Float64bits(v.Float()))
	case kind == reflect.String:
		w.mixText(v.String())
	case kind == reflect.Slice || kind == reflect.Array:
		w.mix(uint64(v.Len()))
		for index := 0; index < v.Len() && w.parts > 0; index++ {
			w.add(v.Index(index))
		}
	case kind == reflect.Map:
		w.addMap(v)
	case kind == reflect.Struct && !isGuarded(v.Type()):
		for index := 0; index < v.NumField(); index++ {
			w.add(v.Field(index))
		}
	}
}

// addMap gives each entry an equal share of the parts that are left, so that their order does not matter.
func (w *walker) addMap(v reflect.Value) {
	sum := uint64(v.Len())
	share := w.parts / 2 / (v.Len() + 1)
	for entries := v.MapRange(); share > 1 && entries.Next(); {
		entry := walker{parts: share}
		entry.add(entries.Key())
		entry.add(entries.Value())
		sum += entry.sum
	}
	w.parts -= share * v.Len()
	w.mix(sum)
}

// mayLookInto is false for another package's struct, which that package may be changing under a lock of its own.
func mayLookInto(t reflect.Type) bool {
	return t.Kind() != reflect.Struct || !isGuarded(t) && (declarationOf(t) != nil || t.PkgPath() == "math/big")
}

// isGuarded is true for a struct with a lock, an atomic or a channel. Other goroutines may be changing it, so to read
// it would be a data race, and a fatal one for a map.
func isGuarded(t reflect.Type) bool {
	if t.Kind() != reflect.Struct {
		return false
	}
	if known, ok := guarded.Load(t); ok {
		return known.(bool)
	}
	found := t.PkgPath() == "sync" || t.PkgPath() == "sync/atomic"
	for index := 0; index < t.NumField() && !found; index++ {
		field := t.Field(index).Type
		if field.Kind() == reflect.Ptr && field.Elem().PkgPath() == "sync" {
			field = field.Elem()
		}
		found = field.Kind() == reflect.Chan || field.PkgPath() == "sync" || isGuarded(field)
	}
	guarded.Store(t, found)
	return found
}

// holdsGuarded is true when a value of the type could change and keep its fingerprint.
func holdsGuarded(t reflect.Type) bool {
	if known, ok := holding.LoadOrStore(t, false); ok {
		return known.(bool)
	}
	found := isGuarded(t)
	switch t.Kind() {
	case reflect.Ptr:
		found = !mayLookInto(t.Elem()) && !unchanging[t.String()] || mayLookInto(t.Elem()) && holdsGuarded(t.Elem())
	case reflect.Slice, reflect.Array, reflect.Map:
		found = holdsGuarded(t.Elem())
	case reflect.Struct:
		for index := 0; index < t.NumField() && !found; index++ {
			found = holdsGuarded(t.Field(index).Type)
		}
	}
	holding.Store(t, found)
	return found
}

var (
	guarded, holding sync.Map
	unchanging       = map[string]bool{"*regexp.Regexp": true, "*time.Location": true}
)

func isSigned(kind reflect.Kind) bool {
	return kind >= reflect.Int && kind <= reflect.Int64
}

func isUnsigned(kind reflect.Kind) bool {
	return kind >= reflect.Uint && kind <= reflect.Uintptr
}
