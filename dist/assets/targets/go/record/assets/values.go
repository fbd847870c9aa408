package record

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"io/ioutil"
	"math/big"
	"reflect"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// Larger values are not written down.
const (
	longestText = 4000
	mostValues  = 400
)

// reader writes down the arguments of one call, or its results.
type reader struct {
	isResult bool
	// objects are those met, and opaque is set when something could not be written down.
	objects []*tracked
	opaque  bool
	// hasOrder is set when a text or a list was met, and inMap while the entries of a map are read.
	hasOrder, inMap bool
	count           int
}

// value describes v. It is loose where any type is taken, so that a plain 8 would not come back as an int8.
func (r *reader) value(v reflect.Value, loose bool) interface{} {
	if v.Kind() == reflect.Interface {
		v, loose = v.Elem(), true
	}
	if !v.IsValid() {
		return nil
	}
	if r.count++; r.count > mostValues {
		return r.giveUp(v)
	}
	if loose = loose && !r.isResult; loose && needsType(v) {
		return r.code(v)
	}
	if isNil(v) && !(r.isResult && (v.Kind() == reflect.Slice || v.Kind() == reflect.Map)) {
		return nil
	}
	if err, isError := interfaceOf(v).(error); isError {
		if name := findName(v); name != nil {
			return name
		} else if declarationOf(v.Type()) == nil && (r.isResult || !loose) {
			return messageOf(err)
		}
	}
	if declared := declarationOf(v.Type()); declared != nil {
		if described := r.declared(v, declared); described != nil {
			return described
		}
	} else if described := r.standard(v); described != nil {
		return described
	}
	return r.plain(v)
}

// part describes a value within another. It has no sentences of its own, so an object there is compared with its text.
func (r *reader) part(v reflect.Value) interface{} {
	value := r.value(v, false)
	if described, ok := value.(object); ok && described["literal"] == nil {
		if views, _ := described["views"].(object); views["String"] != nil {
			described["text"] = views["String"]
		}
	}
	return value
}

func (r *reader) plain(v reflect.Value) interface{} {
	kind := v.Kind()
	r.hasOrder = r.hasOrder || kind == reflect.String && !r.inMap || kind == reflect.Slice && v.Len() > 1
	switch {
	case kind == reflect.Bool:
		return v.Bool()
	case isSigned(kind):
		return object{"t": "int", "v": strconv.FormatInt(v.Int(), 10)}
	case isUnsigned(kind):
		return object{"t": "int", "v": strconv.FormatUint(v.Uint(), 10)}
	case kind == reflect.Float32 || kind == reflect.Float64:
		return object{"t": "float", "v": spellFloat(v)}
	case kind == reflect.String && v.Len() <= longestText:
		return text(v.String())
	case kind == reflect.Ptr && v.Elem().Kind() != reflect.Struct:
		return r.value(v.Elem(), false)
	case kind == reflect.Slice && v.Type().Elem() == reflect.TypeOf(byte(0)) && v.Len() <= longestText:
		return object{"t": "bytes", "hex": hex.EncodeToString(v.Bytes())}
	case (kind == reflect.Slice || kind == reflect.Array) && v.Len() <= mostValues:
		items := []interface{}{}
		for _, item := range itemsOf(v) {
			items = append(items, r.part(item))
		}
		return object{"t": "list", "items": items}
	case kind == reflect.Map && v.Len() <= mostValues:
		return r.entries(v)
	}
	return r.giveUp(v)
}

func (r *reader) entries(v reflect.Value) interface{} {
	defer func(was bool) { r.inMap = was }(r.inMap)
	r.inMap = true
	isSet := v.Type().Elem() == reflect.TypeOf(struct{}{})
	items := []interface{}{}
	for entries := v.MapRange(); entries.Next(); {
		if key := r.value(entries.Key(), false); isSet {
			items = append(items, key)
		} else {
			items = append(items, []interface{}{key, r.part(entries.Value())})
		}
	}
	sort.Slice(items, func(a, b int) bool { return fmt.Sprint(items[a]) < fmt.Sprint(items[b]) })
	if isSet {
		return object{"t": "set", "items": items}
	}
	return object{"t": "map", "entries": items}
}

