"""The bindings, with the library loaded."""

import os
import sys

import interop

interop.init_lib(os.environ["PROBE_LIBRARY"])
sys.modules[__name__] = interop
