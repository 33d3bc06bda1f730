#include "boltffi.h"
