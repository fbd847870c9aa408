// Reading, comparing and showing values of any type.

package checks

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"unsafe"
)

func (c checker) text(got any) string {
	c.t.Helper()
	text, ok := c.asText(reflect.ValueOf(got))
	if !ok {
		c.t.Fatalf("cannot read %s as text", c.show(got))
	}
	return text
}

func (c checker) asText(v reflect.Value) (string, bool) {
	if v = c.plain(v); v.Kind() == reflect.String {
		return v.String(), true
	}
	switch value := c.pointerTo(v).(type) {
	case error:
		return value.Error(), true
	case fmt.Stringer:
		return value.String(), true
	case *rune:
		return string(*value), true
	case *[]rune:
		return string(*value), true
	case *[]byte:
		return string(*value), true
	}
	return "", false
}

func (c checker) number(got any) *big.Float {
	c.t.Helper()
	v := c.plain(reflect.ValueOf(got))
	number := c.asNumber(v)
	if text, ok := c.asText(v); ok && number == nil && v.Kind() == reflect.Struct {
		// A decimal type tells its value as text.
		number, _, _ = big.ParseFloat(text, 10, 53, big.ToNearestEven)
	}
	if number == nil {
		c.t.Fatalf("cannot read %s as a number", c.show(got))
	}
	return number
}

// asNumber gives nil for NaN, and for what is no number.
func (c checker) asNumber(v reflect.Value) *big.Float {
	switch kind := v.Kind(); {
	case kind >= reflect.Int && kind <= reflect.Int64:
		return new(big.Float).SetInt64(v.Int())
	case kind >= reflect.Uint && kind <= reflect.Uintptr:
		return new(big.Float).SetUint64(v.Uint())
	case kind == reflect.Float32 && !math.IsNaN(v.Float()):
		// By its shortest spelling, so that it equals the 0.1 of a sentence.
		short, _ := strconv.ParseFloat(strconv.FormatFloat(v.Float(), 'g', -1, 32), 64)
		return big.NewFloat(short)
	case kind == reflect.Float64 && !math.IsNaN(v.Float()):
		return big.NewFloat(v.Float())
	}
	if value, ok := c.pointerTo(v).(*big.Int); ok {
		return new(big.Float).SetInt(value)
	}
	return nil
}

// same compares by content, so that int64(5) is 5 and a nil slice is an empty one.
func (c checker) same(got, want reflect.Value, depth int) bool {
	if got.Kind() == reflect.Ptr && want.Kind() == reflect.Ptr && got.Type() == want.Type() && got.Pointer() == want.Pointer() {
		return true
	}
	a, b := c.align(got, want)
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid() || !b.IsValid() && (a.Kind() == reflect.Slice || a.Kind() == reflect.Map) && a.IsNil()
	}
	if depth > 1000 {
		c.t.Fatal("cannot compare values that contain themselves")
	}
	if c.family(a) != c.family(b) {
		return false
	}
	switch c.family(a) {
	case "number":
		x, y := c.asNumber(a), c.asNumber(b)
		return x == y || x != nil && y != nil && x.Cmp(y) == 0
	case "list":
		holds := a.Len() == b.Len()
		for i := 0; holds && i < a.Len(); i++ {
			holds = c.same(a.Index(i), b.Index(i), depth+1)
		}
		return holds
	case "map":
		holds := a.Len() == b.Len()
		for _, wanted := range b.MapKeys() {
			found := false
			for _, key := range a.MapKeys() {
				found = found || c.same(key, wanted, depth+1) && c.same(a.MapIndex(key), b.MapIndex(wanted), depth+1)
			}
			holds = holds && found
		}
		return holds
	case "struct":
		return c.sameStruct(a, b, depth)
	case "string":
		return a.String() == b.String()
	}
	return fmt.Sprint(a) == fmt.Sprint(b)
}

func (c checker) sameStruct(a, b reflect.Value, depth int) bool {
	if verdict := c.ask(a, "Equal", b); verdict.Kind() == reflect.Bool {
		return verdict.Bool()
	}
	if want, ok := c.pointerTo(b).(*checkerPart); ok {
		b = c.plain(reflect.ValueOf(want.value))
		holds := a.Type() == b.Type()
		for _, name := range want.fields {
			holds = holds && c.same(a.FieldByName(name), b.FieldByName(name), depth+1)
		}
		return holds
	}
	holds := a.Type() == b.Type()
	for i := 0; holds && i < a.NumField(); i++ {
		holds = c.same(a.Field(i), b.Field(i), depth+1)
	}
	return holds
}

// ask calls a's method of that name, if it has one that takes b and gives one result.
func (c checker) ask(a reflect.Value, name string, b reflect.Value) reflect.Value {
	if c.pointerTo(a) == nil || c.pointerTo(b) == nil {
		return reflect.Value{}
	}
	method := reflect.ValueOf(c.pointerTo(a)).MethodByName(name)
	for _, arg := range []reflect.Value{b, reflect.ValueOf(c.pointerTo(b))} {
		if method.IsValid() && method.Type().NumIn() == 1 && method.Type().NumOut() == 1 && method.Type().In(0) == arg.Type() {
			return method.Call([]reflect.Value{arg})[0]
		}
	}
	return reflect.Value{}
}

