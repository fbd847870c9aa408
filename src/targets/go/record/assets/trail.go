package record

import "math/bits"

// The first two marks say that a call reached outside the process, and that it read the clock or the like.
const (
	effectsMark  = 0
	unsteadyMark = 1
	trailWords   = 1024
)

// Trail holds the branches that one call took. The goroutines of a call share it, and may lose each other's marks.
type Trail struct {
	words [trailWords]uint64
	cause interface{}
}

// Follow gives the trail of the call under way, or nil.
func Follow() *Trail {
	return here().trail
}

// Mark notes that a branch was taken.
//
//go:norace
func (t *Trail) Mark(id uint16) {
	if t != nil {
		t.words[id/64] |= 1 << (id % 64)
	}
}

// Compare notes how a comparison came out, and whether its sides were level: that is where "<" and "<=" differ.
func (t *Trail) Compare(id uint16, holds, level bool) bool {
	if level {
		id += 2
	} else if holds {
		id++
	}
	t.Mark(id)
	return holds
}

// Panic notes what the code is about to panic with, which could otherwise be had only by recovering.
//
//go:norace
func (t *Trail) Panic(cause interface{}) interface{} {
	if t != nil {
		t.cause = cause
	}
	return cause
}

//go:norace
func (t *Trail) read() (ids []int, cause interface{}) {
	for index := range t.words {
		for word := t.words[index]; word != 0; word &= word - 1 {
			ids = append(ids, index*64+bits.TrailingZeros64(word))
		}
	}
	return ids, t.cause
}
