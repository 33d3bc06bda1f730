package bindcheck

// #include <stdint.h>
// uint32_t bindcheck_pending(void);
import "C"

// Copied keeps the compiler from leaving out a block copy.
var Copied []byte

// NextLap gives the number of calls in the next lap, or 0 after the last.
func NextLap() int { return int(C.bindcheck_pending()) }