// align looks through pointers, and turns what is compared with a text into its text.
func (c checker) align(got, want reflect.Value) (reflect.Value, reflect.Value) {
	got, want = c.plain(got), c.plain(want)
	if x, y := c.decimals(got, want); x != nil {
		return reflect.ValueOf(x.RatString()), reflect.ValueOf(y.RatString())
	}
	if want.Kind() == reflect.String {
		if text, ok := c.asText(got); ok {
			got = reflect.ValueOf(text)
		}
	}
	return got, want
}

// decimals gives both as exact numbers, if the first is of a decimal type and the second spells a number.
func (c checker) decimals(got, want reflect.Value) (x, y *big.Rat) {
	if _, signed := c.pointerTo(got).(interface{ Sign() int }); !signed || got.Kind() != reflect.Struct || !want.IsValid() {
		return nil, nil
	}
	exact := func(v reflect.Value) *big.Rat {
		text, ok := c.asText(v)
		if !ok {
			text = fmt.Sprint(v)
		}
		value, _ := new(big.Rat).SetString(text)
		return value
	}
	if x, y = exact(got), exact(want); y == nil {
		return nil, nil
	}
	return x, y
}

func (c checker) family(v reflect.Value) string {
	switch kind := v.Kind(); {
	case kind == reflect.Float32 || kind == reflect.Float64 || c.asNumber(v) != nil:
		return "number"
	case kind == reflect.Slice || kind == reflect.Array:
		return "list"
	default:
		return kind.String()
	}
}

func (c checker) plain(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Ptr || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if v.Kind() == reflect.Func && !v.IsNil() && v.CanInterface() && strings.HasPrefix(v.Type().String(), "iter.Seq[") {
		return c.collect(v)
	}
	return v
}

// finish reads an iterator, which runs none of its code until then.
func (c checker) finish(sequence any) {
	c.plain(reflect.ValueOf(sequence))
}

// detach makes a variable hold a copy of its value, which a change to the original does not reach.
func (c checker) detach(variable any) {
	c.unshare(reflect.ValueOf(variable).Elem(), map[uintptr]bool{})
}

// unshare follows each pointer once, and none if seen is nil. An error is told by its identity, so it stays.
func (c checker) unshare(v reflect.Value, seen map[uintptr]bool) {
	copyOf := func(part reflect.Value) reflect.Value {
		copied := reflect.New(part.Type()).Elem()
		copied.Set(part)
		c.unshare(copied, seen)
		return copied
	}
	if _, isError := v.Interface().(error); isError || v.IsZero() {
		return
	}
	switch v.Kind() {
	case reflect.Interface:
		v.Set(copyOf(v.Elem()))
	case reflect.Ptr:
		if seen != nil && !seen[v.Pointer()] {
			seen[v.Pointer()] = true
			v.Set(copyOf(v.Elem()).Addr())
		}
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice {
			v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		}
		for i := 0; i < v.Len(); i++ {
			c.unshare(v.Index(i), seen)
		}
	case reflect.Map:
		copied := reflect.MakeMap(v.Type())
		for entry := v.MapRange(); entry.Next(); {
			copied.SetMapIndex(entry.Key(), copyOf(entry.Value()))
		}
		v.Set(copied)
	case reflect.Struct:
		for i := 0; i < v.NumField(); i++ {
			if field := v.Field(i); field.CanSet() {
				c.unshare(field, seen)
			} else {
				// A private pointer may lead to what is running, such as a connection.
				c.unshare(reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem(), nil)
			}
		}
	}
}

// collect gives the items of an iterator as a slice. It may have no end.
func (c checker) collect(sequence reflect.Value) reflect.Value {
	yield := sequence.Type().In(0)
	items := reflect.MakeSlice(reflect.SliceOf(yield.In(0)), 0, 0)
	sequence.Call([]reflect.Value{reflect.MakeFunc(yield, func(item []reflect.Value) []reflect.Value {
		items = reflect.Append(items, item...)
		return []reflect.Value{reflect.ValueOf(items.Len() < 1000000)}
	})})
	return items
}

// pointerTo gives a pointer to the value or to a copy, which has the methods of both kinds of receiver.
func (c checker) pointerTo(v reflect.Value) any {
	if !v.IsValid() || !v.CanInterface() {
		return nil
	}
	if v.CanAddr() {
		return v.Addr().Interface()
	}
	pointer := reflect.New(v.Type())
	pointer.Elem().Set(v)
	return pointer.Interface()
}

func (c checker) show(got any) string {
	v := c.plain(reflect.ValueOf(got))
	switch value := c.pointerTo(v).(type) {
	case nil:
		return "nil"
	case error:
		return "error " + strconv.Quote(value.Error())
	case fmt.Stringer:
		return value.String()
	case *[]byte:
		return fmt.Sprintf("[]byte(%q)", *value)
	case *checkerPart:
		return c.show(value.value) + " in " + strings.Join(value.fields, ", ")
	}
	switch c.family(v) {
	case "number":
		return fmt.Sprint(v)
	case "list":
		items := make([]string, v.Len())
		for i := range items {
			items[i] = c.show(v.Index(i).Interface())
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	return fmt.Sprintf("%#v", v)
}
