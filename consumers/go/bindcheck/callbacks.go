package bindcheck

import (
	"errors"
	"slices"
	"sync"
	"weak"
)

// Callback is the state of one implementation. It lives exactly as long as the implementation that points to it.
type Callback struct {
	sentinel
	place int
}

var (
	callbackLock sync.Mutex
	watched      []weak.Pointer[Callback]
	queue        []*Reader
)

// Watch makes the state of the implementation that the script names, and does not keep it.
func Watch(script *Reader) *Callback {
	callback := &Callback{place: script.Int()}
	callbackLock.Lock()
	defer callbackLock.Unlock()
	watched = append(watched, weak.Make(callback))
	return callback
}

func liveCallbacks() int {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	watched = slices.DeleteFunc(watched, func(each weak.Pointer[Callback]) bool { return each.Value() == nil })
	return len(watched)
}

func enqueue(script *Reader) {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	queue = append(queue, script)
}

func emptyQueue() {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	queue = nil
}

func dequeue() *Reader {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	if len(queue) == 0 {
		panic("a callback was called with no reply in the script")
	}
	script := queue[0]
	queue = queue[1:]
	return script
}

// Invoked begins the line on which a method writes its arguments.
func (c *Callback) Invoked(method int) *Writer {
	callbackLock.Lock()
	defer callbackLock.Unlock()
	var step uint32
	if at := slices.IndexFunc(queue, func(line *Reader) bool { return line.operation == "reply" }); at >= 0 {
		step = queue[at].step
	}
	out := newWriter(step)
	out.Word("got")
	out.Int(c.place)
	out.Int(method)
	return out
}

// Reply sends that line and makes the nested calls. It gives the rest of the reply, or the error to end with.
func Reply(out *Writer, readError func(*Reader) error) (*Reader, error) {
	send(out)
	script := dequeue()
	for ; script.operation != "reply"; script = dequeue() {
		perform(script)
	}
	switch script.word() {
	case "fail":
		return nil, errors.New(script.String())
	case "err":
		return nil, readError(script)
	}
	return script, nil
}