// standard describes the types of the standard library that a sentence can spell, or gives nil.
func (r *reader) standard(v reflect.Value) interface{} {
	switch value := interfaceOf(v).(type) {
	case time.Duration:
		return value.String()
	case time.Time:
		return value.Format(time.RFC3339Nano)
	case *big.Int:
		return object{"t": "int", "v": value.String()}
	case *strings.Reader:
		if copied := *value; !r.isResult && copied.Len() <= longestText {
			rest, _ := ioutil.ReadAll(&copied)
			return text(string(rest))
		}
	case *bytes.Reader:
		if copied := *value; !r.isResult && copied.Len() <= longestText {
			rest, _ := ioutil.ReadAll(&copied)
			return text(string(rest))
		}
	case fmt.Stringer:
		if r.isResult && textual[strings.TrimPrefix(v.Type().String(), "*")] {
			return text(value.String())
		}
	}
	return nil
}

var textual = map[string]bool{
	"url.URL": true, "net.IP": true, "net.IPNet": true, "netip.Addr": true, "netip.Prefix": true,
	"big.Rat": true, "big.Float": true, "regexp.Regexp": true,
}

// code spells a value with its type.
func (r *reader) code(v reflect.Value) interface{} {
	if parts := mostValues; !isPlainData(v, &parts) || !v.CanInterface() {
		return r.giveUp(v)
	}
	code := fmt.Sprintf("%#v", v.Interface())
	switch kind := v.Kind(); {
	case isUnsigned(kind):
		code = fmt.Sprintf("%s(%d)", v.Type(), v.Uint())
	case kind <= reflect.Complex128 || kind == reflect.String:
		code = fmt.Sprintf("%s(%s)", v.Type(), code)
	}
	if len(code) > longestText {
		return r.giveUp(v)
	}
	return object{"t": "code", "code": strings.Replace(code, "interface {}", "interface{}", -1)}
}

func (r *reader) giveUp(v reflect.Value) interface{} {
	r.opaque = true
	return object{"t": "opaque", "type": v.Type().String()}
}

// needsType is false where a literal has the right type by default, and for objects.
func needsType(v reflect.Value) bool {
	t := v.Type()
	if declarationOf(t) != nil {
		return (t.Kind() <= reflect.Complex128 || t.Kind() == reflect.String) && findName(v) == nil
	}
	switch t.String() {
	case "bool", "int", "float64", "string", "*errors.errorString", "*strings.Reader", "*bytes.Reader":
		return false
	case "[]uint8":
		return v.IsNil()
	case "[]int", "[]float64", "[]string", "[]bool", "map[string]int", "map[string]string", "map[string]bool":
		return v.Len() == 0
	}
	return t.Kind() != reflect.Slice || declarationOf(t.Elem()) == nil
}

// isPlainData is true for what %#v prints as Go code. It takes from parts, so that it ends on a value that contains itself.
func isPlainData(v reflect.Value, parts *int) bool {
	if *parts--; *parts < 0 {
		return false
	}
	var within []reflect.Value
	switch v.Kind() {
	case reflect.Ptr, reflect.Struct, reflect.Func, reflect.Chan, reflect.UnsafePointer:
		return false
	case reflect.Interface:
		within = append(within, v.Elem())
	case reflect.Slice, reflect.Array:
		within = itemsOf(v)
	case reflect.Map:
		for entries := v.MapRange(); entries.Next() && len(within) <= mostValues; {
			within = append(within, entries.Key(), entries.Value())
		}
	}
	for _, part := range within {
		if !isPlainData(part, parts) {
			return false
		}
	}
	return true
}

func spellFloat(v reflect.Value) string {
	digits := strconv.FormatFloat(v.Float(), 'g', -1, v.Type().Bits())
	switch {
	case strings.HasSuffix(digits, "Inf"):
		return strings.TrimPrefix(digits, "+") + "inity"
	case strings.ContainsAny(digits, ".eN"):
		return digits
	}
	return digits + ".0"
}

// text gives bytes for what JSON would spoil.
func text(value string) interface{} {
	if utf8.ValidString(value) {
		return value
	}
	return object{"t": "bytes", "hex": hex.EncodeToString([]byte(value))}
}

func itemsOf(v reflect.Value) (items []reflect.Value) {
	for index := 0; index < v.Len() && index <= mostValues; index++ {
		items = append(items, v.Index(index))
	}
	return items
}

func interfaceOf(v reflect.Value) interface{} {
	if !v.CanInterface() {
		return nil
	}
	return v.Interface()
}

func isNil(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Ptr, reflect.Interface, reflect.Slice, reflect.Map, reflect.Func, reflect.Chan:
		return v.IsNil()
	}
	return !v.IsValid()
}
