package bindcheck

import (
	"encoding/hex"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// broken is what the consumer panics with when the fault is its own.
type broken string

func must[T any](value T, err error) T {
	if err != nil {
		panic(broken(err.Error()))
	}
	return value
}

// Reader gives the tokens of one line of the script.
type Reader struct {
	step      uint32
	operation string
	rest      string
	owned     []interface{ Close() }
}

func newReader(line string) *Reader {
	r := &Reader{rest: line}
	r.step = r.U32()
	r.operation = r.word()
	return r
}

func (r *Reader) word() (word string) {
	word, r.rest, _ = strings.Cut(r.rest, " ")
	return word
}

func (r *Reader) signed(bits int) int64    { return must(strconv.ParseInt(r.word(), 10, bits)) }
func (r *Reader) unsigned(bits int) uint64 { return must(strconv.ParseUint(r.word(), 10, bits)) }
func (r *Reader) bits(bits int) uint64     { return must(strconv.ParseUint(r.word(), 16, bits)) }

func (r *Reader) Int() int       { return int(r.signed(0)) }
func (r *Reader) I8() int8       { return int8(r.signed(8)) }
func (r *Reader) I16() int16     { return int16(r.signed(16)) }
func (r *Reader) I32() int32     { return int32(r.signed(32)) }
func (r *Reader) I64() int64     { return r.signed(64) }
func (r *Reader) U8() uint8      { return uint8(r.unsigned(8)) }
func (r *Reader) U16() uint16    { return uint16(r.unsigned(16)) }
func (r *Reader) U32() uint32    { return uint32(r.unsigned(32)) }
func (r *Reader) U64() uint64    { return r.unsigned(64) }
func (r *Reader) F32() float32   { return F32(uint32(r.bits(32))) }
func (r *Reader) F64() float64   { return F64(r.bits(64)) }
func (r *Reader) Bool() bool     { return r.word() == "1" }
func (r *Reader) String() string { return string(r.Bytes()) }

// Bytes never gives nil, which bindings may take for an absent value.
func (r *Reader) Bytes() []byte {
	return must(hex.AppendDecode([]byte{}, []byte(strings.TrimPrefix(r.word(), "x"))))
}

// NoVariant is what to panic with when the script names a variant that is not declared.
func NoVariant() any { return broken("the script names a variant that is not declared") }

// F32 and F64 make the floats that have no literal, and Pointer makes a present optional.
func F32(bits uint32) float32   { return math.Float32frombits(bits) }
func F64(bits uint64) float64   { return math.Float64frombits(bits) }
func Pointer[T any](value T) *T { return &value }

// Writer gathers one line of the trace.
type Writer struct{ line []byte }

func newWriter(step uint32) *Writer {
	return &Writer{strconv.AppendUint(nil, uint64(step), 10)}
}

func (w *Writer) Word(word string) { w.line = append(append(w.line, ' '), word...) }

func (w *Writer) Int(value int)       { w.I64(int64(value)) }
func (w *Writer) I8(value int8)       { w.I64(int64(value)) }
func (w *Writer) I16(value int16)     { w.I64(int64(value)) }
func (w *Writer) I32(value int32)     { w.I64(int64(value)) }
func (w *Writer) I64(value int64)     { w.line = strconv.AppendInt(append(w.line, ' '), value, 10) }
func (w *Writer) U8(value uint8)      { w.U64(uint64(value)) }
func (w *Writer) U16(value uint16)    { w.U64(uint64(value)) }
func (w *Writer) U32(value uint32)    { w.U64(uint64(value)) }
func (w *Writer) U64(value uint64)    { w.line = strconv.AppendUint(append(w.line, ' '), value, 10) }
func (w *Writer) F32(value float32)   { w.line = fmt.Appendf(w.line, " %08x", math.Float32bits(value)) }
func (w *Writer) F64(value float64)   { w.line = fmt.Appendf(w.line, " %016x", math.Float64bits(value)) }
func (w *Writer) String(value string) { w.Bytes([]byte(value)) }
func (w *Writer) Bytes(value []byte)  { w.line = hex.AppendEncode(append(w.line, " x"...), value) }

// Bool gives the value back, so that it can also say whether an optional is present.
func (w *Writer) Bool(value bool) bool {
	if value {
		w.Word("1")
	} else {
		w.Word("0")
	}
	return value
}

// Alien writes what Go's types allow and the interface does not: a nil object, or an undeclared variant.
func (w *Writer) Alien(value any) {
	w.Word("!" + hex.EncodeToString(fmt.Appendf(nil, "%T %.80v", value, value)))
}

// Caught begins the outcome of a domain's code, if errors.As finds that code's type in err.
func (w *Writer) Caught(err error, target any, index int) bool {
	if !errors.As(err, target) {
		return false
	}
	w.Word("err")
	w.Int(index)
	return true
}
