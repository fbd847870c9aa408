package record

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"sync"
	"time"
	"unicode/utf8"
)

// receiver describes the value that a method is called on, which no parameter gives a type.
func (r *reader) receiver(v reflect.Value) interface{} {
	if declared := declarationOf(v.Type()); declared != nil && !(v.Kind() == reflect.Ptr && v.IsNil()) {
		if described := r.declared(v, declared); described != nil {
			return described
		}
	}
	return r.code(v)
}

// declared describes a value of one of the project's types. It gives nil if the underlying value is enough.
func (r *reader) declared(v reflect.Value, declared *declaredType) interface{} {
	content := reflect.Indirect(v)
	kind := content.Kind()
	isScalar := kind <= reflect.Complex128 || kind == reflect.String
	if !r.isResult || isScalar {
		if name := findName(v); name != nil {
			return name
		}
	}
	_, isStringer := interfaceOf(v).(fmt.Stringer)
	// A list that cannot show itself as a text is better checked by its items.
	isList := (kind == reflect.Slice || kind == reflect.Array) && !isStringer && content.Len() > 0
	if isScalar && v.Kind() != reflect.Ptr || kind == reflect.Func || r.isResult && isList ||
		kind != reflect.Struct && reflect.PtrTo(content.Type()).NumMethod() == 0 {
		return nil
	}
	described := object{"t": "object", "type": nameOf(v.Type()), "file": declared.File}
	var known *tracked
	if r.isResult {
		known = track(v)
		r.addViews(described, v, declared)
	} else if known = find(v); known == nil && kind != reflect.Struct && !(v.Kind() == reflect.Ptr && content.IsZero()) {
		return nil
	}
	if kind == reflect.Struct && !isGuarded(content.Type()) {
		r.addFields(described, content, declared, known == nil)
	} else if known == nil {
		// Nothing has been called on it yet, so it is most likely as it was declared.
		described["fields"], described["literal"] = object{}, true
	}
	if known == nil && described["literal"] == nil {
		return r.giveUp(v)
	}
	if known == nil && v.Kind() == reflect.Ptr {
		known = track(v)
	}
	if known != nil {
		described["id"] = known.id
		r.objects = append(r.objects, known)
	}
	return described
}

// addFields gives a result its exported fields. An argument that no call made gets those that would make it again.
func (r *reader) addFields(described object, content reflect.Value, declared *declaredType, isUnknown bool) {
	if !r.isResult && !isUnknown {
		return
	}
	fields := object{}
	isWhole := declared.Near || isExported(nameOf(content.Type()))
	for index := 0; index < content.NumField(); index++ {
		name, field := content.Type().Field(index).Name, content.Field(index)
		switch {
		case !r.isResult && field.IsZero():
		case isExported(name) || !r.isResult && declared.Near:
			fields[name] = r.part(field)
		default:
			isWhole = false
		}
	}
	described["fields"] = fields
	if isWhole {
		described["literal"] = true
	}
}

func (r *reader) addViews(described object, v reflect.Value, declared *declaredType) {
	content := reflect.Indirect(v)
	if isGuarded(content.Type()) {
		return
	}
	views := object{}
	if value, isStringer := interfaceOf(v).(fmt.Stringer); isStringer && mayCallMethodsOf(v.Type()) && !holdsGuarded(v.Type()) && !isAtLimit(content) {
		shown, ok := attempt(v.Type(), value.String)
		did := here().trail.takeTraits()
		if ok && !did.isShuffled() && !did.has(unsteadyMark) && len(shown) <= longestText && utf8.ValidString(shown) {
			views["String"] = shown
		}
	}
	if len(views) == 0 && content.Kind() == reflect.Struct {
		for getter, name := range declared.Getters {
			if field := content.FieldByName(name); field.IsValid() && (field.Kind() <= reflect.Float64 || field.Kind() == reflect.String) {
				views[getter] = r.value(field, false)
			}
		}
	}
	described["views"] = views
}

// isAtLimit is true of a struct with which a test tries an overflow. If the field is an exponent or a width, String
// would take gigabytes, and could not be stopped.
func isAtLimit(v reflect.Value) bool {
	for index := 0; v.Kind() == reflect.Struct && index < v.NumField(); index++ {
		field := v.Field(index)
		if kind := field.Kind(); kind == reflect.Int || kind == reflect.Int32 {
			if size := math.Abs(float64(field.Int())); math.Abs(size-math.MaxInt32) <= 1 {
				return true
			}
		}
	}
	return false
}

func describeError(err error) object {
	failed := object{"how": "error"}
	for cause, depth := err, 0; cause != nil && depth < 20; depth++ {
		v := reflect.ValueOf(cause)
		if name := findName(v); name != nil {
			failed["type"] = name["name"]
			if depth == 0 {
				return failed
			}
			break
		}
		if failed["type"] == nil && declarationOf(v.Type()) != nil && isExported(nameOf(v.Type())) {
			failed["type"] = nameOf(v.Type())
		}
		wrapper, wraps := cause.(interface{ Unwrap() error })
		if !wraps || !mayCallMethodsOf(v.Type()) {
			break
		}
		cause = wrapper.Unwrap()
	}
	if message := messageOf(err); message != "" {
		failed["message"] = message
	}
	return failed
}

// describePanic has no cause when the runtime or another package raised the panic.
func describePanic(cause interface{}) object {
	failed := object{"how": "panic"}
	switch cause := cause.(type) {
	case error:
		failed["message"] = messageOf(cause)
	case string:
		failed["message"] = cause
	}
	if failed["message"] == "" {
		delete(failed, "message")
	}
	return failed
}

func messageOf(err error) string {
	if !mayCallMethodsOf(reflect.TypeOf(err)) {
		return ""
	}
	message, _ := attempt(reflect.TypeOf(err), err.Error)
	return strings.ToValidUTF8(message, "")
}

const patience = time.Second

// tooSlow holds the types whose method did not answer in time.
var tooSlow sync.Map

// attempt calls a method that the program itself did not, and that may panic, block or never end on this value.
func attempt(of reflect.Type, method func() string) (shown string, ok bool) {
	if _, isSlow := tooSlow.Load(of); isSlow {
		return "", false
	}
	answer := make(chan string, 1)
	go func() {
		defer close(answer)
		defer func() { _ = recover() }()
		answer <- method()
	}()
	timer := time.NewTimer(patience)
	defer timer.Stop()
	select {
	case shown, ok = <-answer:
	case <-timer.C:
		tooSlow.Store(of, true)
	}
	return shown, ok
}
