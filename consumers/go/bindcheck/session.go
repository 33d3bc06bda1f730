// Package bindcheck runs the consumer's script. The emitted code supplies a function for each signature.
package bindcheck

/*
#include <stdint.h>

// The bindings link the library that defines these.
void bindcheck_step(uint32_t step);
uint32_t bindcheck_pending(void);
*/
import "C"

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// Context lets the emitted code name the type without an import that it may not use.
type Context = context.Context

// Call reads its arguments, calls, and writes the outcome. It returns any error that is not of its domain.
type Call func(ctx Context, script *Reader, out *Writer) error

// Bindings is what the runtime must know of the generated package.
type Bindings struct {
	Calls map[string]Call
	// Load fails when the bindings cannot use the library. It may be nil.
	Load func() error
	// Message gives the bare message of an error of the bindings' own, and false for any other.
	Message func(err error) (string, bool)
}

type flight struct {
	step   uint32
	cancel context.CancelFunc
	done   chan struct{}
}

const patience = 5 * time.Second

var (
	bindings Bindings
	trace    *os.File
	flights  []flight
)

func send(out *Writer) {
	must(trace.Write(append(out.line, '\n')))
}

func say(step uint32, word string) {
	out := newWriter(step)
	out.Word(word)
	send(out)
}

func sayMessage(step uint32, word, message string) {
	out := newWriter(step)
	out.Word(word)
	out.String(message)
	send(out)
}

// failed writes the outcome for an error, or for the value of a panic.
func failed(step uint32, cause any) {
	switch cause := cause.(type) {
	case broken:
		sayMessage(step, "broken", string(cause))
		return
	case error:
		if errors.Is(cause, context.Canceled) {
			say(step, "cancelled")
			return
		}
		if message, own := bindings.Message(cause); own {
			sayMessage(step, "fail", message)
			return
		}
	}
	sayMessage(step, "fail", fmt.Sprintf("%T: %v", cause, cause))
}

func reportPanic(step uint32) {
	if cause := recover(); cause != nil {
		failed(step, cause)
	}
}

func call(ctx Context, script *Reader) {
	defer reportPanic(script.step)
	key := script.word()
	caller, known := bindings.Calls[key]
	if !known {
		panic(broken("the consumer has no call of " + key))
	}
	out := newWriter(script.step)
	if err := caller(ctx, script, out); err != nil {
		failed(script.step, err)
	} else {
		send(out)
	}
}

func start(script *Reader) {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	flights = append(flights, flight{script.step, cancel, done})
	go func() {
		defer close(done)
		call(ctx, script)
	}()
}

func join() {
	for _, flight := range flights {
		<-flight.done
		flight.cancel()
	}
	flights = nil
}

func untilPending(wanted bool) {
	deadline := time.Now().Add(patience)
	for (C.bindcheck_pending() != 0) != wanted && time.Now().Before(deadline) {
		time.Sleep(50 * time.Microsecond)
	}
}

func cancel(atOnce bool) {
	if atOnce {
		runtime.Gosched()
	} else {
		untilPending(true)
	}
	for _, flight := range flights {
		flight.cancel()
		select {
		case <-flight.done:
		case <-time.After(patience):
			say(flight.step, "stuck")
		}
	}
	flights = nil
	untilPending(false)
}

func perform(script *Reader) {
	defer reportPanic(script.step)
	C.bindcheck_step(C.uint32_t(script.step))
	switch script.operation {
	case "call", "nested":
		call(context.Background(), script)
	case "start":
		start(script)
	case "join":
		join()
	case "cancel", "abort":
		cancel(script.operation == "abort")
	case "close", "nested-close":
		closeAndKeep(script.step, script.U32())
	case "nested-collect":
		giveUpAll("forget")
		collect()
	case "race":
		race(script)
	case "release", "forget":
		giveUp(script.U32(), script.operation)
	case "clone":
		clone(script.U32())
	case "end":
		emptyQueue()
		giveUpAll(script.word())
	case "collect":
		collect()
		say(script.step, fmt.Sprint("live ", liveCallbacks(), liveBytes()))
	case "mark":
	default:
		panic(broken("the script has an unknown operation: " + script.operation))
	}
}

// Run performs every line of the script.
func Run(with Bindings) {
	bindings = with
	if bindings.Load != nil {
		if err := bindings.Load(); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
	}
	folder := cmp.Or(os.Getenv("BINDCHECK_RUN"), "run")
	trace = must(os.OpenFile(filepath.Join(folder, "consumer.trace"), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o666))
	lines := bufio.NewScanner(must(os.Open(filepath.Join(folder, "consumer.script"))))
	lines.Buffer(nil, math.MaxInt)
	for lines.Scan() {
		if script := newReader(lines.Text()); script.operation == "reply" || strings.HasPrefix(script.operation, "nested") {
			enqueue(script)
		} else {
			perform(script)
		}
	}
	must(0, lines.Err())
}
