package bindcheck

import "strings"

// Must gives the value, or panics with the bindings' error, which is then the outcome of the call.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Own keeps a record that was made for an argument, until CloseOwned.
func Own[T interface{ Close() }](script *Reader, value T) T {
	script.owned = append(script.owned, value)
	return value
}

// CloseOwned closes the records that were made for this line.
func (r *Reader) CloseOwned() {
	for _, value := range r.owned {
		value.Close()
	}
	r.owned = nil
}

// First is Take for an iterator that arrives as a slice.
func First[T any](items []T, err error) func(count int) ([]T, error) {
	return func(count int) ([]T, error) {
		if count >= 0 && count < len(items) {
			return items[:count], err
		}
		return items, err
	}
}

// Between gives what stands between two texts in an error, and whether it has both.
func Between(err error, before, after string) (string, bool) {
	rest, begins := strings.CutPrefix(err.Error(), before)
	middle, ends := strings.CutSuffix(rest, after)
	return middle, begins && ends
}
